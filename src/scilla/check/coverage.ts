// Maranget's usefulness: is there a value that a row of patterns matches, and no earlier row does?
import type { Pattern } from "../core.ts";
import type { Constructor } from "../types/types.ts";

type Row = readonly Pattern[];

const ANY: Pattern = { kind: "any" };

/** The search can take exponential time, so it is given up after looking at this many patterns. */
const MOST_WORK = 20_000_000;

export class TooComplex extends Error {}

/** One search, with one allowance of work, for all the questions about a match. */
export class Coverage {
  private work = 0;

  /** A value that `pattern` matches and none of `earlier` does, as a pattern. */
  uncovered(earlier: readonly Pattern[], pattern: Pattern = ANY): Pattern | undefined {
    return this.search(
      earlier.map((each) => [each]),
      [pattern],
    )?.[0];
  }

  private search(rows: readonly Row[], wanted: Row): Row | undefined {
    this.work += (rows.length + 1) * (wanted.length + 1);
    if (this.work > MOST_WORK) throw new TooComplex();
    if (rows.some((row) => row.every(({ kind }) => kind === "any"))) return undefined;
    const [head, ...rest] = wanted;
    if (!head) return [];
    if (head.kind === "constructor") return this.searchIn(head.constructor, rows, wanted);

    const used = new Set(
      rows.flatMap(([first]) => (first?.kind === "constructor" ? first.constructor : [])),
    );
    const all = [...used][0]?.of.constructors ?? [];
    const missing = all.find((constructor) => !used.has(constructor));
    if (all.length > 0 && !missing) {
      for (const constructor of all) {
        const found = this.searchIn(constructor, rows, wanted);
        if (found) return found;
      }
      return undefined;
    }
    const found = this.search(
      rows.flatMap(([first, ...others]) => (first?.kind === "any" ? [others] : [])),
      rest,
    );
    return (
      found && [
        missing ? { kind: "constructor", constructor: missing, args: anyArguments(missing) } : ANY,
        ...found,
      ]
    );
  }

  /** Among the values whose first column is made by `constructor`. */
  private searchIn(constructor: Constructor, rows: readonly Row[], wanted: Row): Row | undefined {
    const open = ([first = ANY, ...rest]: Row): Row[] => {
      if (first.kind === "any") return [[...anyArguments(constructor), ...rest]];
      return first.constructor === constructor ? [[...first.args, ...rest]] : [];
    };
    const found = this.search(rows.flatMap(open), open(wanted).flat());
    const { length } = constructor.fields;
    return (
      found && [
        { kind: "constructor", constructor, args: found.slice(0, length) },
        ...found.slice(length),
      ]
    );
  }
}

function anyArguments({ fields }: Constructor): Pattern[] {
  return fields.map(() => ANY);
}

export function printPattern(pattern: Pattern, isArgument = false): string {
  if (pattern.kind === "any") return "_";
  const { constructor, args } = pattern;
  const text = [
    constructor.name.replace(/.*\./, ""),
    ...args.map((each) => printPattern(each, true)),
  ].join(" ");
  return isArgument && args.length > 0 ? `(${text})` : text;
}
