import { create } from "zustand";
import type { Span } from "../../../text/span.ts";
import { placeNow } from "../../model/workspace/place-now.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { onOpening, openFile, useWorkspace } from "../workspace/workspace-store.ts";

export type TabTitle = "Lesson" | "Task" | "Code" | "Run" | "Map" | "Solidity" | "Compare";

interface ViewState {
  /** The tab beside the editor. Compare takes the editor's room too. */
  readonly sideTab: TabTitle;
  /** The one tab of a narrow screen. */
  readonly narrowTab: TabTitle;
  /** Within the Run tab. */
  readonly outcomeTab: string;
  /** What the selected step did takes the room of the editor and the forms. */
  readonly isEnlarged: boolean;
  /** The page fills the screen, in large type. */
  readonly isPresenting: boolean;
  /** A place that the editor has yet to put its cursor on. */
  readonly destination?: Span;
}

/** Where the user is looking. */
export const useView = create<ViewState>(() => ({
  sideTab: "Run",
  narrowTab: "Code",
  outcomeTab: "Flows",
  isEnlarged: false,
  isPresenting: false,
}));

onOpening(() => useView.setState(useView.getInitialState(), true));

export function showCode(): void {
  useView.setState(({ sideTab }) => ({
    narrowTab: "Code",
    isEnlarged: false,
    sideTab: sideTab === "Compare" ? "Run" : sideTab,
  }));
}

export function goToSource(file: string, span: Span): void {
  openFile(file);
  showCode();
  useView.setState({ destination: span });
}

/** For a span of a text that may have been edited since. */
export function goToEarlierPlace(earlier: WorkspaceFile, span: Span): void {
  const place = placeNow(useWorkspace.getState().files, earlier, span);
  if (place) goToSource(place.file.name, place.span);
}

/** Chooses a tab, which stays in view if the window changes its width. */
export function showTab(title: TabTitle): void {
  useView.setState({ narrowTab: title, ...(title !== "Code" && { sideTab: title }) });
}
