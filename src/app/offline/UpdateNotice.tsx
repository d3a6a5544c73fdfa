import type { ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useStorageStatus } from "../workspace/workspace-storage.ts";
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
