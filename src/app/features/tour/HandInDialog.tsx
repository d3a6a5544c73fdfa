import { FileArchive } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { Result } from "../../../text/result.ts";
import { packLink } from "../../../workspace/link-format.ts";
import { printRoute, type Route } from "../../../workspace/route.ts";
import { pageUrl } from "../../model/links/embedding.ts";
import { downloadWorkspace } from "../../stores/workspace/download.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { CopyableLink } from "../../widgets/controls/Copyable.tsx";
import { Dialog } from "../../widgets/controls/Dialog.tsx";

interface HandInDialogProps {
  /** On how grading differs from Check. */
  readonly remark: string;
  readonly onClose: () => void;
}

export function HandInDialog({ remark, onClose }: HandInDialogProps): ReactNode {
  const [route, setRoute] = useState<Result<Route>>();
  useEffect(
    () => void packLink({ workspace: useWorkspace.getState(), view: {} }).then(setRoute),
    [],
  );
  return (
    <Dialog title="Hand in" size="page" onClose={onClose}>
      <p>
        Send your teacher this link or the zip. Each holds your files as they are now, so take a new
        one after a change. Nothing is sent from here, and the address in the browser&apos;s bar
        does not hold your work.
      </p>
      {route?.ok === false && <p role="alert">{route.message}</p>}
      {route?.ok && (
        <CopyableLink
          label="Link to your answer"
          link={pageUrl(printRoute(route.value))}
          instead="The zip is safer there."
        />
      )}
      <div>
        <Button onClick={() => downloadWorkspace(useWorkspace.getState())}>
          <FileArchive /> Save the zip
        </Button>
      </div>
      <p className="dialog-remark">{remark}</p>
    </Dialog>
  );
}
