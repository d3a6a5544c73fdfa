import fc from "fast-check";
import { expect, test } from "vitest";
import {
  listSplices,
  mergeTexts,
  movedSpan,
  spliceList,
  spliceText,
  textSplices,
} from "./splices.ts";

const SEEDED = { seed: 1, numRuns: 500 };
const text = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n", "🫘", "🫙"), maxLength: 30 });

test("the splices lead from one text to the other, and part no character", () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const splices = textSplices(before, after);
      expect(spliceText(before, splices)).toBe(after);
      expect(splices.filter(({ insert }) => /\p{Surrogate}/u.test(insert))).toEqual([]);
    }),
    SEEDED,
  );
});

test("and from one list to the other", () => {
  const list = fc.array(fc.nat(3));
  fc.assert(
    fc.property(list, list, (before, after) => {
      expect(spliceList(before, listSplices(before, after, Object.is))).toEqual(after);
    }),
    SEEDED,
  );
});

test("keys that two people type anywhere are all kept, in their order", () => {
  const places = fc.array(fc.nat(40), { maxLength: 6 });
  const typed = (base: string, at: number[], keys: string) =>
    at
      .reduce((all, place, index) => all.toSpliced(place, 0, keys[index]!), Array.from(base))
      .join("");
  fc.assert(
    fc.property(fc.stringMatching(/^[ab ]{0,30}$/), places, places, (base, ours, theirs) => {
      const [first, second] = [typed(base, ours, "123456"), typed(base, theirs, "UVWXYZ")];
      const merged = mergeTexts(base, first, second);
      expect([merged?.replace(/[U-Z]/g, ""), merged?.replace(/\d/g, "")]).toEqual([first, second]);
    }),
    SEEDED,
  );
});

test.each([
  ["the same key at the same place", "a|b", "ax|b", "ax|b", "axx|b"],
  ["the same replacement", "one", "two", "two", "two"],
  ["a key inside a deletion", "abcdef", "af", "abcXdef", "aXf"],
  ["deletions that overlap", "abcdef", "adef", "abf", "af"],
  ["two replacements of one word", "(one)", "(1)", "(I)", undefined],
])("merges %s", (_, base, first, second, merged) => {
  expect([mergeTexts(base, first, second), mergeTexts(base, second, first)]).toEqual([
    merged,
    merged,
  ]);
});

test("a span follows edits on both sides of it", () => {
  const [before, after] = ["one\ntwo\nthree\n", "new\n\none\ntwo\nthree +\n"];
  const { from, to } = movedSpan({ from: 4, to: 7 }, textSplices(before, after));
  expect([from, after.slice(from, to)]).toEqual([9, "two"]);
  expect(movedSpan({ from: 4, to: 7 }, textSplices(before, "one\n"))).toEqual({ from: 4, to: 4 });
});

test("texts that differ everywhere count as one stretch", () => {
  const lines = (word: string) =>
    Array.from({ length: 5000 }, (_, at) => `${word}${at}${word}`).join("\n");
  expect(textSplices(lines("a"), lines("b"))).toHaveLength(1);
});
