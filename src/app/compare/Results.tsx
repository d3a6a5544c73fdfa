import { useState, type ReactNode } from "react";
import type { SourceFile, StepReport } from "../../chain/index.ts";
import { Lines } from "../../text/lines.ts";
import { counted } from "../../text/words.ts";
import { retry, usePipeline } from "../pipeline/pipeline-store.ts";
import { SolcProgress } from "../pipeline/SolcProgress.tsx";
import { Button } from "../ui/Button.tsx";
import { Pane, Placeholder } from "../ui/Pane.tsx";
import { Prose } from "../ui/Prose.tsx";
import { useWorkspace } from "../workspace/workspace-store.ts";
import type { Comparison } from "./comparison.ts";
import { comparableGas, differenceOf } from "./differences.ts";
import { LANGUAGES, mapPair, SIDES, type Pair, type Side } from "./pair.ts";
import { PresentButton } from "./PresentButton.tsx";
import { FigureRow, StepRow } from "./rows.tsx";
import { linesOfCode } from "./source-facts.ts";
import { useComparison } from "./use-comparison.ts";

const PAGE_LENGTH = 200;

type Reports = Pair<StepReport | undefined>;

export function Results({ pair }: { readonly pair: Pair<SourceFile> }): ReactNode {
  const { comparison, fault } = useComparison(mapPair(pair, ({ name }) => name));
  const isCurrent = useWorkspace(
    ({ files, steps }) => comparison?.files === files && comparison.steps === steps,
  );
  const rows =
    comparison?.steps.map((_, index) => mapPair(comparison, ({ steps }) => steps?.[index])) ?? [];
  const summary = (
    <span role="status">
      {comparison && (isCurrent ? summarise(comparison, rows) : "Updating…")}
    </span>
  );
  return (
    <Pane title="Comparison" detail={summary} actions={<PresentButton />}>
      {comparison ? <Table {...{ comparison, rows, pair }} /> : <Pending fault={fault} />}
    </Pane>
  );
}

function summarise(comparison: Comparison, rows: readonly Reports[]): string {
  const broken = SIDES.filter((side) => !comparison[side].steps);
  if (broken.length > 0)
    return broken.map((side) => `The ${LANGUAGES[side]} does not compile.`).join(" ");
  if (rows.length === 0)
    return "Send transactions in the Run tab, and they run here on both sides.";
  const differing = rows.filter(differenceOf).length;
  return differing === 0
    ? `The two sides behave alike in ${counted(rows.length, "step")}.`
    : `The two sides differ in ${differing} of ${counted(rows.length, "step")}.`;
}

function Pending({ fault }: { readonly fault?: string }): ReactNode {
  const solc = usePipeline((state) => state.solc);
  return (
    <Placeholder>
      {solc.kind === "loading" ? (
        <SolcProgress percent={solc.percent} />
      ) : solc.kind === "failed" ? (
        "Nothing can run yet. Editing still works."
      ) : fault === undefined ? (
        "Running both sides…"
      ) : (
        <>
          <p role="alert">The comparison could not be made. {fault}</p>
          <Button onClick={retry}>Try again</Button>
        </>
      )}
    </Placeholder>
  );
}

interface TableProps {
  readonly comparison: Comparison;
  readonly rows: readonly Reports[];
  readonly pair: Pair<SourceFile>;
}

function Table({ comparison, rows, pair }: TableProps): ReactNode {
  const [shown, setShown] = useState(PAGE_LENGTH);
  const hasErrors = SIDES.some((side) => !comparison[side].steps);
  const gasOf = (isDeployment: boolean): Pair<number> | undefined => {
    const figures = rows.flatMap((row, index) =>
      "deploy" in (comparison.steps[index] ?? {}) === isDeployment && row.left?.ok
        ? (comparableGas(row) ?? [])
        : [],
    );
    const total = (side: Side): number => figures.reduce((sum, each) => sum + each[side], 0);
    return figures.length > 0 ? { left: total("left"), right: total("right") } : undefined;
  };
  return (
    <div className="compare-scroll" tabIndex={0} role="group" aria-label="Steps and totals">
      <table className="compare-table">
        <thead>
          <tr>
            <th scope="col">Step</th>
            {SIDES.map((side) => (
              <th key={side} scope="col">
                {LANGUAGES[side]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {hasErrors && (
            <tr data-differs>
              <th scope="row">Compiling</th>
              {SIDES.map((side) => (
                <td key={side}>
                  <Verdict comparison={comparison} side={side} />
                </td>
              ))}
            </tr>
          )}
          {comparison.steps.slice(0, shown).map((step, index) => (
            <StepRow
              key={index}
              number={index + 1}
              step={step}
              reports={mapPair(comparison, ({ steps }) => steps?.[index])}
            />
          ))}
          {rows.length > shown && (
            <tr>
              <td colSpan={3}>
                <Button onClick={() => setShown(shown + PAGE_LENGTH)}>Show more steps</Button>
              </td>
            </tr>
          )}
        </tbody>
        <tfoot>
          <FigureRow title="Gas to deploy" figures={gasOf(true)} word="cheaper" />
          <FigureRow
            title="Gas of the calls that succeed on both"
            figures={gasOf(false)}
            word="cheaper"
          />
          <FigureRow
            title="Lines of code"
            figures={mapPair(pair, ({ text }) => linesOfCode(text))}
            word="shorter"
          />
          <FigureRow
            title="Bytes of deployed code"
            figures={mapPair(comparison, (side) => side.runtimeBytes)}
            word="smaller"
          />
        </tfoot>
      </table>
    </div>
  );
}

function Verdict({
  comparison,
  side,
}: {
  readonly comparison: Comparison;
  readonly side: Side;
}): ReactNode {
  const error = comparison[side].diagnostics.find(({ severity }) => severity === "error");
  if (!error) return "It compiles.";
  const text = comparison.files.find(({ name }) => name === error.file)?.text ?? "";
  const { line } = new Lines(text).positionAt(error.span.from);
  return (
    <span className="compare-message">
      <b>It does not compile.</b> <Prose text={error.message} /> ({error.file}:{line})
    </span>
  );
}
