import { expect, test } from "vitest";
import { checkProgram } from "../index.ts";
import { mapProgram } from "./map-program.ts";
import { printMermaid } from "./mermaid.ts";

function mapOf(text: string) {
  const { program, diagnostics } = checkProgram(text);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return mapProgram(program!);
}

function edgesOf(members: string): string[] {
  return mapOf(
    `contract A {\n  type Coin is fungible consumable asset nat\n${members}\n}`,
  ).edges.map(
    ({ routine, type, from, to, line, guards }) =>
      `${routine} ${line}: ${type} ${from} -> ${to}${guards.map((guard) => ` when ${guard}`).join("")}`,
  );
}

test("a place has no keys, and the conditions before a flow guard it", () => {
  expect(
    edgesOf(`  owner : address
  pots : map address => ether
  transaction put(): msg.value --> pots[msg.sender]
  transaction seize(who : address):
    only when msg.sender = owner
    pots[who] --> owner.balance
    only when who != owner`),
  ).toEqual([
    "put 5: ether msg.value -> pots[…]",
    "seize 8: ether pots[…] -> owner.balance when msg.sender = owner",
  ]);
});

test("it sees through locals, and each branch has its own condition", () => {
  expect(
    edgesOf(`  a : Coin
  b : Coin
  transaction move(keep : bool):
    a --> var held : Coin
    if keep { held --> b } else { held --> consume }`),
  ).toEqual(["move 7: Coin a -> b when keep", "move 7: Coin a -> consume when not keep"]);
});

test("a private routine counts for each public one that reaches it", () => {
  expect(
    edgesOf(`  a : Coin
  private transaction mint(n : nat):
    only when n < 9
    new Coin --[ n ]-> a
  transaction single(): mint(1)
  on create(): mint(5)`).toSorted(),
  ).toEqual([
    expect.stringMatching(/^on create 6: Coin new Coin -> a when .* < 9$/),
    expect.stringMatching(/^single 6: Coin new Coin -> a when .* < 9$/),
  ]);
});

test("an asset is followed into a record and out of it", () => {
  expect(
    edgesOf(`  type Box is consumable asset { cash : ether }
  box : any Box
  transaction pack_up(): new Box(msg.value) --> box
  transaction open():
    box --> var taken : Box
    taken.cash --> msg.sender.balance
    taken --> consume`).filter((edge) => edge.includes(": ether")),
  ).toEqual([
    expect.stringMatching(/^pack_up 5: ether msg.value -> box/),
    expect.stringMatching(/^open 8: ether box.* -> msg.sender.balance$/),
  ]);
});

test("a loop gives its edge once, and what is no asset gives none", () => {
  expect(
    edgesOf(`  a : Coin
  w : map nat => Coin
  count : nat
  transaction rain():
    for i in 0..9 { a --[ 1 ]-> w[i] }
    1 --> count`),
  ).toEqual(["rain 7: Coin a -> w[…]"]);
});

test("Mermaid gets a box for each contract, and a user's text as text", () => {
  const text = `contract A {
  pot : ether
  transaction put(word : string):
    only when word = "<b>|end"
    msg.value --> pot
}`;
  expect(printMermaid(mapOf(text)).split("\n")).toEqual([
    "flowchart LR",
    '  subgraph c1["A"]',
    '    p2["pot"]',
    "  end",
    '  p1(["msg.value"])',
    '  p1 -->|"put: ether<br>when word = #34;#60;b#62;#124;end#34;"| p2',
  ]);
});

test("a program with too many ways says that its map is not whole", () => {
  const levels = Array.from(
    { length: 24 },
    (_, n) =>
      `  private transaction p${n + 1}(x : nat): if x > ${n} { p${n}(x) } else { p${n}(x + 1) }`,
  );
  const { note } = mapOf(`contract A {
  a : ether
  b : ether
  private transaction p0(x : nat): a --[ x ]-> b
${levels.join("\n")}
  transaction go(x : nat): p24(x)
}`);
  expect(note).toContain("This map is not whole");
});

test.each([
  ["auth(owner)", "who = owner", "owner = owner"],
  ["auth(msg.sender)", "who = owner", "msg.sender = owner"],
  ["only when who = owner; who := msg.sender", "who = owner", "who = owner (before who changes)"],
  ["try { auth(who); return } catch { pass }", undefined, "the try on line 6 fails"],
])("after `%s`, the condition is told as it bears on the flow", (start, guard, condition) => {
  const { edges } = mapOf(`contract A {
  owner : address
  pot : ether
  private transaction auth(who : address): only when who = owner
  transaction take(who : address):
    ${start}
    pot --> who.balance
}`);
  expect(edges).toMatchObject([{ guards: guard ? [guard] : [], conditions: [condition] }]);
});
