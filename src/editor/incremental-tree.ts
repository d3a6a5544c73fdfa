import { Tree, TreeFragment, type ChangedRange, type Parser } from "@lezer/common";
import { withinStack } from "../text/within-stack.ts";

/** One replacement, in offsets of the text before the edit, as Monaco reports it. */
export interface TextChange {
  readonly rangeOffset: number;
  readonly rangeLength: number;
  readonly text: string;
}

/** The syntax tree of a changing text. Each parse reuses what the edit left alone. */
export class IncrementalTree {
  tree = Tree.empty;
  private fragments: readonly TreeFragment[] = [];

  constructor(
    private readonly parser: Parser,
    text: string,
  ) {
    this.settle(text);
  }

  /** `text` is the result of all the `changes`, which may come in any order. */
  update(text: string, changes: readonly TextChange[]): void {
    this.parse(text, TreeFragment.applyChanges(this.fragments, changedRanges(changes)));
  }

  /** Parses afresh: what was misread beside an error could outlive that error by being reused. */
  settle(text: string): void {
    this.parse(text, []);
  }

  private parse(text: string, reusable: readonly TreeFragment[]): void {
    const tree = withinStack(() => this.parser.parse(text, reusable));
    this.tree = tree ?? Tree.empty;
    this.fragments = tree ? TreeFragment.addTree(tree, reusable) : [];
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
