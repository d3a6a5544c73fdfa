import { ChevronDown, ChevronUp } from "lucide-react";
import type { ReactNode } from "react";
import type { Step, StepReport } from "../../../chain/index.ts";
import { grouped, listedSome } from "../../../text/words.ts";
import { shortCall, shortValue } from "../../../chain/values/shorten.ts";
import { statusOf, titleOf } from "../../model/steps/step-text.ts";
import { mapPair, SIDES, type Pair, type Side } from "../../stores/view/pair.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { FailureReasons } from "../../widgets/results/Failure.tsx";
import { LineLink } from "../../widgets/results/LineLink.tsx";
import { StatusIcon } from "../../widgets/results/StatusIcon.tsx";
import type { Comparison } from "./comparison.ts";
import {
  comparableGas,
  describeGains,
  differenceOf,
  hasDetails,
  leadOf,
  reportsAt,
  type Lead,
} from "./differences.ts";
import { showLine } from "./pointed-line.ts";
import { StepDiagrams } from "./StepDiagrams.tsx";

interface StepRowProps {
  readonly comparison: Comparison;
  readonly step: Step;
  readonly index: number;
  /** Its diagrams are shown. */
  readonly isOpen: boolean;
  readonly onToggle: () => void;
}

export function StepRow({ comparison, step, index, isOpen, onToggle }: StepRowProps): ReactNode {
  const reports = reportsAt(comparison, index);
  const report = reports.left ?? reports.right;
  const difference = differenceOf(reports);
  const lead = leadOf(comparableGas(reports));
  const gains = mapPair(reports, (each) => each && describeGains(each));
  const showsGains = difference !== undefined && gains.left !== gains.right;
  return (
    <>
      <tr data-differs={difference !== undefined}>
        <th scope="row">
          <span className="compare-number">{index + 1}</span> {report?.from}{" "}
          {step.name && <b>{step.name} </b>}
          <code>{titleOf(step, report)}</code>
          {report?.value !== undefined && ` with ${report.value}`}{" "}
          {difference !== undefined && <b className="compare-difference">{difference}</b>}{" "}
          {hasDetails(reports) && (
            <button
              type="button"
              className="compare-open"
              aria-label={`Flows of step ${index + 1}`}
              aria-expanded={isOpen}
              onClick={onToggle}
            >
              Flows{isOpen ? <ChevronUp /> : <ChevronDown />}
            </button>
          )}
        </th>
        {SIDES.map((side) => (
          <td key={side}>
            <Outcome
              report={reports[side]}
              files={comparison.files}
              gains={showsGains ? gains[side] : undefined}
              showsEvents={difference === "Events differ"}
            >
              <LeadMark lead={lead} side={side} word="cheaper" />
            </Outcome>
          </td>
        ))}
      </tr>
      {isOpen && hasDetails(reports) && <StepDiagrams {...{ comparison, reports }} />}
    </>
  );
}

interface OutcomeProps {
  readonly report: StepReport | undefined;
  readonly files: Comparison["files"];
  /** Who has more ether afterwards, where the sides differ in that. */
  readonly gains: string | undefined;
  readonly showsEvents: boolean;
  /** Stands beside the gas. */
  readonly children: ReactNode;
}

function Outcome({ report, files, gains, showsEvents, children }: OutcomeProps): ReactNode {
  if (!report) return <span className="compare-figure">Not run</span>;
  const { message, failedAt, returnsText, gas, events, misfit, mismatch, ok, asExpected } = report;
  return (
    <div className="compare-outcome" data-status={statusOf(report)}>
      <StatusIcon status={statusOf(report)} />
      <div>
        {returnsText !== undefined && <code>{shortValue(returnsText)}</code>}
        {report.kept !== undefined && <small> kept as ${report.kept}</small>}
        {message !== undefined && (
          <span className="compare-message">
            {misfit ? <TextWithCode text={message} /> : message}
          </span>
        )}
        {failedAt && (
          <small>
            {" "}
            <LineLink site={failedAt} subject="failure" files={files} onGo={showLine} />
          </small>
        )}
        {report.broken && <small> It breaks {listedSome(report.broken, 2)}.</small>}
        {!ok && asExpected && <small> As expected.</small>}
        {mismatch !== undefined && <small> {mismatch}</small>}
        {showsEvents && <code> {events.map(shortCall).join(", ") || "no events"}</code>}
        <FailureReasons {...report} />
        {gains !== undefined && <b className="compare-gains">{gains}</b>}
      </div>
      {gas !== undefined && (
        <span className="compare-figure">
          {children} {grouped(gas)} gas
        </span>
      )}
    </div>
  );
}

interface FigureRowProps {
  readonly title: string;
  readonly figures: Pair<number | undefined> | undefined;
  /** For the side with the smaller figure. */
  readonly word: string;
}

export function FigureRow({ title, figures, word }: FigureRowProps): ReactNode {
  if (!figures) return null;
  return (
    <tr>
      <th scope="row">{title}</th>
      {SIDES.map((side) => (
        <td key={side} className="compare-figure">
          <LeadMark lead={leadOf(figures)} side={side} word={word} />{" "}
          {figures[side] === undefined ? "none" : grouped(figures[side])}
        </td>
      ))}
    </tr>
  );
}

function LeadMark({
  lead,
  side,
  word,
}: {
  readonly lead?: Lead;
  readonly side: Side;
  readonly word: string;
}): ReactNode {
  return (
    lead?.side === side && (
      <b className="compare-lead">
        {grouped(lead.by)} {word}
      </b>
    )
  );
}
