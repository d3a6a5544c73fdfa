import { Download, Ellipsis, Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { openFileOf } from "../../../workspace/workspace.ts";
import { deleteAndReport } from "../../stores/view/file-notices-store.ts";
import { download, downloadScenario } from "../../stores/workspace/download.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Menu } from "../../widgets/controls/Menu.tsx";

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
    { label: "Rename or move…", icon: Pencil, run: () => onRename(open) },
    {
      label: `Delete ${open}`,
      icon: Trash2,
      disabled: isOnlyFile,
      run: () => deleteAndReport(open),
    },
  ];
  return <Menu label="File actions" icon={Ellipsis} align="end" groups={[downloads, changes]} />;
}
