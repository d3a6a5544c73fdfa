import { useEffect } from "react";
import { create } from "zustand";
import type { CodeView } from "../../../editor/code-view.ts";
import { namesImportedBy } from "../../../text/importable.ts";
import { namesOf, openFileOf } from "../../../workspace/workspace.ts";
import { isStale, useFreshness } from "../pipeline/freshness.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { shownProgram, traceInto, useShownProgram } from "./shown-program.ts";
import { linkAt, type Side } from "./source-link.ts";
import { useView } from "./view-store.ts";

interface Cursor {
  readonly side: Side;
  /** The open file, or in the Solidity the program that it was made from. */
  readonly file: string;
  readonly offset: number;
}

/** The cursor that the user moved last. */
const useCursor = create<Cursor | undefined>(() => undefined);

export function followCursorIn(side: Side): (offset: number) => void {
  return (offset) => {
    const open = openFileOf(useWorkspace.getState()).name;
    const program = side === "solidity" ? shownProgram() : undefined;
    useCursor.setState({ side, file: program?.name ?? open, offset }, true);
    // Without imports there is one file, and no need to look for the link twice.
    if (!program || namesImportedBy(program).length === 0) return;
    const { file = open } = linkAt(program, side, offset);
    if (file !== open && namesOf(useWorkspace.getState()).includes(file))
      traceInto(program.name, file);
  };
}

/** Lights one side of the link at the cursor. Only the side without the cursor is scrolled. */
export function useLinkedLines(view: CodeView | undefined, side: Side): void {
  const isShown = useView(({ sideTab }) => sideTab === "Solidity");
  const cursor = useCursor((state) => (isShown ? state : undefined));
  const name = useWorkspace((workspace) => openFileOf(workspace).name);
  const program = useShownProgram();
  const source = usePipeline(({ solidity }) => solidity?.files.find((file) => file.name === name));
  const freshness = useFreshness("solidity");

  useEffect(() => {
    if (!view) return;
    const meant = cursor?.side === "solidity" ? program?.name : name;
    if (!program || !source || !cursor || cursor.file !== meant || isStale(freshness)) {
      view.markLines("linked", []);
      return;
    }
    // Until the Solidity catches up, the old marks follow the edits by themselves.
    if (freshness === "updating") return;
    const link = linkAt(program, cursor.side, cursor.offset, source);
    const spans = side === "source" && link.file !== name ? [] : link[side];
    view.markLines(
      "linked",
      spans.map((span) => ({ span, tone: "linked" })),
    );
    const [first] = spans;
    if (first && cursor.side !== side) view.reveal(first);
  }, [view, side, cursor, name, program, source, freshness]);
}
