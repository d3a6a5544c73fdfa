import { useSyncExternalStore } from "react";

/** How many panes fit side by side. */
export type Columns = 1 | 2 | 3;

const ONE = "(max-width: 760px)";
const THREE = "(min-width: 1240px)";

function onChange(listener: () => void): () => void {
  const listening = new AbortController();
  for (const query of [ONE, THREE])
    matchMedia(query).addEventListener("change", listener, listening);
  return () => listening.abort();
}

export function useColumns(): Columns {
  return useSyncExternalStore(onChange, columns);
}

export function columns(): Columns {
  return matchMedia(ONE).matches ? 1 : matchMedia(THREE).matches ? 3 : 2;
}
