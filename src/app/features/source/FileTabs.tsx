import { Tabs } from "radix-ui";
import { useEffect, useRef, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { namesOf } from "../../model/workspace/workspace.ts";
import { countOf, problemCountText, useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";

interface FileTabsProps {
  readonly open: string;
  readonly onRename: (name: string) => void;
}

export function FileTabs({ open, onRename }: FileTabsProps): ReactNode {
  const names = useWorkspace(useShallow(namesOf));
  const diagnoses = useDiagnoses();
  const openTab = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    scrollIntoFrame(openTab.current, ".file-tabs");
  }, [open]);
  return (
    <Tabs.List className="tab-strip file-tabs" aria-label="Files">
      {names.map((name, index) => {
        const own = diagnoses.filter((each) => each.name === name);
        const errors = countOf("error", own);
        return (
          // Keyed by place, so that a tab keeps the focus when it is renamed.
          <Tabs.Trigger
            key={index}
            ref={name === open ? openTab : undefined}
            value={name}
            title={problemCountText(own) || undefined}
            onDoubleClick={() => onRename(name)}
            onKeyDown={({ key }) => key === "F2" && onRename(name)}
          >
            {name}
            {errors > 0 && (
              <span className="error-count" aria-hidden>
                {errors}
              </span>
            )}
          </Tabs.Trigger>
        );
      })}
    </Tabs.List>
  );
}
