import { MAX_FILE_BYTES, tooLarge } from "../../text/decode.ts";
import type { FileDiagnostic, SourceFile } from "./types.ts";

/** Text typed into the page was never a file, so its characters stand in for bytes. */
export function sizeDiagnostics({ name, text }: SourceFile): FileDiagnostic[] {
  if (text.length <= MAX_FILE_BYTES) return [];
  const span = { from: 0, to: 0 };
  return [{ file: name, severity: "error", code: "limit", message: tooLarge(name), span }];
}
