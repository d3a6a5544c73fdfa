import type { RunReport, StepReport } from "../chain/session/types.ts";
import type { Paint } from "../text/terminal-colours.ts";
import { printable } from "../text/printable.ts";
import { counted, grouped } from "../text/words.ts";
import { printDetails } from "./print-details.ts";

const SENDER_WIDTH = "alice".length;

/** One line for the script and for each step, with what it did beneath. */
export function printRun({ script, steps }: RunReport, paint: Paint): string {
  const numberWidth = String(steps.length).length;
  const indent = " ".repeat(numberWidth + SENDER_WIDTH + 7);
  const entry = (number: string, report: StepReport): string[] => [
    `${paint("dim", number.padStart(numberWidth))} ${headline(report, paint)}`,
    ...printDetails(report, paint).map((line) => indent + line),
  ];
  return [
    ...(script ? entry("", { ...script, title: "script", asExpected: script.ok }) : []),
    ...steps.flatMap((step, index) => entry(String(index + 1), step)),
    ...(steps.length > 0 ? ["", summary(steps, paint)] : []),
  ].join("\n");
}

function headline(report: StepReport, paint: Paint): string {
  const {
    ok,
    asExpected,
    from = "",
    name,
    title,
    value,
    deployed,
    attached,
    returnsText,
    kept,
    gas,
  } = report;
  const mark = paint(asExpected ? (ok ? "green" : "yellow") : "red", ok && asExpected ? "✓" : "✗");
  const parts = [
    name && `${name}:`,
    title,
    attached && `as ${attached.name}`,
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

function summary(steps: readonly StepReport[], paint: Paint): string {
  const wrong = steps.filter(({ asExpected }) => !asExpected).length;
  const all = counted(steps.length, "step");
  if (wrong === 0) return paint("green", `${all} ran as expected.`);
  return paint("red", `${grouped(wrong)} of ${all} did not run as expected.`);
}
