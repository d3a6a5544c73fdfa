import { create } from "zustand";
import { onOpening } from "../workspace/workspace-store.ts";
import type { Pair } from "./pair.ts";

/** What the user has asked to search for. With `twins`, a difference between the files of those names. */
export interface SearchAim {
  readonly twins?: Pair<string>;
}

export const useSearchDialog = create<{ readonly aim?: SearchAim }>(() => ({}));

export function openSearch(aim: SearchAim): void {
  useSearchDialog.setState({ aim });
}

export function closeSearch(): void {
  useSearchDialog.setState({ aim: undefined });
}

onOpening(closeSearch);
