import { FolderOpen } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { WorkspacesDialog } from "./WorkspacesDialog.tsx";

export function WorkspacesButton(): ReactNode {
  const name = useWorkspace((workspace) => workspace.name);
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button
        look="quiet"
        aria-label={`Workspaces: ${name}`}
        aria-haspopup="dialog"
        onClick={() => setIsOpen(true)}
      >
        <FolderOpen /> <span className="wide-only workspace-name">{name}</span>
      </Button>
      {isOpen && <WorkspacesDialog onClose={() => setIsOpen(false)} />}
    </>
  );
}
