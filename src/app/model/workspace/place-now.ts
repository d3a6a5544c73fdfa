import type { Span } from "../../../text/span.ts";
import { movedSpan, textSplices, type Splice } from "../../../text/splices.ts";
import { idOf, type WorkspaceFile } from "../../../workspace/workspace.ts";

export interface Place {
  readonly file: WorkspaceFile;
  readonly span: Span;
}

/** The last comparison, since each flow of a step asks for the same one. */
let last: { was: string; now: string; splices: Splice<string>[] } | undefined;

/** Where a span of an `earlier` version of a file is now. Nothing if the file is gone. */
export function placeNow(
  files: readonly WorkspaceFile[],
  earlier: WorkspaceFile,
  span: Span,
): Place | undefined {
  const file =
    files.find((each) => idOf(each) === idOf(earlier)) ??
    files.find(({ name }) => name === earlier.name);
  if (!file) return undefined;
  if (last?.was !== earlier.text || last.now !== file.text)
    last = { was: earlier.text, now: file.text, splices: textSplices(earlier.text, file.text) };
  return { file, span: movedSpan(span, last.splices) };
}
