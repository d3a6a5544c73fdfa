import { expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import type { Member } from "./ast.ts";
import { MAX_ERRORS } from "./limits.ts";
import { parse } from "./parse.ts";

function membersOf(text: string): readonly Member[] {
  const [contract] = parse(text).file.declarations;
  return contract?.kind === "contract" ? contract.members : [];
}

test("a broken statement is unreadable, and its neighbours are read", () => {
  const text = "a --> b\nc --> var d : ?\ne --> f";
  expect(parse(text).file.script?.statements).toMatchObject([
    { kind: "flow" },
    {
      kind: "invalid",
      span: { from: text.indexOf("c"), to: text.indexOf("\ne") },
      declares: [{ text: "d" }],
      mentions: ["c", "var", "d"],
    },
    { kind: "flow" },
  ]);
});

test("a broken head takes its body with it, and no other member", () => {
  const members = membersOf(`contract Till {
    transaction pay(n : ?):
      n --> paid
      emit Paid(n)
    paid : nat
  }`);
  expect(members).toMatchObject([
    { kind: "invalid", declares: [{ text: "pay" }] },
    { kind: "field", name: { text: "paid" } },
  ]);
});

test("a broken statement in a nested block leaves the rest of its routine", () => {
  const members = membersOf(`contract Till {
    transaction pay():
      if open { a --> ? }
      pass
  }`);
  const branch = { kind: "if", whenTrue: { statements: [{ kind: "invalid" }] } };
  expect(members).toMatchObject([{ body: { statements: [branch, { kind: "pass" }] } }]);
});

test("a common mistake is read as repaired, with the offsets of the original text", () => {
  const text = "a -> b\nc -> d";
  const at = (name: string) => ({ span: { from: text.indexOf(name), to: text.indexOf(name) + 1 } });
  expect(parse(text).file.script?.statements).toMatchObject([
    { kind: "flow", source: at("a"), destination: at("b") },
    { kind: "flow", source: at("c"), destination: at("d") },
  ]);
});

test("separate mistakes each get an error, and their fixes apply together", () => {
  const text = "a -> b\nvar s = 1\nrevert('no')\nc --[ 1 -> d";
  const edits = parse(text).diagnostics.flatMap(({ fix }) => fix?.edits ?? []);
  expect(applyEdits(text, edits)).toBe('a --> b\nvar s := 1\nrevert("no")\nc --[ 1 ]-> d');
});

test("errors stop at a limit, and declarations before them are kept", () => {
  const { file, diagnostics } = parse(`type Coin is nat\n${"a --> ?\n".repeat(200)}`);
  expect(diagnostics).toHaveLength(MAX_ERRORS);
  expect(file.declarations[0]).toMatchObject({ kind: "type", name: { text: "Coin" } });
});

test("a routine may be named require", () => {
  expect(parse("transformer require(b : bool) { }\nrequire(true)").diagnostics).toEqual([]);
});
