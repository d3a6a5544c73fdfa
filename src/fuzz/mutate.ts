import type { Diagnostic } from "../text/diagnostic.ts";
import type { Random } from "../chain/search/random.ts";

const FLOW = /-->|\]->|<--|<-\[/;
const QUANTITIES = ["any ", "one ", "nonempty ", "empty ", ""];
const MODIFIERS = ["asset ", "consumable ", "unique ", "immutable ", "fungible "];

function isFlow(line: string): boolean {
  return FLOW.test(line) && !/[{}]\s*$/.test(line);
}

/** One small change, which takes a program to the edge of the rules or just past it. */
export function mutate(random: Random, text: string): string {
  const lines = text.split("\n");
  const flows = lines.flatMap((line, index) => (isFlow(line) ? [index] : []));
  const [at, other] = [random.any(flows), random.any(flows)];
  const replaced = (pattern: RegExp, by: (found: string) => string): string | undefined => {
    const found = random.any([...text.matchAll(pattern)]);
    return (
      found && text.slice(0, found.index) + by(found[0]) + text.slice(found.index + found[0].length)
    );
  };
  const swapped = (a: number, b: number): string =>
    lines
      .with(a, lines[b] ?? "")
      .with(b, lines[a] ?? "")
      .join("\n");
  return (
    random.attempt<string>([
      [3, () => at !== undefined && lines.toSpliced(at, 1).join("\n")],
      [2, () => at !== undefined && lines.toSpliced(at, 0, lines[at] ?? "").join("\n")],
      [2, () => at !== undefined && swapped(at, flows.includes(at + 1) ? at + 1 : (other ?? at))],
      [
        1,
        () => replaced(/\b(?:break|continue)$/gm, () => random.pick(["break", "continue", "pass"])),
      ],
      [1, () => replaced(/\.at\(0\)/g, () => "")],
      [1, () => replaced(/ yields \w+/g, () => random.pick(["", " yields ether"]))],
      [0.5, () => replaced(/\b(?:payable|reentrant) /g, () => "")],
      [1, () => replaced(/ --> /g, () => ` --[ ${random.pick(["0", "1"])} ]-> `)],
      [1, () => replaced(/(?<=-> )[^>{}\n]*$/gm, () => "consume")],
      [1, () => replaced(/--\[ [^[\]]* \]->/g, () => "-->")],
      [3, () => replaced(/\b(?:any|one|nonempty|empty|every) /g, () => random.pick(QUANTITIES))],
      [2, () => replaced(/ : (?!any )/g, (found) => found + random.pick(QUANTITIES))],
      [
        2,
        () =>
          replaced(/\b(?:asset|consumable|unique|immutable|fungible) /g, (found) =>
            random.pick(["", found + random.pick(MODIFIERS), random.pick(MODIFIERS)]),
          ),
      ],
    ]) ?? text
  );
}

/**
 * Drops each flow out of what the checker says has already moved. If the checker is wrong about
 * that, the program that is left loses an asset.
 */
export function trustChecker(text: string, diagnostics: readonly Diagnostic[]): string {
  const moves = diagnostics.filter(({ code }) => code === "use-after-move");
  const blamed = new Set(moves.map(({ span }) => text.slice(0, span.from).split("\n").length - 1));
  return text
    .split("\n")
    .filter((line, index) => !(blamed.has(index) && isFlow(line)))
    .join("\n");
}

const DEBRIS = [
  "(",
  ")",
  "[",
  "]",
  "{",
  "}",
  '"',
  "/*",
  "\\",
  ":",
  ";",
  ".",
  "\n",
  "-->",
  "_",
  "new ",
  "total ",
  " yields ",
  "reentrant ",
  "\u0000",
  "\ud800",
  "→",
  "0x",
  "9".repeat(90),
];

/** Changes that take no notice of the grammar. */
export function garble(random: Random, text: string): string {
  let pieces = text.split(/(\W)/).filter((piece) => piece !== "");
  for (let count = random.between(1, 4); count > 0; count--) {
    const at = random.between(0, pieces.length);
    const from = random.between(0, pieces.length);
    const words = pieces.filter((piece) => /\w/.test(piece));
    const word = pieces.findIndex((piece, index) => index >= at && /\w/.test(piece));
    pieces =
      random.attempt<string[]>([
        [1, () => pieces.toSpliced(at, random.between(1, 12))],
        [1, () => pieces.toSpliced(at, 0, random.pick(DEBRIS))],
        [1, () => pieces.toSpliced(at, 0, ...pieces.slice(from, from + random.between(1, 30)))],
        [6, () => word >= 0 && pieces.with(word, random.pick(words))],
      ]) ?? pieces;
  }
  return pieces.join("");
}
