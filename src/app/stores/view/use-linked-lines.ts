import { useEffect } from "react";
import { create } from "zustand";
import type { CodeView } from "../../../editor/code-view.ts";
import { openFileOf } from "../../model/workspace/workspace.ts";
import { isStale, useFreshness } from "../pipeline/freshness.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { linkAt, type Side } from "./source-link.ts";
import { useView } from "./view-store.ts";

interface Cursor {
  readonly side: Side;
  /** The program, on either side. */
  readonly file: string;
  readonly offset: number;
}

/** The cursor that the user moved last. */
const useCursor = create<Cursor | undefined>(() => undefined);

export function followCursorIn(side: Side): (offset: number) => void {
  return (offset) => {
    useCursor.setState({ side, file: openFileOf(useWorkspace.getState()).name, offset }, true);
  };
}

/** Lights one side of the link at the cursor. Only the side without the cursor is scrolled. */
export function useLinkedLines(view: CodeView | undefined, side: Side): void {
  const isShown = useView(({ sideTab }) => sideTab === "Solidity");
  const cursor = useCursor((state) => (isShown ? state : undefined));
  const name = useWorkspace((workspace) => openFileOf(workspace).name);
  const program = usePipeline(({ solidity }) => solidity?.programs.find((p) => p.name === name));
  const freshness = useFreshness("solidity");

  useEffect(() => {
    if (!view) return undefined;
    if (!program || cursor?.file !== name || isStale(freshness)) {
      view.markLines("linked", []);
      return undefined;
    }
    // Until the Solidity catches up, the old marks follow the edits by themselves.
    if (freshness === "updating") return undefined;
    const spans = linkAt(program, cursor.side, cursor.offset)[side];
    view.markLines(
      "linked",
      spans.map((span) => ({ span, tone: "linked" })),
    );
    const [first] = spans;
    return first && cursor.side !== side ? afterLayout(() => view.reveal(first)) : undefined;
  }, [view, side, cursor, name, program, freshness]);
}

/** An editor in a tab that has just been shown learns its size in the next frame. */
function afterLayout(run: () => void): () => void {
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(run)));
  return () => cancelAnimationFrame(frame);
}
