import { useSyncExternalStore } from "react";

/** How many panes fit side by side. */
export type Columns = 1 | 2 | 3;

const ONE = matchMedia("(max-width: 760px)");
const THREE = matchMedia("(min-width: 1240px)");

function onChange(listener: () => void): () => void {
  const listening = new AbortController();
  for (const query of [ONE, THREE]) query.addEventListener("change", listener, listening);
  return () => listening.abort();
}

export function useColumns(): Columns {
  return useSyncExternalStore(onChange, () => (ONE.matches ? 1 : THREE.matches ? 3 : 2));
}
