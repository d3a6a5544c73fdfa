import type { Mark } from "./grade-answers.ts";

/** What a spreadsheet would take for a formula. Some drop the spaces before it. */
const FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;

export function marksCsv(marks: readonly Mark[]): string {
  const rows = marks.map(({ name, passed, points, of, feedback }) =>
    [textCell(name), passed, points, of, textCell(feedback)].join(),
  );
  const csv = ["name,passed,points,of,feedback", ...rows, ""].join("\r\n");
  // Excel reads UTF-8 only after a byte-order mark.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}

function textCell(text: string): string {
  const plain = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(plain) ? `"${plain.replaceAll('"', '""')}"` : plain;
}
