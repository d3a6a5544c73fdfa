import { expect, test } from "vitest";
import type { Expression, Statement } from "./ast.ts";
import { expressionAsType } from "./expression-as-type.ts";
import { parse } from "./parse.ts";

function statement(text: string): Statement | undefined {
  const { file, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  return file.script?.statements[0];
}

function expression(text: string): Expression {
  const read = statement(`return ${text}`);
  if (read?.kind !== "return" || !read.value) throw new Error(`${text} is no expression`);
  return read.value;
}

function shapeOf(text: string): string {
  return JSON.stringify(statement(text), (key, value: unknown) => {
    if (key === "span") return undefined;
    return typeof value === "bigint" ? String(value) : value;
  });
}

const named = (text: string) => ({ kind: "named", name: { text } });

test.each([
  ["a → b", "a --> b"],
  ["a[! x s.t. x ≠ 1] --> b", "a[one x such that x != 1] --> b"],
  ["only when !(a == b)", "only when not a = b"],
  ["only when a not in b", "only when not (a in b)"],
  ["var m : map nat ==> multiset nat", "var m : map nat => list nat"],
  ["var f := λx : nat . { a ↦ x }", "var f := \\x : nat . { a |-> x }"],
  ["x := if c { a } else { b }", "x := if c then a else b"],
  ["x := {}", "x := emptyval"],
  ["x := 2.5 gwei", "x := 2_500_000_000"],
])("%s means %s", (spelling, plain) => {
  expect(shapeOf(spelling)).toBe(shapeOf(plain));
});

test("a backward flow lists its stages in the order that elements pass them", () => {
  expect(statement("d <-- second <-- first <-[ 1 ]-- s")).toMatchObject({
    backwards: true,
    source: { text: "s" },
    selector: { kind: "value", value: { value: 1n } },
    stages: [{ text: "first" }, { text: "second" }],
    destination: { value: { text: "d" } },
  });
});

test("strings lose their escapes", () => {
  expect(expression(String.raw`"a\"\\\n\té"`)).toMatchObject({ value: 'a"\\\n\té' });
});

test("a statement's span leaves out its semicolon and comment", () => {
  expect(statement("a --> b ; // all")?.span).toEqual({
    file: "main.flow",
    from: 0,
    to: "a --> b".length,
  });
});

test("a declaration keeps the /// lines above it", () => {
  const { file } = parse("/// A till.\ncontract Till {\n  /// So\n  /// far.\n  paid : nat\n}");
  expect(file.declarations).toMatchObject([{ doc: "A till.", members: [{ doc: "So\nfar." }] }]);
});

test("new takes a qualified type and type arguments, with or without a call", () => {
  const type = { ...named("Pair"), owner: { text: "C" }, args: [named("A"), named("B")] };
  expect(expression("new C.Pair[A, B](1)")).toMatchObject({ type, args: [{ value: 1n }] });
  expect(expression("new C.Pair[A, B]")).toMatchObject({ kind: "new", type });
});

test.each([
  ["Coin", named("Coin")],
  ["C.Coin", { ...named("Coin"), owner: { text: "C" } }],
  ["Box[Box[Gem]]", { ...named("Box"), args: [{ ...named("Box"), args: [named("Gem")] }] }],
  ["Pair[A, B]", { ...named("Pair"), args: [named("A"), named("B")] }],
  ["Box[{ id : nat }]", { ...named("Box"), args: [{ kind: "record" }] }],
])("the operand of total %s spells a type", (text, type) => {
  const total = expression(`total ${text}`);
  expect(total.kind === "total" && expressionAsType(total.operand)).toMatchObject(type);
});

test.each(["m[1]", "a.b.c", "f(x)", "m[a][b]"])("%s spells no type", (text) => {
  expect(expressionAsType(expression(text))).toBeUndefined();
});
