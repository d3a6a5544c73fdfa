import { Tabs } from "radix-ui";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { CodeView } from "../../../editor/code-view.ts";
import { baseNameOf } from "../../../workspace/file-names.ts";
import { openFileOf } from "../../../workspace/workspace.ts";
import { useDeletedElsewhere } from "../../stores/workspace/adopt-version.ts";
import { renameFile } from "../../stores/workspace/file-actions.ts";
import { openFile, useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { RenameDialog } from "../../widgets/controls/RenameDialog.tsx";
import { AddMenu } from "./AddMenu.tsx";
import { EditorActions } from "./EditorActions.tsx";
import { FileMenu } from "./FileMenu.tsx";
import { FileNotices } from "./FileNotices.tsx";
import { FileTabs } from "./FileTabs.tsx";
import { SourceEditor } from "./SourceEditor.tsx";
import "../../widgets/controls/pane.css";
import "./source.css";

export function SourcePane(): ReactNode {
  const open = useWorkspace((workspace) => openFileOf(workspace).name);
  const [renaming, setRenaming] = useState<string>();
  const [view, setView] = useState<CodeView>();
  const panel = useRef<HTMLDivElement>(null);
  // Keys that were meant for a file that is gone must not land in its neighbour.
  useEffect(
    () =>
      useDeletedElsewhere.subscribe(({ file }) => {
        if (file && panel.current?.contains(document.activeElement)) panel.current.focus();
      }),
    [],
  );
  return (
    <Tabs.Root asChild value={open} onValueChange={openFile}>
      <section className="pane" aria-label="Editor">
        <div className="pane-bar file-bar">
          <FileTabs open={open} onRename={setRenaming} />
          <AddMenu />
          <div className="file-bar-end">
            <EditorActions view={view} />
            <FileMenu open={open} onRename={setRenaming} />
          </div>
        </div>
        <FileNotices onDone={() => panel.current?.focus()} />
        <Tabs.Content ref={panel} className="tab-content" value={open} tabIndex={-1}>
          <SourceEditor onView={setView} />
        </Tabs.Content>
        {renaming !== undefined && (
          <RenameDialog
            name={renaming}
            remark={`To put it in a folder, write that in front, as in \`lib/${baseNameOf(renaming)}\`.`}
            rename={(to) => renameFile(renaming, to)}
            onClose={() => setRenaming(undefined)}
          />
        )}
      </section>
    </Tabs.Root>
  );
}
