import { FolderOpen } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { listed } from "../../../text/words.ts";
import { useDropTarget } from "../../stores/routing/drop-target.ts";
import { isFolder } from "../../stores/routing/dropped-folder.ts";
import { importAndReport, IMPORTED_EXTENSIONS } from "../../stores/routing/import-files.ts";

/** Takes files that are dropped anywhere, which the browser would otherwise leave the page for. */
export function DropZone(): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const words = useDropTarget(({ target }) => target?.words);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      // Monaco would paste the file's name.
      event.stopPropagation();
      setIsOver(event.type === "dragover");
      if (event.type !== "drop") return;
      const items = [...event.dataTransfer.items].filter(({ kind }) => kind === "file");
      (useDropTarget.getState().target?.take ?? importAndReport)(
        items.flatMap((item) =>
          isFolder(item.webkitGetAsEntry()) ? [] : (item.getAsFile() ?? []),
        ),
        items.map((item) => item.webkitGetAsEntry()).filter(isFolder),
      );
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return createPortal(
    <div className="drop-zone">
      <FolderOpen />{" "}
      {words ?? `Drop a folder, or ${listed(IMPORTED_EXTENSIONS, "or")} files to open them`}
    </div>,
    document.body,
  );
}
