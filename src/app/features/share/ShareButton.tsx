import { Link } from "lucide-react";
import { useState, type ReactNode } from "react";
import { success, type Result } from "../../../text/result.ts";
import { grouped } from "../../../text/words.ts";
import { pageUrl } from "../../model/links/embedding.ts";
import { currentView, embeddedView } from "../../stores/routing/linked-view.ts";
import { useTour } from "../../stores/view/tour-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { CopyButton } from "../../widgets/controls/CopyButton.tsx";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { linkTo, type SharedLink } from "./current-link.ts";
import "./share.css";

/** Some chats take no longer message. */
const CHAT_LIMIT = 2000;

interface LinksProps {
  readonly page: SharedLink;
  readonly embedded: SharedLink;
}

async function currentLinks(): Promise<Result<LinksProps>> {
  const [page, embedded] = await Promise.all([linkTo(currentView()), linkTo(embeddedView())]);
  if (!page.ok) return page;
  return embedded.ok ? success({ page: page.value, embedded: embedded.value }) : embedded;
}

export function ShareButton(): ReactNode {
  const [links, setLinks] = useState<Result<LinksProps>>();
  return (
    <>
      <Button
        look="quiet"
        aria-haspopup="dialog"
        onClick={() => void currentLinks().then(setLinks)}
      >
        <Link /> <span className="wide-only">Share</span>
      </Button>
      {links && (
        <Dialog title="Share" size="page" onClose={() => setLinks(undefined)}>
          {links.ok ? <Links {...links.value} /> : <p role="alert">{links.message}</p>}
        </Dialog>
      )}
    </>
  );
}

function Links({ page, embedded }: LinksProps): ReactNode {
  const hasLesson = useTour(({ lesson }) => lesson !== undefined);
  const link = pageUrl(page.fragment);
  const source = pageUrl(embedded.fragment, true).replaceAll("&", "&amp;");
  const frame = `<iframe src="${source}" title="Psamathe playground" width="100%" height="640" allow="fullscreen; clipboard-write"></iframe>`;
  return (
    <>
      <p className="dialog-remark">
        {page.isLessonAlone
          ? "The link opens this lesson. Whoever has worked on it before finds their own work there."
          : `The link itself holds ${hasLesson ? "this lesson, " : ""}your files, your transactions and this view, as they are now. Nothing is uploaded.`}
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
