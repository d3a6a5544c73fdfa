// No type says that a number is a time, so it counts as one where its name and its size both say so.
import { printTime } from "../../../chain/values/index.ts";

/** From 2014 to 2100. */
const [EARLIEST, LATEST] = [1_400_000_000, 4_102_444_800];
const TIME_WORD =
  /^(now|times?|timestamps?|deadlines?|dates?|at|until|since|after|due|start(s|ed)?|end(s|ed)?|begins?|opens|closes|closing|expir\w+|unlocks?|release|cliff|eta|updated|created|finish)$/;

export function looksLikeTime(value: string): boolean {
  return /^\d{10}$/.test(value) && Number(value) >= EARLIEST && Number(value) <= LATEST;
}

/** `endsAt`, `unlock_time[bob]`, `block.timestamp`. Its last word decides, so `startPrice` is none. */
export function namesTime(name: string): boolean {
  const words = name
    .replace(/\[.*?\]|\(.*\)/g, "")
    .split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean);
  const meant = words.at(-1) === "Of" ? words.slice(0, -1) : words;
  const [before = "", last = ""] = ["", ...meant].slice(-2).map((word) => word.toLowerCase());
  return (
    TIME_WORD.test(last) ||
    (before === "last" && /^(claim|update|call|draw|visit|seen|paid)$/.test(last))
  );
}

export function timeIn(name: string, value: string): number | undefined {
  return looksLikeTime(value) && namesTime(name) ? Number(value) : undefined;
}

/** The contents of a place, with each time in it as a date. */
export function withDates(name: string, contents: string): string {
  if (timeIn(name, contents) !== undefined) return printTime(Number(contents));
  return contents.replace(
    /"(?:\\.|[^"\\])*"|(\w+): (\d{10})\b/g,
    (whole, field?: string, value?: string) =>
      field && value && timeIn(field, value) !== undefined
        ? `${field}: ${printTime(Number(value))}`
        : whole,
  );
}
