import type { ReactNode } from "react";
import type { Step, StepReport } from "../../../chain/index.ts";
import { grouped } from "../../../text/words.ts";
import { shortCall, shortValue } from "../../model/steps/shorten.ts";
import { statusOf, titleOf } from "../../model/steps/step-text.ts";
import { SIDES, type Pair, type Side } from "../../stores/view/pair.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { StatusIcon } from "../../widgets/results/StatusIcon.tsx";
import { comparableGas, differenceOf, leadOf, type Lead } from "./differences.ts";

interface StepRowProps {
  readonly number: number;
  readonly step: Step;
  readonly reports: Pair<StepReport | undefined>;
}

export function StepRow({ number, step, reports }: StepRowProps): ReactNode {
  const report = reports.left ?? reports.right;
  const difference = differenceOf(reports);
  const lead = leadOf(comparableGas(reports));
  return (
    <tr data-differs={difference !== undefined}>
      <th scope="row">
        <span className="compare-number">{number}</span> {report?.from}{" "}
        <code>{titleOf(step, report)}</code>
        {report?.value !== undefined && ` with ${report.value}`}{" "}
        {difference !== undefined && <b className="compare-difference">{difference}</b>}
      </th>
      {SIDES.map((side) => (
        <td key={side}>
          <Outcome report={reports[side]} showsEvents={difference === "Events differ"}>
            <LeadMark lead={lead} side={side} word="cheaper" />
          </Outcome>
        </td>
      ))}
    </tr>
  );
}

interface OutcomeProps {
  readonly report: StepReport | undefined;
  readonly showsEvents: boolean;
  /** Stands beside the gas. */
  readonly children: ReactNode;
}

function Outcome({ report, showsEvents, children }: OutcomeProps): ReactNode {
  if (!report) return <span className="compare-figure">Not run</span>;
  const { message, cause, returnsText, gas, events, misfit, mismatch, ok, asExpected } = report;
  return (
    <div className="compare-outcome" data-status={statusOf(report)}>
      <StatusIcon status={statusOf(report)} />
      <span>
        {returnsText !== undefined && <code>{shortValue(returnsText)}</code>}
        {report.kept !== undefined && <small> kept as ${report.kept}</small>}
        {message !== undefined && (
          <span className="compare-message">
            {misfit ? <TextWithCode text={message} /> : message}
          </span>
        )}
        {cause !== undefined && <small> {cause}</small>}
        {!ok && asExpected && <small> As expected.</small>}
        {mismatch !== undefined && <small> {mismatch}</small>}
        {showsEvents && <code> {events.map(shortCall).join(", ") || "no events"}</code>}
      </span>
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
