import type { EmittedProgram, SourceFile } from "../../../chain/index.ts";
import type { LineRange } from "../../../psamathe/solidity/output.ts";
import type { SpanInAnyFile } from "../../../text/diagnostic.ts";
import { Lines, narrowestAround } from "../../../text/lines.ts";
import type { Span } from "../../../text/span.ts";

export type Side = "source" | "solidity";

/** A piece of a program, and each piece of Solidity that it became. */
export interface Link extends Readonly<Record<Side, readonly Span[]>> {
  /** The file that the piece is in: the program's own, or one that it imports. */
  readonly file?: string;
}

const NO_LINK: Link = { source: [], solidity: [] };

/**
 * The narrowest link at `offset` in the Solidity, or in the text of `source`. A whole contract is too
 * wide to count.
 */
export function linkAt(
  program: EmittedProgram,
  side: Side,
  offset: number,
  source: SourceFile = program,
): Link {
  const { name, plain } = program;
  const fileOf = ({ file = name }: SpanInAnyFile): string => file;
  const isSame = (a: Span, b: Span): boolean =>
    a.from === b.from && a.to === b.to && fileOf(a) === fileOf(b);
  const lines = new Lines(plain.text);
  const ranges = plain.lineMap.filter(
    ({ span }) => !plain.contracts.some((contract) => isSame(contract.span, span)),
  );
  const found =
    side === "source"
      ? atSourceOffset(
          ranges.filter(({ span }) => fileOf(span) === source.name),
          new Lines(source.text),
          offset,
        )
      : narrowestAround(ranges, lines.positionAt(offset).line);
  if (!found) return NO_LINK;
  return {
    file: fileOf(found.span),
    source: [found.span],
    solidity: ranges
      .filter(({ span }) => isSame(span, found.span))
      .map(({ first, last }) => ({ from: lines.startOf(first), to: lines.startOf(last + 1) - 1 })),
  };
}

function atSourceOffset(
  ranges: readonly LineRange[],
  lines: Lines,
  offset: number,
): LineRange | undefined {
  const { line } = lines.positionAt(offset);
  const starting = ranges.filter(({ span }) => lines.positionAt(span.from).line === line);
  // In the indentation, or in a comment at the end, the cursor still means what is on its line.
  const start = Math.min(...starting.map(({ span }) => span.from));
  const end = Math.max(...starting.map(({ span }) => span.to));
  const anchor = starting.length > 0 ? Math.min(Math.max(offset, start), end) : offset;
  return ranges
    .filter(({ span }) => span.from <= anchor && anchor <= span.to)
    .toSorted((a, b) => a.span.to - a.span.from - (b.span.to - b.span.from))[0];
}
