import { FilePlus, FolderOpen, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Menu } from "../ui/Menu.tsx";
import { newFile } from "../workspace/file-actions.ts";
import { FILE_KINDS } from "../workspace/file-kinds.ts";
import { pickFiles } from "./pick-files.ts";

const NEW_FILES = FILE_KINDS.map((kind) => ({
  label: `New ${kind.title}`,
  icon: FilePlus,
  run: () => newFile(kind),
}));

const FROM_DISK = { label: "Open from disk…", icon: FolderOpen, run: () => pickFiles() };

export function AddMenu(): ReactNode {
  return <Menu label="Add a file" icon={Plus} groups={[NEW_FILES, [FROM_DISK]]} />;
}
