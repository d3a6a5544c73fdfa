import { BookOpen, CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Lines } from "../../../text/lines.ts";
import { goToEarlierPlace } from "../../stores/view/view-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../controls/Button.tsx";
import { TextWithCode } from "../controls/TextWithCode.tsx";
import { FixButton } from "./FixButton.tsx";
import "./problem.css";

interface ProblemProps {
  readonly file: string;
  readonly lines: Lines;
  readonly diagnostic: Diagnostic;
  readonly onExplain: (code: string) => void;
}

export function Problem({ file, lines, diagnostic, onExplain }: ProblemProps): ReactNode {
  const { severity, code, message, span, related = [], hint, fix } = diagnostic;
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
        {related.map((label, index) => (
          <button
            key={index}
            type="button"
            className="problem-place"
            onClick={() => goToEarlierPlace(checked, label.span)}
          >
            <b>Line {lines.positionAt(label.span.from).line}:</b>{" "}
            <TextWithCode text={label.message} />
          </button>
        ))}
        {hint !== undefined && (
          <p>
            <b>Hint:</b> <TextWithCode text={hint} />
          </p>
        )}
        <div className="problem-actions">
          {fix && <FixButton key={lines.text} name={file} text={lines.text} fix={fix} />}
          <Button look="quiet" aria-haspopup="dialog" onClick={() => onExplain(code)}>
            <BookOpen /> Explain {code}
          </Button>
        </div>
      </div>
    </li>
  );
}
