import { describe, expect, test, vi } from "vitest";
import { validateScenario } from "../scenario/index.ts";
import { solidity, sourceFiles } from "../testing/index.ts";
import { search } from "./search.ts";
import { searchFiles, wrongSteps } from "./testing.ts";

const flow = (members: string) => ({ "main.flow": `contract C {\n${members}\n}` });
const deploy = { deploy: "C" };

const JAR = flow(`
  sweets : map address => nat
  invariant fair(who : address) := sweets[who] <= 600
  transaction add(n : nat): only when n <= 400; n --> sweets[msg.sender]
  transaction never(): only when sweets[msg.sender] = 700`);

test("a finding is an ordinary scenario, shrunk, that fails at its last step", async () => {
  const { found } = await searchFiles(JAR);
  expect(found).toMatchObject({
    kind: "invariant",
    message: "The invariant C.fair is broken for who = alice.",
  });
  const steps = found?.scenario.steps ?? [];
  const amounts = steps.flatMap((step) => ("call" in step ? [Number(step.args?.[0])] : []));
  expect([amounts.length, amounts[0]! + amounts[1]!]).toEqual([2, 601]);
  expect(validateScenario("found", JSON.parse(JSON.stringify(found?.scenario)))).toEqual({
    ok: true,
    value: found?.scenario,
  });
  expect(await wrongSteps(JAR, steps)).toEqual([3]);
});

test("a seed and a count of calls settle the result", async () => {
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => searchFiles(JAR, { seed })),
  );
  expect(again).toEqual(first);
  expect(other?.tried).not.toBe(first?.tried);
});

test("with nothing found, it tells the count and what never succeeded, and builds nothing", async () => {
  const text = JAR["main.flow"].replace("<= 400", "<= 600 - sweets[msg.sender]");
  const build = vi.fn();
  const request = { files: [{ name: "main.flow", text }], steps: [], seed: 1, calls: 3000 };
  expect(await search(request, { build })).toEqual({
    ok: true,
    value: { tried: 3000, neverSucceeded: ["C.never"], invariants: ["C.fair"] },
  });
  expect(build).not.toHaveBeenCalled();
});

describe("it works out", () => {
  test.each([
    [
      "an argument from a comparison",
      "transaction go(x : nat): if x * 3 + 7 = 1000003 { bad := true }",
      [{ call: "C.go", args: ["333332"] }],
    ],
    [
      "a text",
      'transaction go(word : string): if word = "open sesame" { bad := true }',
      [{ call: "C.go", args: ["open sesame"] }],
    ],
    [
      "an exact payment",
      "pot : ether\ntransaction go(): only when msg.value / 7 = 12345; msg.value --> pot; bad := true",
      [{ call: "C.go", value: "86415 wei" }],
    ],
    [
      "a plain payment from another account",
      "pot : ether\nowner : address\non create(): owner := msg.sender\non receive(): msg.value --> pot; bad := msg.sender != owner",
      [{ send: "C", from: "bob" }],
    ],
    [
      "a wait to the second",
      "due : nat\non create(): due := now + 7 days\ntransaction go(): bad := now = due",
      [{ wait: 604_799 }, { call: "C.go" }],
    ],
    [
      "a count that only nearness leads to",
      "n : nat\ntransaction up(): 1 --> n; bad := n = 25\ntransaction reset(): n := 0",
      Array.from({ length: 25 }, () => ({ call: "C.up" })),
    ],
    [
      "a value that only an event tells",
      `good : map nat => bool
       event Issued(code : nat)
       transaction issue(): var code := nat(keccak256(block.number)) % 999983; good[code] := true; emit Issued(code)
       transaction use(code : nat): bad := good[code]`,
      [{ call: "C.issue" }, { call: "C.use", args: [expect.stringMatching(/^\d{4,}$/)] }],
    ],
    [
      "a commitment, from its later test",
      `seal : bytes32
       transaction commit(h : bytes32): seal := h
       transaction reveal(n : nat): bad := keccak256(n, msg.sender) = seal`,
      [
        { call: "C.commit", args: [expect.stringMatching(/^0x/)] },
        expect.objectContaining({ call: "C.reveal" }),
      ],
    ],
    [
      "a signature",
      "transaction go(sig : bytes): bad := signer(keccak256(7), sig) != msg.sender",
      [expect.objectContaining({ args: [expect.stringMatching(/^0x\w{130}$/)] })],
    ],
    [
      "the shortest list, and a case by its name",
      "enum Mode { Off, On }\ntransaction go(xs : list nat, mode : Mode): bad := length(xs) > 1 and mode = Mode.On",
      [{ call: "C.go", args: [["0", "0"], "On"] }],
    ],
    [
      "a fault beside a loop that large numbers make endless",
      "transaction go(n : nat) { var sum := 0\n for i in 0..n { i --> sum }\n bad := sum = 45 }",
      [{ call: "C.go", args: ["10"] }],
    ],
  ])("%s", async (_, members, steps) => {
    const { found } = await searchFiles(flow(`bad : bool\ninvariant good := not bad\n${members}`));
    expect(found?.scenario.steps).toEqual([deploy, ...steps]);
  });
});

