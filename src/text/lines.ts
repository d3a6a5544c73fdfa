/** Lines and columns count from 1. Columns count UTF-16 units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions in one text. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    for (const lineBreak of text.matchAll(/\r\n?|\n/g)) {
      this.starts.push(lineBreak.index + lineBreak[0].length);
    }
  }

  get count(): number {
    return this.starts.length;
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle + 1) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.startOf(low + 1) + 1 };
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** The line without its line break. */
  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/[\r\n]+$/, "");
  }
}

/** The range of fewest lines that holds `line`. */
export function narrowestAround<Range extends { readonly first: number; readonly last: number }>(
  ranges: readonly Range[],
  line: number,
): Range | undefined {
  return ranges
    .filter(({ first, last }) => first <= line && line <= last)
    .toSorted((a, b) => a.last - a.first - (b.last - b.first))[0];
}
