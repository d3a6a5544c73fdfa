import { Link } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Result } from "../../../text/result.ts";
import { grouped } from "../../../text/words.ts";
import { pageUrl } from "../../model/links/embedding.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { CopyButton } from "../../widgets/controls/CopyButton.tsx";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { currentFragment } from "./current-link.ts";
import "./share.css";

/** Some chats take no longer message. */
const CHAT_LIMIT = 2000;

export function ShareButton(): ReactNode {
  const [fragment, setFragment] = useState<Result<string>>();
  return (
    <>
      <Button
        look="quiet"
        aria-haspopup="dialog"
        onClick={() => void currentFragment().then(setFragment)}
      >
        <Link /> <span className="wide-only">Share</span>
      </Button>
      {fragment && (
        <Dialog title="Share" size="page" onClose={() => setFragment(undefined)}>
          {fragment.ok ? (
            <Links fragment={fragment.value} />
          ) : (
            <p role="alert">{fragment.message}</p>
          )}
        </Dialog>
      )}
    </>
  );
}

function Links({ fragment }: { readonly fragment: string }): ReactNode {
  const link = pageUrl(fragment);
  const source = pageUrl(fragment, true).replaceAll("&", "&amp;");
  const frame = `<iframe src="${source}" title="Psamathe playground" width="100%" height="640" allow="fullscreen; clipboard-write"></iframe>`;
  return (
    <>
      <p className="dialog-remark">
        The link itself holds your files, your transactions and this view, as they are now. Nothing
        is uploaded.
      </p>
      <Copyable label="Link" text={link} />
      {link.length > CHAT_LIMIT && (
        <p className="dialog-remark">
          It has {grouped(link.length)} characters, and some chats cut a link off at{" "}
          {grouped(CHAT_LIMIT)}. Export has a zip that you can send instead.
        </p>
      )}
      <Copyable label="HTML for course notes" text={frame} />
    </>
  );
}

function Copyable({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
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
