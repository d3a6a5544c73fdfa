import { CircleAlert, Info } from "lucide-react";
import type { ReactNode } from "react";
import "./notice.css";
import { TextWithCode } from "./TextWithCode.tsx";

interface NoticeProps {
  readonly message: string;
  /** News and not trouble. */
  readonly isCalm?: boolean;
  /** Buttons that offer a way out. */
  readonly children: ReactNode;
}

/** A strip that tells of the playground itself. */
export function Notice({ message, isCalm = false, children }: NoticeProps): ReactNode {
  return (
    <div className="notice" role={isCalm ? "status" : "alert"}>
      {isCalm ? <Info /> : <CircleAlert />}
      <p>
        <TextWithCode text={message} />
      </p>
      {children}
    </div>
  );
}
