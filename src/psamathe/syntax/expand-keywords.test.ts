import { buildParser } from "@lezer/generator";
import { expect, test } from "vitest";
import { expandKeywords } from "./expand-keywords.ts";
import type { Keyword } from "./keywords.ts";

const GRAMMAR = `
  @top Program { kw<"skip"> Name }
  Name { identifier }
  @skip { " " }
  @tokens { identifier { @asciiLetter+ } }`;
const RESERVED: Keyword = { isReserved: true, style: "control", roles: [] };

function parserWith(keywords: Record<string, Keyword>) {
  const grammar = expandKeywords(GRAMMAR, new Map(Object.entries(keywords)));
  return buildParser(grammar, { warn: () => {} }).configure({ strict: true });
}

test("the table decides whether a keyword can be a name", () => {
  expect(() => parserWith({ skip: RESERVED }).parse("skip skip")).toThrow("No parse");
  const contextual = parserWith({ skip: { ...RESERVED, isReserved: false } });
  expect(contextual.parse("skip skip").topNode.firstChild?.name).toBe("skip");
});

test("a keyword without a style has no node", () => {
  const parser = parserWith({ skip: { isReserved: false, style: undefined, roles: [] } });
  expect(parser.parse("skip x").topNode.firstChild?.name).toBe("Name");
});

test("a word that only the grammar or only the table has stops the build", () => {
  expect(() => parserWith({})).toThrow('"skip", which is not in keywords.ts');
  expect(() => parserWith({ skip: RESERVED, loop: RESERVED })).toThrow('keyword "loop"');
});
