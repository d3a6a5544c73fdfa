import { describe, expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import { diagnose, service } from "./service.ts";

const program = (body: string) => `enum Side { Yes, No }
contract Poll {
  enum State {
    Open,
    Closed
  }
  type Coin is fungible asset nat
  state : State
  pot : Coin
  count : nat
  votes : list nat
  voters : set address

  transaction run(n : nat):
    ${body}
}`;

/** `‸` marks the cursor. */
function at(marked: string): [string, number] {
  return [marked.replace("‸", ""), marked.indexOf("‸")];
}
const inBody = (body: string) => at(program(body));
const labels = (text: string, offset: number) =>
  service.complete(text, offset).items.map(({ label }) => label);

test.each([
  ["‸for v in votes { pass }", "each element"],
  ["for v i‸n votes { pass }", "each element"],
  ["for i in 0.‸.n { pass }", "counts from"],
  ["for i in 0..n { ‸break }", "Leaves the loop"],
  ["for i in 0..n { ‸continue }", "Ends this round"],
  ["for v in votes { count := ‸v }", "The loop's variable"],
  ["count := 2 *‸* n", "to the power"],
  ["count := 7 d‸ays", "86,400 seconds"],
  ["count := ‸7 days", "`7 days` is 604,800."],
  ["count := 2.5‸e3", "`2.5e3` is 2,500."],
  ["count := votes.‸at(0)", "counted from 0"],
  ["count := block.‸chainid", "this chain"],
  ["count := ‸sqrt(n)", "square root"],
  ["count := ‸nat(state)", "does not fit"],
  ["state := ‸State(n)", "The case with this number"],
  ["state := State.‸Open", "Case 0 of `State`, and so its default."],
])("hover in %j says %j", (body, sentence) => {
  expect(service.hover(...inBody(body))?.paragraphs.join(" ")).toContain(sentence);
});

test("the new words are explained as names where they are names", () => {
  const [text, offset] = inBody("var for := 1\n    var days := for\n    count := ‸days + for");
  expect(diagnose(text)).toEqual([]);
  expect(service.hover(text, offset)).toMatchObject({ code: "days : nat" });
  expect(service.hover(text, offset)?.paragraphs.join()).not.toContain("unit");
  expect(labels(...inBody("var for := 1\n    count := for + ‸"))[0]).toBe("for");
});

test("quantities in a loop are those of its fixed point, and hinted once", () => {
  const [text, offset] = inBody(`var held : Coin
    for i in 0..n {
      for j in 0..n {
        ‸held --> pot
        pot --[ 1 ]-> held
      }
    }
    held --> pot`);
  expect(diagnose(text)).toEqual([]);
  expect(service.hover(text, offset)?.paragraphs[0]).toBe(
    "Quantity here: `any`, and `empty` after this flow.",
  );
  expect(service.hints(text).map(({ label }) => label)).toEqual([
    "held: any → empty",
    "held: empty → nonempty",
    "held: any → empty",
  ]);
});

describe("completion", () => {
  test.each([
    ["state := State.‸", ["Open", "Closed"]],
    ["state := Poll.State.‸", ["Open", "Closed"]],
    ["only when Side.‸", ["Yes", "No"]],
    ["count := votes.‸", ["at"]],
    ["count := voters.‸", []],
    ["count := block.‸", ["timestamp", "number", "chainid"]],
    ["for ‸", []],
    ["if true { for v‸ }", []],
    ["pass\n  enum ‸", []],
    ["pass\n  enum Step { ‸ }", []],
    ["pass\n  enum Step {\n    First,\n    S‸\n  }", []],
  ])("%j offers exactly %j", (body, expected) => {
    expect(labels(...inBody(body))).toEqual(expected);
  });

  test.each([
    ["‸", ["for", "for range"]],
    ["for v in votes { if v > 1 { ‸ } }", ["break", "continue"]],
    ["for v in ‸", ["votes"]],
    ["for i in 0..‸", ["n"]],
    ["for v in votes {\n      count := ‸\n    }", ["v"]],
    ["for v in votes {\n      ‸\n    }", ["v"]],
    ["count := ‸", ["mulDiv", "hash", "nat", "address", "State", "Side"]],
    ["count := 7 d‸", ["days", "and"]],
    ["var s : ‸", ["State", "Side"]],
    ["pass\n  e‸", ["enum"]],
  ])("%j offers %j among others", (body, some) => {
    expect(labels(...inBody(body))).toEqual(expect.arrayContaining(some));
  });

  test("a loop's variable is gone after the loop", () => {
    expect(labels(...inBody("for v in votes { pass }\n    count := ‸"))).not.toContain("v");
  });
});

test.each([
  ["count := mulDiv(1, 2, ‸", "c"],
  ["count := votes.at(‸", "position"],
  ['var s := concat("a", "b", ‸', "…"],
  ["state := State(‸", "number"],
  ["state := Poll.State(‸", "number"],
  ["count := uint16(‸", "value"],
])("signature help in %j points at %j", (body, parameter) => {
  const help = service.signature(...inBody(body));
  const span = help?.parameters[help.active];
  expect(span && help.label.slice(span.from, span.to)).toBe(parameter);
});

test.each([
  ["for voter in voters { only when ‸voter != msg.sender }", /\bvoter\b/g],
  ["state := State.‸Closed", /Closed/g],
  ["state := ‸State(nat(Poll.State.Open))", /State/g],
])("definition and rename in %j find %s", (body, name) => {
  const [text, offset] = inBody(body);
  expect(service.definition(text, offset)?.from).toBe(text.search(name));
  const edits = service.rename(text, offset, "other");
  expect(edits.ok && applyEdits(text, edits.value)).toBe(text.replaceAll(name, "other"));
});

test("a case cannot take the name of another", () => {
  expect(service.rename(...inBody("state := State.‸Closed"), "Open").ok).toBe(false);
});

test("the outline lists an enum's cases, and enums and loops fold", () => {
  const text = program("for v in votes {\n      pass\n    }");
  expect(service.outline(text)[0]).toMatchObject({
    detail: "enum",
    children: [{ name: "Yes", kind: "case" }, { name: "No" }],
  });
  const lineOf = (offset: number) => text.slice(0, offset).split("\n").length;
  expect(service.folds(text).map(({ from }) => lineOf(from))).toEqual([2, 3, 14, 15]);
});

test("all of a diagnostic's fixes are offered", () => {
  const [text, offset] = inBody("votes[‸n] --> count");
  const fixed = service
    .fixes(text, { from: offset, to: offset })
    .map(({ edits }) => applyEdits(text, edits));
  expect(fixed.length).toBeGreaterThan(1);
  expect(fixed[0]).toContain("votes.at(n)");
});

test("a jump is offered only in a loop", () => {
  expect(labels(...inBody("for v in votes { pass }\n    if n > 1 { ‸ }"))).not.toContain("break");
});
