import { readdirSync, readFileSync } from "node:fs";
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
  .filter((path) => /^[^/]+\/[^/]+\.flow$/.test(path));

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
  expect([lines[0]?.trim(), lines.at(-1)?.trim()]).toEqual([`// ${flow}`, "b = sum;"]);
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
