import { Link } from "lucide-react";
import { useState, type ReactNode } from "react";
import { success, type Result } from "../../../text/result.ts";
import { pageUrl } from "../../model/links/embedding.ts";
import { currentView, embeddedView } from "../../stores/routing/linked-view.ts";
import { useTour } from "../../stores/view/tour-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Copyable, CopyableLink } from "../../widgets/controls/Copyable.tsx";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { linkTo, type SharedLink } from "./current-link.ts";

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
      <CopyableLink
        label="Link"
        link={link}
        instead="Export has a zip that you can send instead."
      />
      <Copyable label="HTML for course notes" text={frame} />
    </>
  );
}
