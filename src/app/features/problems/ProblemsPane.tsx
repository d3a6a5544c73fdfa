import { Check } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { fixesOf, type Diagnostic } from "../../../text/diagnostic.ts";
import { Lines } from "../../../text/lines.ts";
import { isSolidity } from "../../../text/source-file.ts";
import { counted, listedSome } from "../../../text/words.ts";
import { useLacksSolc, type Diagnosis } from "../../stores/pipeline/pipeline-store.ts";
import { problemCountText, useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Pane } from "../../widgets/controls/Pane.tsx";
import { ExplanationDialog } from "../../widgets/markdown/ExplanationDialog.tsx";
import { Problem } from "../../widgets/results/Problem.tsx";
import "./problems.css";

/** More than this many in a file would only slow typing down. */
const SHOWN_PER_FILE = 100;

/** A problem that lasts less than this many milliseconds comes of a half-typed word. */
const SETTLING = 400;

interface ProblemsPaneProps {
  /** Asks for this many more pixels. */
  readonly makeRoom: (pixels: number) => void;
}

export function ProblemsPane({ makeRoom }: ProblemsPaneProps): ReactNode {
  const diagnoses = useDiagnoses();
  // A file's last problems stand in while it is checked again, but not while solc is missing.
  const lacksSolc = useLacksSolc();
  const isChecked = (file: SourceFile): boolean =>
    diagnoses.some(
      ({ name, text }) =>
        name === file.name && (text === file.text || !lacksSolc || !isSolidity(file)),
    );
  const unchecked = useWorkspace(({ files }) =>
    listedSome(files.filter((file) => !isChecked(file)).map(({ name }) => name)),
  );
  const [explained, setExplained] = useState<string>();
  const count = problemCountText(diagnoses);
  const list = useRef<HTMLUListElement>(null);
  const first = wordsOf(diagnoses.flatMap(({ diagnostics }) => diagnostics)[0]);
  useEffect(() => {
    const timer = setTimeout(() => {
      const [problem, body] = [list.current?.firstElementChild, list.current?.parentElement];
      if (!problem || !body) return;
      body.scrollTop = 0;
      makeRoom(problem.clientHeight - body.clientHeight);
    }, SETTLING);
    return () => clearTimeout(timer);
  }, [first, makeRoom]);
  return (
    <Pane title="Problems" detail={count}>
      {count === "" && unchecked === "" && (
        <p className="no-problems">
          <Check /> No problems
        </p>
      )}
      <ul ref={list}>
        {diagnoses.map((diagnosis) => (
          <FileProblems key={diagnosis.name} diagnosis={diagnosis} onExplain={setExplained} />
        ))}
      </ul>
      {unchecked !== "" && <p className="problems-left-out">Not checked yet: {unchecked}</p>}
      {explained !== undefined && (
        <ExplanationDialog code={explained} onClose={() => setExplained(undefined)} />
      )}
    </Pane>
  );
}

/** All that gives a problem its height. Its lines are left out, since typing above it moves them. */
function wordsOf(diagnostic: Diagnostic | undefined): string {
  if (!diagnostic) return "";
  const { message, related = [], hint } = diagnostic;
  const labels = related.map((label) => label.message);
  return [message, ...labels, hint, ...fixesOf(diagnostic).map(({ title }) => title)].join("\n");
}

interface FileProblemsProps {
  readonly diagnosis: Diagnosis;
  readonly onExplain: (code: string) => void;
}

function FileProblems({ diagnosis, onExplain }: FileProblemsProps): ReactNode {
  const { name, text, imports, diagnostics } = diagnosis;
  const lines = useMemo(() => new Lines(text), [text]);
  const leftOut = diagnostics.length - SHOWN_PER_FILE;
  return (
    <>
      {diagnostics.slice(0, SHOWN_PER_FILE).map((diagnostic, index) => (
        <Problem key={index} file={name} {...{ lines, imports, diagnostic, onExplain }} />
      ))}
      {leftOut > 0 && (
        <li className="problems-left-out">
          {name} has {counted(leftOut, "more problem")}.
        </li>
      )}
    </>
  );
}
