import { CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Diagnostic } from "../../text/diagnostic.ts";
import type { Lines } from "../../text/lines.ts";
import { goToSource } from "../shell/view-store.ts";
import { Prose } from "../ui/Prose.tsx";

interface ProblemProps {
  readonly file: string;
  readonly lines: Lines;
  readonly diagnostic: Diagnostic;
}

export function Problem({ file, lines, diagnostic }: ProblemProps): ReactNode {
  const { severity, code, message, span, related = [], hint } = diagnostic;
  const { line, column } = lines.positionAt(span.from);
  const Icon = severity === "error" ? CircleX : TriangleAlert;
  return (
    <li className="problem" data-severity={severity}>
      <Icon role="img" aria-label={severity} />
      <div>
        <button type="button" onClick={() => goToSource(file, span)}>
          <Prose text={message} />{" "}
          <small>
            {file}:{line}:{column} · {code}
          </small>
        </button>
        {related.map((label, index) => (
          <button key={index} type="button" onClick={() => goToSource(file, label.span)}>
            <b>Line {lines.positionAt(label.span.from).line}:</b> <Prose text={label.message} />
          </button>
        ))}
        {hint !== undefined && (
          <p>
            <b>Hint:</b> <Prose text={hint} />
          </p>
        )}
      </div>
    </li>
  );
}
