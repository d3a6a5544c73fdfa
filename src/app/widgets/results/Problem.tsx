import { BookOpen, CircleX, TriangleAlert } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { fixesOf, otherFileOf, type Diagnostic } from "../../../text/diagnostic.ts";
import { Lines } from "../../../text/lines.ts";
import { goToEarlierPlace } from "../../stores/view/view-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../controls/Button.tsx";
import { TextWithCode } from "../controls/TextWithCode.tsx";
import { FixButton } from "./FixButton.tsx";
import "./problem.css";

interface ProblemProps {
  readonly file: string;
  readonly lines: Lines;
  /** The other files that its labels may be in, as they were checked. */
  readonly imports?: readonly SourceFile[];
  readonly diagnostic: Diagnostic;
  readonly onExplain: (code: string) => void;
}

export function Problem({
  file,
  lines,
  imports = [],
  diagnostic,
  onExplain,
}: ProblemProps): ReactNode {
  const { severity, code, message, span, related = [], hint } = diagnostic;
  const { line, column } = lines.positionAt(span.from);
  const id = useWorkspace(({ files }) => files.find(({ name }) => name === file)?.id);
  const checked = { id, name: file, text: lines.text };
  const Icon = severity === "error" ? CircleX : TriangleAlert;
  return (
    <li className="problem" data-severity={severity}>
      <Icon role="img" aria-label={severity} />
      <div>
        <button
          type="button"
          className="problem-place"
          onClick={() => goToEarlierPlace(checked, span)}
        >
          <TextWithCode text={message} />{" "}
          <small>
            {file}:{line}:{column}
          </small>
        </button>
        {related.map((label, index) => {
          const name = otherFileOf(label, diagnostic);
          const other = imports.find((each) => each.name === name);
          const { line } = (other ? new Lines(other.text) : lines).positionAt(label.span.from);
          return (
            <button
              key={index}
              type="button"
              className="problem-place"
              onClick={() => goToEarlierPlace(other ?? checked, label.span)}
            >
              <b>{other ? `${other.name}, line ${line}:` : `Line ${line}:`}</b>{" "}
              <TextWithCode text={label.message} />
            </button>
          );
        })}
        {hint !== undefined && (
          <p>
            <b>Hint:</b> <TextWithCode text={hint} />
          </p>
        )}
        <div className="problem-actions">
          <Fragment key={lines.text}>
            {fixesOf(diagnostic).map((fix) => (
              <FixButton key={fix.title} name={file} text={lines.text} fix={fix} />
            ))}
          </Fragment>
          <Button look="quiet" aria-haspopup="dialog" onClick={() => onExplain(code)}>
            <BookOpen /> Explain {code}
          </Button>
        </div>
      </div>
    </li>
  );
}
