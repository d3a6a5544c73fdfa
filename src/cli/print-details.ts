// What a step did, line by line, under its headline.
import type { CallReport, Outcome, StepReport, TransferReport } from "../chain/index.ts";
import { printTime } from "../chain/values/gas-and-time.ts";
import type { CaughtFailure, FlowReport } from "../psamathe/report/flow-report.ts";
import { printable } from "../text/printable.ts";
import type { Paint } from "../text/terminal-colours.ts";
import { counted, grouped } from "../text/words.ts";

/** Deeper calls stand at this depth, so that their lines stay readable. */
const DEEPEST_INDENT = 20;

export function printDetails(report: StepReport, paint: Paint): string[] {
  const {
    flows,
    events,
    calls,
    omittedCalls,
    transfers,
    logs,
    caught,
    asExpected,
    mismatch,
    note,
    time,
  } = report;
  const labelled = (label: string, text: string): string =>
    `${paint("dim", label)} ${printable(text)}`;
  return [
    ...(time === undefined ? [] : [paint("dim", `now ${printTime(time)}`)]),
    ...flows.filter(({ failed }) => !failed || report.ok).map((flow) => printFlow(flow, paint)),
    ...printCalls(calls, 0, paint),
    ...(omittedCalls ? [paint("dim", `and ${counted(omittedCalls, "more call")}`)] : []),
    ...transfers.filter((each) => isNews(each, report)).map((each) => printTransfer(each, paint)),
    ...logs.map((line) => labelled("log", line)),
    ...events.map((event) => labelled("event", event)),
    ...caught.flatMap((failure) => [
      labelled("caught", placed(failure.message, failure)),
      ...printReasons(failure, paint),
    ]),
    ...(report.ok
      ? []
      : [
          paint(
            asExpected ? "yellow" : "red",
            printable(placed(report.message ?? "", report.failedAt)),
          ),
        ]),
    ...printReasons(report, paint),
    ...(report.brokenDetails ?? []).map(({ message, at }) =>
      paint(asExpected ? "yellow" : "red", printable(placed(message, at))),
    ),
    ...(mismatch ? [paint("red", printable(mismatch))] : []),
    ...(note && flows.length > 0 ? [paint("dim", note)] : []),
  ];
}

function printFlow({ from, what, via, to, undone, failed }: FlowReport, paint: Paint): string {
  const rest = printable([...via, to].join(" --> "));
  const arrow = `--[ ${printable(what)} ]->`;
  if (!undone) return `${printable(from)} ${paint("blue", arrow)} ${rest}`;
  return paint("dim", `${printable(from)} ${arrow} ${rest}  (${failed ? "failed" : "undone"})`);
}

/** The headline has the step's own payment, and the flows have theirs. */
function isNews(transfer: TransferReport, { transfers, value }: StepReport): boolean {
  return !transfer.isInFlows && !(value !== undefined && transfer === transfers[0]);
}

function printTransfer({ what, from, to, undone }: TransferReport, paint: Paint): string {
  const text = printable(`${what}: ${from} -> ${to}`);
  return undone
    ? paint("dim", `transfer ${text}  (undone)`)
    : `${paint("dim", "transfer")} ${text}`;
}

function printCalls(calls: readonly CallReport[], depth: number, paint: Paint): string[] {
  return calls.flatMap((call) => {
    const { from, title, value, returnsText, gas, ok, failedHere, message, isDelegated } = call;
    const text = [
      `${from} -> ${title}`,
      value && `with ${value}`,
      returnsText && `= ${returnsText}`,
    ];
    const remarks = [
      isDelegated && "delegated",
      gas && `${grouped(gas)} gas`,
      !ok && (failedHere ? `failed: ${message}` : "failed"),
    ].filter(Boolean);
    const aside = remarks.length > 0 ? paint("dim", printable(`  (${remarks.join(", ")})`)) : "";
    const indent = "  ".repeat(Math.min(depth, DEEPEST_INDENT));
    return [
      `${indent}${paint("dim", "call")} ${printable(text.filter(Boolean).join(" "))}${aside}`,
      ...printCalls(call.calls, depth + 1, paint),
    ];
  });
}

function placed(message: string, site: Pick<CaughtFailure, "file" | "line"> | undefined): string {
  return site ? `${message} (${site.file}:${site.line})` : message;
}

function printReasons(
  { cause, values = {}, raisedAt }: Pick<Outcome, "cause" | "values" | "raisedAt">,
  paint: Paint,
): string[] {
  const parts = Object.entries(values).map(([part, value]) => `${part} = ${value}`);
  return [
    cause,
    parts.length > 0 && `where ${parts.join(", ")}`,
    raisedAt && placed(`in ${raisedAt.text}`, raisedAt),
  ].flatMap((line) => (line ? [paint("dim", printable(line))] : []));
}
