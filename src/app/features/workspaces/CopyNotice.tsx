import type { ReactNode } from "react";
import { useStorageStatus } from "../../stores/storage/workspace-storage.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Notice } from "../../widgets/controls/Notice.tsx";

export function CopyNotice(): ReactNode {
  const copy = useStorageStatus((status) => status.copy);
  if (!copy) return null;
  const whose = copy.to === undefined ? "The other tab's version is" : "This tab's version is now";
  return (
    <Notice
      message={`Two tabs changed the same part of a workspace at once, so both versions are kept. ${whose} the workspace “${copy.name}”.`}
    >
      <Button onClick={() => useStorageStatus.setState({ copy: undefined })}>Dismiss</Button>
    </Notice>
  );
}
