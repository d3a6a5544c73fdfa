import { useEffect, type ReactNode } from "react";
import { IS_EMBEDDED } from "../routing/embedding.ts";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { downloadMyWork } from "./download.ts";
import { useStorageStatus } from "./workspace-storage.ts";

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
