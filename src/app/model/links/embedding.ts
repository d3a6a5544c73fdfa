const EMBED = "embed";

/** The page stands in a frame of someone's notes, and shows only the program and its results. */
export const IS_EMBEDDED = new URLSearchParams(globalThis.location?.search).has(EMBED);

export function pageUrl(fragment: string, isEmbedded = false): string {
  return `${location.origin}${location.pathname}${isEmbedded ? `?${EMBED}` : ""}${fragment}`;
}
