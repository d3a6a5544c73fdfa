import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { checkProgram, emitSolidity } from "../index.ts";

function emit(source: string) {
  const { program, diagnostics } = checkProgram(source);
  if (!program) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return emitSolidity(program);
}

const EXAMPLES = new URL("../../../examples/", import.meta.url);

const examples = readdirSync(EXAMPLES, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /^[^/]+\/[^/]+\.flow$/.test(path))
  .toSorted()
  // Several folders have a copy of the same token.
  .filter(
    (path, index, all) => all.findIndex((other) => basename(other) === basename(path)) === index,
  );

test.each(examples)("%s reads as recorded", async (path) => {
  const [folder, file] = path.replace(/\.flow$/, "").split("/");
  const { text } = emit(readFileSync(new URL(path, EXAMPLES), "utf8"));
  await expect(text).toMatchFileSnapshot(
    `fixtures/${folder === file ? file : `${folder}-${file}`}.sol.snap`,
  );
});

test("the line map leads from a flow to what it became", () => {
  const flow = "a --[ n ]-> b";
  const source = `contract C {\n  a : nat\n  b : nat\n  transaction f(n : nat): ${flow}\n}`;
  const { text, lineMap } = emit(source);
  const range = lineMap.find(({ span }) => source.slice(span.from, span.to) === flow);
  const lines = text.split("\n").slice((range?.first ?? 0) - 1, range?.last);
  expect([lines[0]?.trim(), lines.at(-1)?.trim()]).toEqual([
    `// ${flow}`,
    "unchecked { b = before + n; } // checked above",
  ]);
});

describe("a contract pays only for what it uses", () => {
  const withView = (view: string) =>
    emit(`contract C {
      type Coin is fungible asset nat
      members : set address
      pot : Coin
      fund : ether
      transaction join(): msg.sender --> members
      transaction mint(n : nat): new Coin(n) --> pot
      ${view}
    }`).text;

  test.each([
    ["an array", "address[] items;", "view all() returns set address := members"],
    ["a size", "uint256 size;", "view count() returns nat := total members"],
    ["a counter", "_totalCoin", "view supply() returns nat := total Coin"],
    [
      "a way to be paid",
      "receive()",
      'transaction ask(a : address): call(a, "") yields ether --> fund',
    ],
    [
      "a watch on balances",
      "balanceOf",
      'type Usd is erc20 at 0x1; transaction ask(a : address): call(a, "")',
    ],
    ["a lock", "transient", "transaction pay(): fund --> msg.sender.balance"],
  ])("%s", (_, code, use) => {
    expect(withView("")).not.toContain(code);
    expect(withView(use)).toContain(code);
  });
});

test.each([
  ["view f(a : list string, b : nat) returns nat := b", false],
  ["view f(a : list list list nat) returns nat := total a", true],
  ["on create(a : list { names : list string }): only when total a > 0", true],
  ["event Seen(a : list list string)", false],
  ["event Seen(a : list list list string)", true],
])("whether `%s` is too deep for solc's default pipeline", (member, isTooDeep) => {
  expect(emit(`contract C {\n  ${member}\n}`).viaIR).toBe(isTooDeep);
});

describe("state", () => {
  const declarations = (members: string) =>
    [...emit(`contract C {\n${members}\n}`).text.matchAll(/^ {4}(.*) private (.*);/gm)].map(
      ([, type, rest]) => `${type} ${rest}`,
    );

  test("is immutable only where the constructor's own statements alone change it", () => {
    expect(
      declarations(`a : nat\n b : nat\n c : nat\n d : string
        on create(n : nat): a := n; b := n; d := "d"; setC()
        private transaction setC(): c := a * 2
        transaction setB(n : nat): b := n`),
    ).toEqual(["uint256 immutable a", "uint256 b", "uint256 c", "string d"]);
  });

  test("has its small fields side by side", () => {
    expect(declarations("a : bool\n b : string\n c : address\n d : bytes32\n e : uint64")).toEqual([
      "bool a",
      "address c",
      "uint64 e",
      "string b",
      "bytes32 d",
    ]);
  });

  test.each([
    ["{ a : bool, n : nat, b : address }", "PackedR r"],
    ["{ a : bool, b : address, n : nat }", "R r"],
  ])("has a struct of its own only for a record that would waste a slot: %s", (record, field) => {
    expect(declarations(`type R is ${record}\n r : R`)).toEqual([field]);
  });

  test.each([
    ["msg.value --> pot; paid := true", "uint96 pot"],
    ["msg.value --> pot", "uint256 pot"],
  ])("is narrowed only to share a slot with what is used with it: %s", (body, pot) => {
    const members = `pot : ether\n paid : bool\n transaction pay(): ${body}`;
    expect(declarations(members)).toContain(pot);
    const limitsEther = emit(`contract C {\n${members}\n}`).text.includes("type(uint96).max");
    expect(limitsEther).toBe(pot === "uint96 pot");
  });
});

test("errors are one for each sentence, and named apart", () => {
  const { text } = emit(`contract C {
    a : nat
    b : nat
    c : nat
    transaction f(n : nat): a --[ n ]-> consume
    transaction g(): a --[ 3 ]-> consume
    transaction h(n : nat): a --[ n ]-> var kept : nat
    transaction i(): only when a + b > c and a + c > b and b + c > a and a * b * c > 0
  }`);
  expect([...text.matchAll(/^error (\w+)/gm)].map(([, name = ""]) => name).toSorted()).toEqual([
    "NotEnoughInAForConsume",
    "NotEnoughInAForKept",
    "PreconditionOfI",
    "ProductTooLarge",
    "SumTooLarge",
  ]);
});

test.each([
  ["7 days", "7 days"],
  ["1 hour", "1 hours"],
  ["2 * 1.5 weeks", "2 * 1.5 weeks"],
  ["1e18", "1e18"],
  ["21_000", "21_000"],
  ["2 ** 128", "2 ** 128"],
  ["007", "7"],
  ["7 / 2", "3"],
  ["1000000000 * (1e9 + 0)", "1 ether"],
])("the number %s is written %s", (number, solidity) => {
  const { text } = emit(`contract C { view f() returns nat := ${number} }`);
  expect(text).toContain(`return ${solidity};`);
});

test("invariants, and what only they use, leave no trace in the plain build", () => {
  const program = (extra: string) => `contract Club {
  type Star is fungible consumable asset nat
  stars : map address => Star
  members : set address
  private view rank(who : address) returns nat := stars[who] / 10
  transaction award(to : address, n : nat): new Star(n + rank(to)) --> stars[to]
  transaction join(): msg.sender --> members
${extra}
}`;
  const invariants = `private view sum() returns nat {
    var sum := 0
    for entry in stars { entry.value --> sum }
    for member in members { rank(member) --> sum }
    try { return sum + total Star } catch { return 0 }
  }
  invariant summed := sum() >= total stars
  invariant ranked(who : address) := rank(who) < 9`;
  expect(emit(program(invariants)).text).toBe(emit(program("")).text);
});
