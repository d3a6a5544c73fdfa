import { expect, test } from "vitest";
import { checkFiles } from "../chain/build/check-workspace.ts";
import { CONSTRUCT_NAMES, type Construct } from "./constructs.ts";
import { missingConstructs } from "./uses.ts";

const HELPER = "transformer twice(n : nat) returns nat {\n var m := n + n\n return m\n}";

function missingIn(text: string): Construct[] {
  const { diagnostics, programs } = checkFiles([
    { name: "a.flow", text },
    { name: "helper.flow", text: HELPER },
  ]);
  if (!programs) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  const answer = {
    files: ["a.flow"],
    deployed: text.includes("contract A") ? ["A"] : [],
    called: ["f"],
  };
  return missingConstructs(
    CONSTRUCT_NAMES,
    programs.map(({ program }) => program),
    answer,
  );
}

function used(text: string): Construct[] {
  const missing = missingIn(text);
  return CONSTRUCT_NAMES.filter((name) => name !== "no new" && !missing.includes(name));
}

const program = (members: string, head = "transaction") => `import "helper.flow"
interface Other { transaction poke() }
contract A {
  type Coin is fungible consumable asset nat
  type Seat is unique immutable asset nat
  type Cash is erc20 at 0x00000000000000000000000000000000000000aa
  type Art is erc721 at 0x00000000000000000000000000000000000000bb
  enum Mood { Glad, Sad }
  event Done()
  n : nat
  ns : list nat
  ms : list nat
  coins : Coin
  seats : set Seat
  cash : Cash
  art : set Art
  pot : ether
  mood : Mood
  isOn : bool
  transformer next(k : nat) returns nat { return k + 1 }
  private transaction reset() { n := 0 }
  ${head} f() {
    ${members}
  }
}`;

const STATEMENTS: [Construct, string][] = [
  ["flow", "ns --> ms"],
  ["new", "new Coin(1) --> coins"],
  ["consume", "coins --> consume"],
  ["copy", "copy(ns) --> ms"],
  ["filter", "ns --[ any k such that k > 1 ]-> ms"],
  ["stage", "ns --> next() --> ms"],
  ["only when", "only when n > 1"],
  ["if", "if n > 1 { n := 0 }"],
  ["for", "for k in ns { n := k }"],
  ["try", "try { n := 1 } catch { n := 2 }"],
  ["revert", 'revert("no")'],
  ["var", "var k := n; n := k"],
  ["return", "return"],
  ["now", "n := now"],
  ["bool", "isOn := true"],
  ["enum", "mood := Mood.Sad"],
  ["private", "reset()"],
  ["transformer", "n := next(n)"],
  ["emit", "emit Done()"],
  ["payment of ether", "pot --> msg.sender.balance"],
  ["call of another contract", "Other(msg.sender).poke()"],
  ["erc20", "cash --> Cash[msg.sender]"],
  ["erc721", "art --> Art[msg.sender]"],
  ["import", "n := twice(n)"],
  ["asset", "new Seat(1) --> seats"],
  ["fungible", "new Coin(1) --> coins"],
  ["unique", "new Seat(1) --> seats"],
  ["immutable", "new Seat(1) --> seats"],
  ["consumable", "coins --> consume"],
];

test.each(STATEMENTS)("`%s` counts only where it can run", (construct, statement) => {
  expect(used(program(statement))).toContain(construct);
  expect(used(program(statement, "private transaction"))).toEqual([]);
  expect(used(program(`n := 1 // ${statement}`))).toEqual([]);
});

test.each<[string, Construct[]]>([
  ["view v() returns nat := 1", ["view"]],
  ['view v() returns string := "try { } catch { }"', ["view"]],
  ["n : nat\n invariant small := n < 5", ["invariant"]],
  ["n : nat\n invariant early := n < now", ["now", "invariant"]],
  ["pot : ether\n on receive() { msg.value --> pot }", ["flow", "on receive"]],
  ["n : nat\n on create() { only when n = 0 }", ["only when"]],
])("%s uses just what it says", (members, constructs) => {
  expect(used(`contract A {\n${members}\n}`)).toEqual(constructs);
});

test.each([
  "return; try { n := 1 } catch { pass }",
  "if false { try { n := 1 } catch { pass } }",
  "try { pass } catch { n := 1 }",
])("%s is no use of `try`", (statement) => {
  expect(used(program(statement))).not.toContain("try");
});

test("a helper's code does not count", () => {
  expect(used(program("n := twice(n)"))).toEqual(["import"]);
});

test("a contract counts once a check or the answer deploys it", () => {
  const b = "contract B { transaction f() { only when 1 = 1 } }\n";
  expect(used(`${b}contract A { }`)).toEqual([]);
  expect(used(`${b}contract A { b : B\n on create() { new B() --> b } }`)).toContain("only when");
});

test("the script counts", () => {
  expect(used("var n := 1\nonly when n = 1")).toEqual(["only when", "var"]);
});

test("`no new` is about what the routines that are called lead to", () => {
  const making = "new Coin(1) --> coins";
  expect(missingIn(program(making))).toContain("no new");
  expect(missingIn(program("reset()").replace("{ n := 0 }", `{ ${making} }`))).toContain("no new");
  expect(missingIn(program(making).replace("f()", "other()"))).not.toContain("no new");
});