test("it calls what a contract has deployed", async () => {
  const { found } = await searchFiles(
    {
      "main.flow": `contract Kid { age : nat
        invariant young := age < 3
        transaction grow(n : nat): n --> age }
      contract C { kids : list Kid
        transaction make(): new Kid() --> kids }`,
    },
    { steps: [{ deploy: "C" }] },
  );
  expect(found?.scenario.steps).toEqual([
    deploy,
    { call: "C.make" },
    { call: "Kid#1.grow", args: ["3"] },
  ]);
});

describe("from a scenario", () => {
  const SAFE = flow(`
    seal : bytes32
    isOpen : bool
    taken : nat
    invariant modest := taken < 5
    on create(h : bytes32): seal := h
    view sealOf(n : nat) returns bytes32 := keccak256(n)
    transaction open(key : nat): only when keccak256(key) = seal; isOpen := true
    transaction take(n : nat): only when isOpen; taken := n`);
  const opening = [
    { deploy: "C", as: "spare", args: [`0x${"00".repeat(32)}`] },
    { call: "spare.sealOf", args: ["918273645"], keep: "seal" },
    { call: "spare.take", args: ["1"], expect: { fails: true } },
    { deploy: "C", as: "safe", from: "bob", args: ["$seal"] },
    { call: "safe.open", args: ["918273645"], name: "the key", points: 2 },
  ];

  test("it goes on from a point that it could not reach, and drops what is not needed", async () => {
    const { found } = await searchFiles(SAFE, { steps: opening });
    expect(found?.scenario.steps).toEqual([
      { deploy: "C", as: "safe", from: "bob", args: [expect.stringMatching(/^0x/)] },
      { call: "safe.open", args: ["918273645"] },
      { call: "safe.take", args: ["5"] },
    ]);
  });

  test("its own steps may be the finding, unless they expect the break", async () => {
    const taking = { call: "safe.take", args: ["9"] };
    expect(await searchFiles(SAFE, { steps: [...opening, taking], calls: 1 })).toMatchObject({
      tried: 0,
      found: { kind: "invariant" },
    });
    const steps = [...opening, { ...taking, expect: { broken: ["safe.modest"] } }];
    expect(await searchFiles(SAFE, { steps, calls: 500 })).not.toHaveProperty("found");
  });
});

describe("in Solidity", () => {
  const file = (members: string) => ({
    "main.sol": solidity(`contract C { uint256 n; ${members} }`),
  });
  const set = "function set(uint256 x) external { n = x / 3; }";
  test.each([
    [
      "function invariant_small() external view returns (bool) { return n != 4115; }",
      "The invariant C.invariant_small is broken.",
      [
        { call: "C.set", args: ["12345"] },
        { call: "C.invariant_small", expect: { returns: true } },
      ],
    ],
    [
      'function echidna_small() external view { require(n < 2, "big"); }',
      "The invariant C.echidna_small is broken, since it fails. big",
      [
        { call: "C.set", args: ["6"] },
        { call: "C.echidna_small", expect: { fails: false } },
      ],
    ],
    [
      "function test() external view { assert(n < 2); }",
      "An assertion fails in `C.test()` from alice.",
      [{ call: "C.set", args: ["6"] }, { call: "C.test" }],
    ],
  ])("%s", async (member, message, steps) => {
    const { found } = await searchFiles(file(set + member));
    expect(found).toEqual({
      kind: "invariant",
      message,
      scenario: { version: 1, steps: [deploy, ...steps] },
    });
    expect(await wrongSteps(file(set + member), found?.scenario.steps)).toEqual([3]);
  });

  test("a Psamathe invariant is watched beside it, with its total", async () => {
    const files = {
      "main.flow": `interface Gate { view isOpen() returns bool }
        contract C { type Star is fungible asset nat
          stars : Star
          gate : address
          on create(g : address): gate := g
          invariant few := total Star < 3
          transaction add(n : nat): only when Gate(gate).isOpen(); new Star(n) --> stars }`,
      "door.sol": solidity(
        "contract Door { bool public isOpen; function open() external { isOpen = true; } }",
      ),
    };
    const steps = [{ deploy: "Door" }, { deploy: "C", args: ["Door"] }];
    const { found } = await searchFiles(files, { steps });
    expect(found?.scenario.steps).toEqual([
      ...steps,
      { call: "Door.open" },
      { call: "C.add", args: ["3"] },
    ]);
  });
});

test.each([
  ["contract C { x : nut }", [], "Line 1 of main.flow has an error."],
  ["var x := 1", [], "There is no contract to search."],
  ["contract C { on create(): revert }", [], "The search found no way to deploy `C`."],
  [
    "contract C { on create(): revert }",
    [deploy],
    "Step 1 cannot deploy `C`. Its constructor fails.",
  ],
  ["contract D {}", [deploy], "Step 1 cannot deploy `C`. There is no contract `C` to deploy."],
])("it refuses %s", async (text, steps, message) => {
  const report = await search(
    { files: sourceFiles({ "main.flow": text }), steps, seed: 1 },
    { build: vi.fn() },
  );
  expect(report).toEqual({ ok: false, message: expect.stringContaining(message) });
});
