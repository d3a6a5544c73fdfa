import { Check } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { Lines } from "../../text/lines.ts";
import { counted, listed } from "../../text/words.ts";
import { usePipeline, type Diagnosis } from "../pipeline/pipeline-store.ts";
import { Pane } from "../ui/Pane.tsx";
import { Problem } from "./Problem.tsx";
import "./problems.css";

/** More than this many in a file would only slow typing down. */
const SHOWN_PER_FILE = 100;

export function ProblemsPane(): ReactNode {
  const diagnoses = [...usePipeline((state) => state.diagnoses).values()];
  const all = diagnoses.flatMap(({ diagnostics }) => diagnostics);
  const counts = (["error", "warning"] as const).flatMap((severity) => {
    const { length } = all.filter((diagnostic) => diagnostic.severity === severity);
    return length > 0 ? [counted(length, severity)] : [];
  });
  return (
    <Pane title="Problems" detail={<span role="status">{listed(counts)}</span>}>
      {diagnoses.length > 0 && all.length === 0 && (
        <p className="no-problems">
          <Check /> No problems
        </p>
      )}
      <ul>
        {diagnoses.map((diagnosis) => (
          <FileProblems key={diagnosis.name} {...diagnosis} />
        ))}
      </ul>
    </Pane>
  );
}

function FileProblems({ name, text, diagnostics }: Diagnosis): ReactNode {
  const lines = useMemo(() => new Lines(text), [text]);
  return diagnostics
    .slice(0, SHOWN_PER_FILE)
    .map((diagnostic, index) => <Problem key={index} file={name} {...{ lines, diagnostic }} />);
}
