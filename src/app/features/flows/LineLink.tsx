import type { ReactNode } from "react";
import { Lines } from "../../../text/lines.ts";
import type { Span } from "../../../text/span.ts";
import { placeNow } from "../../model/workspace/place-now.ts";
import { openFileOf, type WorkspaceFile } from "../../model/workspace/workspace.ts";
import { goToEarlierPlace } from "../../stores/view/view-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";

interface LineLinkProps {
  /** The text that ran. */
  readonly source: WorkspaceFile;
  readonly span: Span;
  readonly line: number;
  readonly subject: "flow" | "failure";
}

/**
 * Names the line on which something stands now, which edits may have moved since it ran, and its file
 * unless that is open.
 */
export function LineLink({ source, span, line, subject }: LineLinkProps): ReactNode {
  const label = useWorkspace((workspace) => {
    const place = placeNow(workspace.files, source, span);
    if (!place) return undefined;
    const { name, text } = place.file;
    const lineNow = text === source.text ? line : new Lines(text).positionAt(place.span.from).line;
    return name === openFileOf(workspace).name ? `line ${lineNow}` : `${name}, line ${lineNow}`;
  });
  if (label === undefined) return `line ${line} of a deleted file`;
  return (
    <button
      type="button"
      className="line-link"
      title={`Show this ${subject} in the program`}
      onClick={() => goToEarlierPlace(source, span)}
    >
      {label}
    </button>
  );
}
