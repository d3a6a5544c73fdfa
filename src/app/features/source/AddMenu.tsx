import { FilePlus, FolderOpen, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { FILE_KINDS } from "../../model/workspace/file-kinds.ts";
import { pickFiles } from "../../stores/routing/pick-files.ts";
import { goToSource } from "../../stores/view/view-store.ts";
import { newFile } from "../../stores/workspace/file-actions.ts";
import { Menu } from "../../widgets/controls/Menu.tsx";

const NEW_FILES = FILE_KINDS.map((kind) => ({
  label: `New ${kind.title}`,
  icon: FilePlus,
  run: () => goToSource(newFile(kind), { from: 0, to: 0 }),
}));

const FROM_DISK = { label: "Open from disk…", icon: FolderOpen, run: () => pickFiles() };

export function AddMenu(): ReactNode {
  return <Menu label="Add a file" icon={Plus} groups={[NEW_FILES, [FROM_DISK]]} />;
}
