import { describe, expect, test } from "vitest";
import { checkProgram } from "./check-program.ts";

function codesOf(text: string): string[] {
  return checkProgram(text).diagnostics.map(({ code }) => code);
}

function messagesOf(text: string): string[] {
  return checkProgram(text).diagnostics.map(({ code, message }) => `${code}: ${message}`);
}

function repeated(count: number, part: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => part(index)).join(separator);
}

describe("one diagnostic does not hide another", () => {
  test("code that never runs, and what a reference is left with", () => {
    const text = `type Seed is asset nat
      transformer stock(bag : list Seed) {
        new Seed(1) --> bag
        if now = 0 { revert; return }
      }
      var bag : list Seed
      stock(bag)`;
    expect(codesOf(text)).toEqual(["unreachable-code", "asset-lost"]);
  });

  test.each([
    "var n := same(min(1))",
    "var found := 1 in single(1, 2)",
    "consume <-[ 1 ]-- min(1)",
  ])("an earlier error, and %s", (statement) => {
    const text = `transformer same[A](x : A) -> y : A { y := x }\nvar a := missing\n${statement}`;
    expect(codesOf(text)).toEqual(["unknown-name", "type-mismatch"]);
  });

  test("a syntax error, and an error in another routine", () => {
    const text = `transformer first() { 1 -> consume }\ntransformer second(cash : ether) { pass }`;
    expect(codesOf(text)).toEqual(["syntax", "asset-lost"]);
  });
});

describe("limits", () => {
  const parameters = (count: number): string =>
    `transformer wide(${repeated(count, (index) => `p${index} : nat`, ", ")}) { pass }`;
  const calls = (depth: number): string =>
    `transformer f0() { pass }\n${repeated(depth, (index) => `transformer f${index + 1}() { f${index}() }`)}`;
  const lambdas = (depth: number): string =>
    `var f0 := \\n : nat . n\n${repeated(depth, (index) => `var f${index + 1} := \\n : nat . f${index}(n) + f${index}(n)`)}`;
  const instances = (count: number): string =>
    `type Box[A] is { item : A }\n${repeated(count, (index) => `var b${index} : Box[{ f${index} : nat }]`)}`;

  test.each([
    [parameters, 64, 65, "There can be at most 64 parameters."],
    [calls, 48, 49, "Calls can be nested at most 48 deep."],
    [lambdas, 5, 12, "This lambda is too large once the lambdas inside it are written out."],
    [
      instances,
      2000,
      2001,
      "This program uses generics with more than 2000 sets of type arguments.",
    ],
  ])(
    "%# is accepted within its limit and refused beyond it",
    (program, within, beyond, message) => {
      expect(messagesOf(program(within))).toEqual([]);
      expect(messagesOf(program(beyond))).toEqual([`limit: ${message}`]);
    },
  );

  test("a mistake inside deeply nested generic calls is found once", () => {
    const call = `${"same(".repeat(40)}min(1)${")".repeat(40)}`;
    const text = `transformer same[A](x : A) -> y : A { y := x }\nvar n := ${call}`;
    expect(codesOf(text)).toEqual(["type-mismatch"]);
  });
});
