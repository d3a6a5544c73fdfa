import { type Tree, TreeFragment } from "@lezer/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, type TextEdit } from "../../text/diagnostic.ts";
import { parse } from "./parse.ts";
import { parser } from "./parser.ts";
import { parseStrictly } from "./run-parser.ts";
import { fixtureFiles, programsIn } from "../testing/fixtures.ts";
import { tokenize } from "./tokens.ts";

const RUNS = { seed: 1, numRuns: 400 };

const valid = fixtureFiles("syntax", "grammar").flatMap(programsIn);
const broken = fixtureFiles("syntax", "errors").flatMap(programsIn);
const programs = [...valid, ...broken].map(({ text }) => text);
const words = new Set(programs.flatMap(tokenize).map(({ text }) => text));
const piece = fc.constantFrom("", " ", "\n", "/*", "*/", "//", '"', ...words);

function editOf(text: string): fc.Arbitrary<TextEdit> {
  return fc.tuple(fc.nat(text.length), fc.nat(6), piece).map(([from, length, inserted]) => ({
    span: { from, to: Math.min(text.length, from + length) },
    text: inserted,
  }));
}

const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.array(piece, { maxLength: 30, size: "max" }).map((pieces) => pieces.join(" ")),
  fc
    .constantFrom(...programs)
    .chain((text) => editOf(text).map((edit) => applyEdits(text, [edit]))),
);

test("any text gives a file, and errors that lie within the text", () => {
  const property = fc.property(anyText, (text) => {
    const spans = parse(text).diagnostics.flatMap((error) =>
      [error, ...(error.related ?? []), ...(error.fix?.edits ?? [])].map(({ span }) => span),
    );
    expect(spans.filter(({ from, to }) => from < 0 || from > to || to > text.length)).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test("no text is repaired or skipped without an error", () => {
  const refused = anyText.filter((text) => typeof parseStrictly(text) === "number");
  fc.assert(
    fc.property(refused, (text) => parse(text).diagnostics.length > 0),
    RUNS,
  );
});

function nodesOf(tree: Tree): string[] {
  const nodes: string[] = [];
  tree.iterate({ enter: ({ name, from, to }) => void nodes.push(`${name} ${from} ${to}`) });
  return nodes;
}

// Lezer's recovery from an error depends on what it could reuse, so this holds for valid texts.
test("an incremental parse equals a fresh one", () => {
  // Small buffers make Lezer reuse small nodes, which tries more boundaries.
  const eager = parser.configure({ bufferLength: 16 });
  const text = valid.map((program) => program.text).join("\n");
  const original = eager.parse(text);
  const reparse = (old: Tree, now: string, from: number, toA: number, toB: number) => {
    const changes = [{ fromA: from, toA, fromB: from, toB }];
    return eager.parse(now, TreeFragment.applyChanges(TreeFragment.addTree(old), changes, 0));
  };
  const property = fc.property(editOf(text), (edit) => {
    const edited = applyEdits(text, [edit]);
    fc.pre(typeof parseStrictly(edited) !== "number");
    const { from, to } = edit.span;
    const end = from + edit.text.length;
    const tree = reparse(original, edited, from, to, end);
    expect(nodesOf(tree)).toEqual(nodesOf(eager.parse(edited)));
    expect(nodesOf(reparse(tree, text, from, end, to))).toEqual(nodesOf(original));
  });
  fc.assert(property, { ...RUNS, numRuns: 100 });
});
