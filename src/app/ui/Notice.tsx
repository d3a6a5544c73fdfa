import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import "./notice.css";

interface NoticeProps {
  readonly message: string;
  /** Buttons that offer a way out. */
  readonly children: ReactNode;
}

/** A strip that says that the playground itself is in trouble. */
export function Notice({ message, children }: NoticeProps): ReactNode {
  return (
    <div className="notice" role="alert">
      <CircleAlert />
      <p>{message}</p>
      {children}
    </div>
  );
}
