import type { ReactNode } from "react";
import { useStorageStatus } from "../../stores/storage/workspace-storage.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Notice } from "../../widgets/controls/Notice.tsx";
import { applyUpdate, useUpdate } from "./offline.ts";

export function UpdateNotice(): ReactNode {
  const { waiting } = useUpdate();
  const hasUnsavedWork = useStorageStatus((status) => status.hasUnsavedWork);
  // A reload would lose what storage has refused.
  if (!waiting || hasUnsavedWork) return null;
  return (
    <Notice
      isCalm
      message="A new version of the playground is ready. Your work is saved, and stays."
    >
      <Button onClick={() => applyUpdate(waiting)}>Reload</Button>
      <Button look="quiet" onClick={() => useUpdate.setState({ waiting: undefined })}>
        Later
      </Button>
    </Notice>
  );
}
