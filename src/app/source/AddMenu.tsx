import { FilePlus, FolderOpen, Plus } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Menu } from "../ui/Menu.tsx";
import { newFile } from "../workspace/file-actions.ts";
import { EXTENSIONS, FILE_KINDS } from "../workspace/file-kinds.ts";
import { importAndReport } from "./news-store.ts";

const NEW_FILES = FILE_KINDS.map((kind) => ({
  label: `New ${kind.language} file`,
  icon: FilePlus,
  run: () => newFile(kind),
}));

export function AddMenu(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const pick = (): void => picker.current?.click();
  return (
    <>
      <Menu
        label="Add a file"
        icon={Plus}
        groups={[NEW_FILES, [{ label: "Open from disk…", icon: FolderOpen, run: pick }]]}
      />
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept={[...EXTENSIONS, ".json"].join()}
        onChange={({ target }) => {
          importAndReport(target.files);
          // Otherwise choosing the same file again would be no change.
          target.value = "";
        }}
      />
    </>
  );
}
