import { useEffect, useRef, useState, type ReactNode } from "react";
import type { SourceFile, StepReport } from "../../chain/index.ts";
import { Lines } from "../../text/lines.ts";
import { retry, usePipeline } from "../pipeline/pipeline-store.ts";
import { SolcProgress } from "../pipeline/SolcProgress.tsx";
import { useView } from "../shell/view-store.ts";
import { Button } from "../ui/Button.tsx";
import { Pane, Placeholder } from "../ui/Pane.tsx";
import { Prose } from "../ui/Prose.tsx";
import { reveal } from "../ui/reveal.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import type { Comparison } from "./comparison.ts";
import { comparableGas, differenceOf, reportsOf, summarise } from "./differences.ts";
import { LANGUAGES, mapPair, SIDES, type Pair, type Side } from "./pair.ts";
import { PresentButton } from "./PresentButton.tsx";
import { FigureRow, StepRow } from "./rows.tsx";
import { linesOfCode } from "./source-facts.ts";
import { useComparison } from "./use-comparison.ts";

const PAGE_LENGTH = 200;

type Reports = Pair<StepReport | undefined>;

export function Results({ pair }: { readonly pair: Pair<SourceFile> }): ReactNode {
  const { result: comparison, fault } = useComparison(mapPair(pair, ({ name }) => name));
  const isCurrent = useWorkspace(
    ({ files, steps }) => comparison?.files === files && comparison.steps === steps,
  );
  const rows = comparison ? reportsOf(comparison) : [];
  const summary = (
    <span role="status">{comparison && (isCurrent ? summarise(comparison) : "Updating…")}</span>
  );
  return (
    <Pane title="Comparison" detail={summary} actions={<PresentButton />}>
      {comparison ? <Table {...{ comparison, rows, pair }} /> : <Pending fault={fault} />}
    </Pane>
  );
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
  const table = useRef<HTMLTableElement>(null);
  const firstDifference = rows.findIndex(differenceOf);
  const isPresenting = useView((view) => view.isPresenting);
  const hasErrors = SIDES.some((side) => !comparison[side].steps);
  useEffect(() => {
    // With the row after it, which often shows what came of it.
    const row = table.current?.querySelector('[data-differs="true"]') ?? null;
    for (const each of [row?.nextElementSibling ?? null, row]) reveal(each, ".compare-scroll");
  }, [firstDifference, hasErrors, isPresenting]);
  const gasOf = (isDeployment: boolean): Pair<number> | undefined => {
    const figures = rows.flatMap((row, index) =>
      "deploy" in (comparison.steps[index] ?? {}) === isDeployment &&
      row.left?.ok &&
      (!isDeployment || row.left.file === pair.left.name)
        ? (comparableGas(row) ?? [])
        : [],
    );
    const total = (side: Side): number => figures.reduce((sum, each) => sum + each[side], 0);
    return figures.length > 0 ? { left: total("left"), right: total("right") } : undefined;
  };
  return (
    <div className="compare-scroll" tabIndex={0} role="group" aria-label="Steps and totals">
      <table ref={table} className="compare-table">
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
