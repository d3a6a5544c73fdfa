import { create } from "zustand";
import type { Span } from "../../text/span.ts";
import { openFile } from "../workspace/workspace-store.ts";

interface ViewState {
  /** The tab beside the editor. */
  readonly sideTab: string;
  /** The one tab of a narrow screen. */
  readonly narrowTab: string;
  /** A place that the editor has yet to put its cursor on. */
  readonly destination?: Span;
}

export const CODE_TAB = "Code";
export const SOLIDITY_TAB = "Solidity";

/** Where the user is looking. */
export const useView = create<ViewState>(() => ({ sideTab: "Run", narrowTab: CODE_TAB }));

export function goToSource(file: string, span: Span): void {
  openFile(file);
  useView.setState({ destination: span, narrowTab: CODE_TAB });
}

/** Chooses the one tab of a narrow screen, which stays in view if the window widens. */
export function showTab(title: string): void {
  useView.setState({ narrowTab: title, ...(title !== CODE_TAB && { sideTab: title }) });
}
