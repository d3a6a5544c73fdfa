import type { ReactNode } from "react";
import { useStorageStatus, workspaceStorage } from "../../stores/storage/workspace-storage.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Notice } from "../../widgets/controls/Notice.tsx";
import { applyUpdate, useUpdate } from "./offline.ts";

/** Without `isOptional`, only an update that this tab cannot do without is announced. */
export function UpdateNotice({ isOptional }: { readonly isOptional: boolean }): ReactNode {
  const { waiting, isReplaced } = useUpdate();
  const hasUnsavedWork = useStorageStatus((status) => status.hasUnsavedWork);
  // A reload would lose what storage has refused.
  if (hasUnsavedWork || !(isReplaced || (waiting && isOptional))) return null;
  const news = isReplaced
    ? "The playground has been updated, and parts of this tab need a reload to work."
    : "A new version of the playground is ready.";
  return (
    <Notice isCalm message={`${news} Your work is saved, and stays.`}>
      <Button onClick={() => void workspaceStorage.settled().then(() => applyUpdate(waiting))}>
        Reload
      </Button>
      <Button look="quiet" onClick={() => useUpdate.setState({}, true)}>
        Later
      </Button>
    </Notice>
  );
}
