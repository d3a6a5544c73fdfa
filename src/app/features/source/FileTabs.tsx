import { ChevronDown, File, FileCheck } from "lucide-react";
import { Tabs } from "radix-ui";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { folderOf } from "../../../text/source-file.ts";
import { baseNameOf } from "../../../workspace/file-names.ts";
import { idOf, namesOf } from "../../../workspace/workspace.ts";
import { countOf, problemCountText, useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";
import { openFile, useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Menu, type MenuItem } from "../../widgets/controls/Menu.tsx";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";

interface FileTabsProps {
  readonly open: string;
  readonly onRename: (name: string) => void;
}

export function FileTabs({ open, onRename }: FileTabsProps): ReactNode {
  const names = useWorkspace(useShallow(namesOf));
  const ids = useWorkspace(useShallow(({ files }) => files.map(idOf)));
  const diagnoses = useDiagnoses();
  const strip = useRef<HTMLDivElement>(null);
  const [isOverflowing, setIsOverflowing] = useState(false);

  // The tabs move when the pane is resized, and when one of them gets a name or a count of errors.
  useEffect(() => {
    const list = strip.current;
    if (!list) return undefined;
    const observer = new ResizeObserver(() => {
      scrollIntoFrame(list.querySelector('[aria-selected="true"]'), ".file-tabs");
      requestAnimationFrame(() => setIsOverflowing(list.scrollWidth > list.clientWidth + 1));
    });
    for (const element of [list, ...list.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [open, ids]);

  return (
    <>
      <Tabs.List
        ref={strip}
        className="tab-strip file-tabs"
        aria-label="Files"
        onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      >
        {names.map((name, index) => {
          const own = diagnoses.filter((each) => each.name === name);
          const errors = countOf("error", own);
          return (
            <Tabs.Trigger
              key={ids[index]}
              value={name}
              aria-label={name}
              title={problemCountText(own) || undefined}
              onDoubleClick={() => onRename(name)}
              onKeyDown={({ key }) => key === "F2" && onRename(name)}
            >
              {folderOf(name) !== "" && <span className="file-folder">{folderOf(name)}</span>}
              <span>{baseNameOf(name)}</span>
              {errors > 0 && (
                <span className="error-count" aria-hidden>
                  {errors}
                </span>
              )}
            </Tabs.Trigger>
          );
        })}
      </Tabs.List>
      {isOverflowing && (
        <Menu label="All files" icon={ChevronDown} groups={byFolder(names, open)} />
      )}
    </>
  );
}

function byFolder(names: readonly string[], open: string): MenuItem[][] {
  return [...new Set(names.map(folderOf))].toSorted().map((folder) =>
    names
      .filter((name) => folderOf(name) === folder)
      .map((name) => ({
        label: name,
        icon: name === open ? FileCheck : File,
        run: () => openFile(name),
      })),
  );
}
