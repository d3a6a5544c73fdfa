import { useEffect, type ReactNode } from "react";
import { IS_EMBEDDED } from "../../model/links/embedding.ts";
import { useStorageStatus } from "../../stores/storage/workspace-storage.ts";
import { downloadMyWork } from "../../stores/workspace/download.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Notice } from "../../widgets/controls/Notice.tsx";

export function SaveNotice(): ReactNode {
  const hasUnsavedWork = useStorageStatus((status) => status.hasUnsavedWork);
  // Many browsers block storage in a frame, which does not matter to someone who only reads.
  const isBlocked = useStorageStatus((status) => status.isBlocked && !IS_EMBEDDED);
  useEffect(() => {
    if (!hasUnsavedWork) return undefined;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [hasUnsavedWork]);
  if (!hasUnsavedWork && !isBlocked) return null;
  return (
    <Notice message="Your work is not being saved: this browser's storage is full or blocked.">
      <Button onClick={downloadMyWork}>Download my work</Button>
    </Notice>
  );
}
