import type { Span } from "../../text/span.ts";
import type { SolcLocation } from "./solc.ts";

/** solc counts bytes of UTF-8, and gives -1 for a message about the whole file. */
export function spanOf(location: SolcLocation | undefined, text: string): Span {
  if (!location || location.start < 0) return { from: 0, to: 0 };
  const bytes = new TextEncoder().encode(text);
  const offset = (end: number): number => new TextDecoder().decode(bytes.subarray(0, end)).length;
  return { from: offset(location.start), to: offset(location.end) };
}
