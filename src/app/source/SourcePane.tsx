import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { TabStrip } from "../ui/TabbedPane.tsx";
import { openFile, useWorkspace } from "../workspace/workspace-store.ts";
import { openFileOf } from "../workspace/workspace.ts";
import { SourceEditor } from "./SourceEditor.tsx";

export function SourcePane(): ReactNode {
  const names = useWorkspace(useShallow(({ files }) => files.map(({ name }) => name)));
  const open = useWorkspace((workspace) => openFileOf(workspace).name);
  return (
    <Tabs.Root className="pane" value={open} onValueChange={openFile}>
      <div className="pane-bar">
        <TabStrip label="Files" titles={names} />
      </div>
      <Tabs.Content className="tab-content" value={open} tabIndex={-1}>
        <SourceEditor />
      </Tabs.Content>
    </Tabs.Root>
  );
}
