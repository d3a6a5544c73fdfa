import { TreeFragment, type ChangedRange, type Parser, type Tree } from "@lezer/common";

/** One replacement, in offsets of the text before the edit, as Monaco reports it. */
export interface TextChange {
  readonly rangeOffset: number;
  readonly rangeLength: number;
  readonly text: string;
}

/** The syntax tree of a changing text. Each parse reuses what the edit left alone. */
export class IncrementalTree {
  tree: Tree;
  private fragments: readonly TreeFragment[];

  constructor(
    private readonly parser: Parser,
    text: string,
  ) {
    this.tree = parser.parse(text);
    this.fragments = TreeFragment.addTree(this.tree);
  }

  /** `text` is the result of all the `changes`, which may come in any order. */
  update(text: string, changes: readonly TextChange[]): void {
    const reusable = TreeFragment.applyChanges(this.fragments, changedRanges(changes));
    this.tree = this.parser.parse(text, reusable);
    this.fragments = TreeFragment.addTree(this.tree, reusable);
  }
}

function changedRanges(changes: readonly TextChange[]): ChangedRange[] {
  let shift = 0;
  return changes
    .toSorted((a, b) => a.rangeOffset - b.rangeOffset || a.rangeLength - b.rangeLength)
    .map(({ rangeOffset: fromA, rangeLength, text }) => {
      const fromB = fromA + shift;
      shift += text.length - rangeLength;
      return { fromA, toA: fromA + rangeLength, fromB, toB: fromB + text.length };
    });
}
