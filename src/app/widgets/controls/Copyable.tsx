import type { ReactNode } from "react";
import { grouped } from "../../../text/words.ts";
import { CopyButton } from "./CopyButton.tsx";
import "./copyable.css";

/** Some chats take no longer message. */
const CHAT_LIMIT = 2000;

export function Copyable({
  label,
  text,
}: {
  readonly label: string;
  readonly text: string;
}): ReactNode {
  return (
    <div className="copyable" role="group" aria-label={label}>
      <label>
        {label}
        <input className="input" readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <CopyButton label="Copy" text={text} />
    </div>
  );
}

interface CopyableLinkProps {
  readonly label: string;
  readonly link: string;
  /** A sentence on what to do if the link is too long for a chat. */
  readonly instead: string;
}

export function CopyableLink({ label, link, instead }: CopyableLinkProps): ReactNode {
  return (
    <>
      <Copyable label={label} text={link} />
      {link.length > CHAT_LIMIT && (
        <p className="dialog-remark">
          It has {grouped(link.length)} characters, and some chats cut a link off at{" "}
          {grouped(CHAT_LIMIT)}. {instead}
        </p>
      )}
    </>
  );
}
