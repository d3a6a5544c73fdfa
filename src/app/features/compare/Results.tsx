import { useEffect, useRef, useState, type ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { firstError } from "../../../chain/build/first-error.ts";
import { retry, useAwaitedSolc, usePipeline } from "../../stores/pipeline/pipeline-store.ts";
import { LANGUAGES, mapPair, SIDES, type Pair, type Side } from "../../stores/view/pair.ts";
import { chosenIndex } from "../../stores/view/selection.ts";
import { useZoom } from "../../stores/view/zoom.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Pane, Placeholder } from "../../widgets/controls/Pane.tsx";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { SearchButton } from "../../widgets/results/SearchButton.tsx";
import { SolcProgress } from "../../widgets/results/SolcProgress.tsx";
import type { Comparison } from "./comparison.ts";
import {
  differenceOf,
  gasTotals,
  hasDetails,
  reportsAt,
  reportsOf,
  summarise,
} from "./differences.ts";
import { FigureRow, StepRow } from "./rows.tsx";
import { linesOfCode } from "./source-facts.ts";
import { useComparison } from "./use-comparison.ts";

const PAGE_LENGTH = 200;

interface ResultsProps {
  readonly pair: Pair<SourceFile>;
  /** Makes the pane tall enough for diagrams, and may give the way back. */
  readonly makeRoom: () => (() => void) | undefined;
}

export function Results({ pair, makeRoom }: ResultsProps): ReactNode {
  const twins = mapPair(pair, ({ name }) => name);
  const { result: comparison, fault } = useComparison(twins);
  const isCurrent = useWorkspace(
    ({ files, steps }) => comparison?.files === files && comparison.steps === steps,
  );
  const percent = useAwaitedSolc();
  const summary =
    comparison && !isCurrent && percent !== undefined ? (
      <SolcProgress percent={percent} isSmall />
    ) : (
      <span role="status">{comparison && (isCurrent ? summarise(comparison) : "Updating…")}</span>
    );
  return (
    <Pane title="Comparison" detail={summary} actions={<SearchButton twins={twins} />}>
      {comparison ? <Table {...{ comparison, pair, makeRoom }} /> : <Pending fault={fault} />}
    </Pane>
  );
}

function Pending({ fault }: { readonly fault?: string }): ReactNode {
  const solc = usePipeline((state) => state.solc);
  const percent = useAwaitedSolc();
  return (
    <Placeholder>
      {percent !== undefined ? (
        <SolcProgress percent={percent} />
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

interface TableProps extends ResultsProps {
  readonly comparison: Comparison;
}

function Table({ comparison, pair, makeRoom }: TableProps): ReactNode {
  const rows = reportsOf(comparison);
  const [shown, setShown] = useState(PAGE_LENGTH);
  const table = useRef<HTMLTableElement>(null);
  const firstDifference = rows.findIndex(differenceOf);
  const zoom = useZoom();
  const [opened, setOpened] = useState(chosenIndex);
  const hasOpened = opened >= 0 && hasDetails(reportsAt(comparison, opened));
  useEffect(() => (hasOpened ? makeRoom() : undefined), [hasOpened, makeRoom]);
  const hasErrors = SIDES.some((side) => !comparison[side].steps);
  useEffect(() => {
    // With the row after it, which often shows the consequence.
    const row = table.current?.querySelector('[data-differs="true"]') ?? null;
    for (const each of [row?.nextElementSibling ?? null, row])
      scrollIntoFrame(each, ".compare-scroll");
  }, [firstDifference, hasErrors, zoom]);
  const gas = gasTotals(comparison, pair.left.name);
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
              isOpen={index === opened}
              onToggle={() => setOpened(index === opened ? -1 : index)}
              {...{ comparison, step, index }}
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
          <FigureRow title="Gas to deploy" figures={gas.deployments} word="cheaper" />
          <FigureRow
            title="Gas of the calls that succeed on both"
            figures={gas.calls}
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
  const error = firstError(comparison[side].diagnostics, comparison.files);
  if (!error) return "It compiles.";
  return (
    <span className="compare-message">
      <b>It does not compile.</b> <TextWithCode text={error.message} /> ({error.file}:{error.line})
    </span>
  );
}
