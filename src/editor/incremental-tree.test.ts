import { Tree } from "@lezer/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import token from "../../examples/token/token.flow?raw";
import { parser } from "../psamathe/syntax/parser.ts";
import { applyEdits } from "../text/diagnostic.ts";
import { highlightsIn, type Highlight } from "../text/highlight.ts";
import { IncrementalTree, type TextChange } from "./incremental-tree.ts";

function edit(syntax: IncrementalTree, text: string, changes: readonly TextChange[]): string {
  const edited = applyEdits(
    text,
    changes.map((change) => ({
      span: { from: change.rangeOffset, to: change.rangeOffset + change.rangeLength },
      text: change.text,
    })),
  );
  syntax.update(edited, changes);
  return edited;
}

function colours(tree: Tree): Highlight[] {
  return highlightsIn(tree, { from: 0, to: tree.length });
}

function nodes(tree: Tree): string[] {
  const found: string[] = [];
  tree.iterate({ enter: ({ name, from, to }) => void found.push(`${name} ${from} ${to}`) });
  return found;
}

function subtrees(tree: Tree): Tree[] {
  return tree.children.flatMap((child) =>
    child instanceof Tree ? [child, ...subtrees(child)] : [],
  );
}

test("a statement typed key by key ends as the tree of a fresh parse", () => {
  let text = token.repeat(5);
  const syntax = new IncrementalTree(parser, text);
  let rangeOffset = text.indexOf("emit Transfer", token.length * 2);
  for (const key of 'if amount > 9 { revert("too much") } /* why */\n    '.split("")) {
    text = edit(syntax, text, [{ rangeOffset: rangeOffset++, rangeLength: 0, text: key }]);
  }
  expect(nodes(syntax.tree)).toEqual(nodes(parser.parse(text)));
  expect(colours(syntax.tree)).toEqual(colours(parser.parse(text)));
});

test("the changes of several cursors may come last first", () => {
  const text = token.repeat(20);
  const syntax = new IncrementalTree(parser, text);
  const changes = [15, 2].map((copy) => ({
    rangeOffset: text.indexOf("amount ]", token.length * copy),
    rangeLength: "amount".length,
    text: "1_000 + amount",
  }));
  const edited = edit(syntax, text, changes);
  expect(colours(syntax.tree)).toEqual(colours(parser.parse(edited)));
});

test("an edit keeps most of the old tree", () => {
  const text = token.repeat(50);
  const syntax = new IncrementalTree(parser, text);
  const before = new Set(subtrees(syntax.tree));
  edit(syntax, text, [{ rangeOffset: text.indexOf("amount ]"), rangeLength: 0, text: "2 * " }]);
  const kept = subtrees(syntax.tree).filter((subtree) => before.has(subtree));
  expect(kept.length).toBeGreaterThan(before.size / 2);
});

test("after an error is made and mended, the colours are those of a fresh parse", () => {
  const original = token.repeat(8);
  const typos = fc.tuple(
    fc.nat(original.length),
    fc.constantFrom("{", "}", "(", "[", '"', "/*", ":", "--[", "\\"),
  );
  fc.assert(
    fc.property(typos, ([rangeOffset, typo]) => {
      const syntax = new IncrementalTree(parser, original);
      const broken = edit(syntax, original, [{ rangeOffset, rangeLength: 0, text: typo }]);
      syntax.settle(broken);
      edit(syntax, broken, [{ rangeOffset, rangeLength: typo.length, text: "" }]);
      expect(colours(syntax.tree)).toEqual(colours(parser.parse(original)));
    }),
    { seed: 1, numRuns: 15 },
  );
});

test.each([".b", "[0]", " + b", "("])(
  "a chain of 10,000 times %j costs colours at most",
  (link) => {
    const chain = link.repeat(10_000);
    const syntax = new IncrementalTree(parser, `var x := a${chain}`);
    const longer = edit(syntax, `var x := a${chain}`, [
      { rangeOffset: 10, rangeLength: 0, text: link },
    ]);
    expect(() => colours(syntax.tree)).not.toThrow();
    const mended = edit(syntax, longer, [
      { rangeOffset: 10, rangeLength: longer.length - 10, text: "" },
    ]);
    expect(colours(syntax.tree)).toEqual(colours(parser.parse(mended)));
  },
);
