import { expect, test } from "vitest";
import { MAX_NESTING } from "../../text/limits.ts";
import { MAX_CHAIN, MAX_LENGTH } from "./limits.ts";
import { parse } from "./parse.ts";

const codesOf = (text: string) => parse(text).diagnostics.map(({ code }) => code);

test("a file may be 1 MB long, and no longer", () => {
  expect(codesOf(" ".repeat(MAX_LENGTH))).toEqual([]);
  expect(codesOf(" ".repeat(MAX_LENGTH + 1))).toEqual(["limit"]);
});

test.each([
  ["parentheses", (n: number) => `x := ${"(".repeat(n)}1${")".repeat(n)}`],
  ["blocks", (n: number) => "if a { ".repeat(n) + "}".repeat(n)],
  ["negations", (n: number) => `x := ${"not ".repeat(n)}a`],
  ["lets", (n: number) => `x := ${"let a := 1 in ".repeat(n)}a`],
  ["types", (n: number) => `type T is ${"list ".repeat(n)}nat`],
])("%s nest up to the limit", (_, nested) => {
  expect(codesOf(nested(MAX_NESTING))).toEqual([]);
  expect(codesOf(nested(MAX_NESTING + 1))).toEqual(["limit"]);
  expect(codesOf(nested(10_000))).toEqual(["limit"]);
});

test.each([
  ["sums", (n: number) => `x := 1${" + 1".repeat(n)}`],
  ["fields", (n: number) => `x := a${".b".repeat(n)}`],
  ["else if", (n: number) => `if a { }${" else if a { }".repeat(n)}`],
  ["conditional values", (n: number) => `x := ${"if a then 1 else ".repeat(n)}2`],
  ["stages", (n: number) => `a${" --> f()".repeat(n)} --> b`],
])("%s chain up to the limit", (_, chain) => {
  expect(codesOf(chain(MAX_CHAIN))).toEqual([]);
  expect(codesOf(chain(MAX_CHAIN + 50))).toEqual(["limit"]);
  expect(codesOf(chain(10_000))).toEqual(["limit"]);
});

test("lists and bodies are no chains", () => {
  expect(codesOf(`[${"1, ".repeat(3000)}] --> xs\n${"pass\n".repeat(3000)}`)).toEqual([]);
});

test("brackets in strings and comments do not nest", () => {
  const brackets = "(".repeat(MAX_NESTING + 1);
  expect(codesOf(`revert("${brackets}") // ${brackets}`)).toEqual([]);
});
