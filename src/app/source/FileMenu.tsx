import { Download, Ellipsis, Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Menu } from "../ui/Menu.tsx";
import { download, downloadScenario } from "../workspace/download.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { openFileOf } from "../workspace/workspace.ts";
import { deleteAndReport } from "./file-notices-store.ts";

interface FileMenuProps {
  readonly open: string;
  readonly onRename: (name: string) => void;
}

export function FileMenu({ open, onRename }: FileMenuProps): ReactNode {
  const isOnlyFile = useWorkspace(({ files }) => files.length === 1);
  const downloads = [
    {
      label: `Download ${open}`,
      icon: Download,
      run: () => download(open, openFileOf(useWorkspace.getState()).text),
    },
    {
      label: "Download the scenario",
      icon: Download,
      run: () => downloadScenario(useWorkspace.getState()),
    },
  ];
  const changes = [
    { label: "Rename…", icon: Pencil, run: () => onRename(open) },
    {
      label: `Delete ${open}`,
      icon: Trash2,
      disabled: isOnlyFile,
      run: () => deleteAndReport(open),
    },
  ];
  return <Menu label="File actions" icon={Ellipsis} align="end" groups={[downloads, changes]} />;
}
