import { CircleAlert, Info } from "lucide-react";
import type { ReactNode } from "react";
import { TextWithCode } from "./TextWithCode.tsx";
import "./notice.css";

interface NoticeProps {
  readonly message: string;
  /** Information, and not an error. */
  readonly isCalm?: boolean;
  /** Buttons that resolve or dismiss it. */
  readonly children: ReactNode;
}

/** A bar with a message about the playground itself. */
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
