// Checks each piece of code in the Psamathe column of docs/from-solidity.md, inside one contract.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkProgram } from "./check-program.ts";

const page = readFileSync(new URL("../../../docs/from-solidity.md", import.meta.url), "utf8");
const snippets = page
  .split("\n")
  .flatMap((row) => [...(row.split(/(?<!\\)\|/)[2] ?? "").matchAll(/`([^`]+)`/g)])
  .map(([, code = ""]) => code.replaceAll("\\|", "|"));

// What the snippets refer to. Where the page declares one of these, it must do so in the same words.
const DECLARATIONS = [
  "interface Bank { payable transaction deposit(); transaction withdraw(n : nat) }",
  "interface Market { transaction buy(price : nat) }",
  "contract Child { on create(n : nat): pass }",
];
const MEMBERS = [
  "type Bid is { who : address, price : nat }",
  "enum Phase { Open, Closed }",
  "type Coin is fungible consumable asset nat",
  "type Deed is unique asset nat",
  "constant USD : address := 0x1000000000000000000000000000000000000001",
  "constant ART : address := 0x1000000000000000000000000000000000000002",
  "type Usd is erc20 at USD",
  "type Art is erc721 at ART",
  "event Paid(to : address indexed, amount : nat)",
  "owner : address",
  "phase : Phase",
  "xs : list nat",
  "members : set address",
  "scores : map address => nat",
  "pot : ether",
  "children : list Child",
  "wallets : map address => Coin",
  "deeds : linking address <=> set Deed",
  "till : Usd",
  "gallery : set Art",
];
const PARAMETERS =
  "to : address, n : nat, i : nat, data : bytes, digest : bytes32, signature : bytes";

function programWith(declarations: readonly string[], members: readonly string[]): string {
  const body = [...new Set([...MEMBERS, ...members])];
  return [...new Set([...declarations, ...DECLARATIONS]), "contract Sample {", ...body, "}"].join(
    "\n",
  );
}

/** The problems of the code as a declaration, a member, a type, a statement and a value: none if it is right as one of them. */
function problemsOf(code: string): string[][] {
  const inBody = (body: string) =>
    programWith([], [`transaction sample(${PARAMETERS}) {\n${body}\n}`]);
  const problems = [
    programWith([code], []),
    programWith([], [code]),
    programWith([], [`sample : ${code}`]),
    inBody(code),
    inBody(`var value := ${code}`),
  ].map((text) =>
    checkProgram(text, "main.flow", [{ name: "shared.flow", text: "" }]).diagnostics.map(
      ({ message }) => message,
    ),
  );
  return problems.some((each) => each.length === 0) ? [] : problems;
}

test("the snippets are found, and a wrong one would be noticed", () => {
  expect(snippets).toContain("map address => nat");
  for (const wrong of ["mapping(address => nat)", "pot --[ n ]-> to", "msg.value --[ n ]-> pot"])
    expect(problemsOf(wrong)).not.toEqual([]);
});

test.each(snippets)("%s", (code) => {
  expect(problemsOf(code)).toEqual([]);
});
