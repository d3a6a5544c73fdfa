import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { applyEdits } from "../../../text/diagnostic.ts";
import { candidatesFor, LANGUAGES, usePair, type Side } from "../../stores/view/pair.ts";
import { editFile, useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { flawOf, removableLineOf } from "./source-facts.ts";

export function SourceHead({
  side,
  file,
  isHelper,
}: {
  readonly side: Side;
  readonly file: SourceFile;
  readonly isHelper: boolean;
}): ReactNode {
  const { name, text } = file;
  const candidates = candidatesFor(
    side,
    useWorkspace((workspace) => workspace.files),
  );
  const flaw = flawOf(text);
  const removableLine = removableLineOf(text);
  return (
    <div className="pane-bar compare-head">
      <h2>{LANGUAGES[side]}</h2>
      {candidates.length > 1 ? (
        <select
          className="input"
          aria-label={`${LANGUAGES[side]} file`}
          value={name}
          onChange={({ target }) => usePair.setState({ [side]: target.value })}
        >
          {candidates.map((each) => (
            <option key={each.name} value={each.name}>
              {each.name}
            </option>
          ))}
        </select>
      ) : (
        <span className="pane-detail">{name}</span>
      )}
      {isHelper && <span className="compare-helper">It serves both sides.</span>}
      {flaw !== undefined && (
        <b className="compare-flawed" title={flaw.message}>
          <TriangleAlert /> Flawed on purpose
        </b>
      )}
      {removableLine && (
        <Button onClick={() => editFile(name, applyEdits(text, [removableLine.toggle]))}>
          {removableLine.isRemoved ? "Put the line back" : "Make the same slip"}
        </Button>
      )}
    </div>
  );
}
