import type { ReactNode } from "react";
import type { Site } from "../../../psamathe/report/site.ts";
import { Lines } from "../../../text/lines.ts";
import { placeNow } from "../../model/workspace/place-now.ts";
import { openFileOf, type WorkspaceFile } from "../../../workspace/workspace.ts";
import { goToEarlierPlace } from "../../stores/view/view-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import "./failure.css";

/** The texts that ran, and how to show a place in them. */
export interface Linking {
  readonly files: readonly WorkspaceFile[] | undefined;
  /** Without it, the place is shown in the editor. */
  readonly onGo?: typeof goToEarlierPlace;
}

interface LineLinkProps extends Linking {
  readonly site: Site;
  readonly subject: "flow" | "failure" | "try" | "invariant";
}

/**
 * Names the line on which something stands now, which edits may have moved since it ran, and its file
 * unless that is open.
 */
export function LineLink({
  site: { file, line, span },
  files,
  subject,
  onGo,
}: LineLinkProps): ReactNode {
  const source = files?.find(({ name }) => name === file);
  const label = useWorkspace((workspace) => {
    const place = source && placeNow(workspace.files, source, span);
    if (!place) return undefined;
    const { name, text } = place.file;
    const lineNow = text === source.text ? line : new Lines(text).positionAt(place.span.from).line;
    return name === openFileOf(workspace).name && !onGo
      ? `line ${lineNow}`
      : `${name}, line ${lineNow}`;
  });
  if (!source) return `${file.slice(file.lastIndexOf("/") + 1)}, line ${line}`;
  if (label === undefined) return `line ${line} of a deleted file`;
  return (
    <button
      type="button"
      className="line-link"
      title={`Show this ${subject} in the program`}
      onClick={() => (onGo ?? goToEarlierPlace)(source, span)}
    >
      {label}
    </button>
  );
}
