import type { Outcome, RunReport, StepReport } from "../chain/session/types.ts";
import type { FlowReport } from "../psamathe/report/flow-report.ts";
import type { Paint } from "../text/terminal-colours.ts";
import { printable } from "../text/printable.ts";
import { counted, grouped } from "../text/words.ts";

const SENDER_WIDTH = "alice".length;

/** One line for the script and for each step, with its flows, events and failure beneath. */
export function printRun({ script, steps }: RunReport, paint: Paint): string {
  const numberWidth = String(steps.length).length;
  const indent = " ".repeat(numberWidth + SENDER_WIDTH + 7);
  const entry = (number: string, report: StepReport): string[] => [
    `${paint("dim", number.padStart(numberWidth))} ${headline(report, paint)}`,
    ...details(report, paint).map((line) => indent + line),
  ];
  return [
    ...(script ? entry("", { ...script, title: "script", asExpected: script.ok }) : []),
    ...steps.flatMap((step, index) => entry(String(index + 1), step)),
    ...(steps.length > 0 ? ["", summary(steps, paint)] : []),
  ].join("\n");
}

function headline(report: StepReport, paint: Paint): string {
  const { ok, asExpected, from = "", title, value, deployed, returnsText, kept, gas } = report;
  const mark = paint(asExpected ? (ok ? "green" : "yellow") : "red", ok && asExpected ? "✓" : "✗");
  const parts = [
    title,
    value && `with ${value}`,
    deployed && deployed.name !== deployed.contract && `as ${deployed.name}`,
    returnsText && `= ${returnsText}`,
    kept && `kept as $${kept}`,
  ];
  const remarks = [
    gas !== undefined && `${grouped(gas)} gas`,
    !ok && asExpected && "failed as expected",
  ].filter(Boolean);
  const what = printable(`${from.padEnd(SENDER_WIDTH)}  ${parts.filter(Boolean).join(" ")}`);
  return `${mark} ${what}${remarks.length > 0 ? paint("dim", `  (${remarks.join(", ")})`) : ""}`;
}

function details(report: StepReport, paint: Paint): string[] {
  const { flows, events, asExpected, cause, mismatch, note } = report;
  return [
    ...flows.filter(({ failed }) => !failed || report.ok).map((flow) => printFlow(flow, paint)),
    ...events.map((event) => `${paint("dim", "event")} ${printable(event)}`),
    ...(report.ok ? [] : [paint(asExpected ? "yellow" : "red", printFailure(report))]),
    ...(cause ? [paint("dim", printable(cause))] : []),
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

function printFailure({ message = "", failedAt }: Outcome): string {
  return printable(failedAt ? `${message} (${failedAt.file}:${failedAt.line})` : message);
}

function summary(steps: readonly StepReport[], paint: Paint): string {
  const wrong = steps.filter(({ asExpected }) => !asExpected).length;
  const all = counted(steps.length, "step");
  if (wrong === 0) return paint("green", `${all} ran as expected.`);
  return paint("red", `${grouped(wrong)} of ${all} did not run as expected.`);
}
