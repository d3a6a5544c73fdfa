import { expect, test } from "vitest";
import type { Step } from "../scenario/scenario.ts";
import { sessionFor, solidity } from "../testing/index.ts";
import type { Input } from "../values/value.ts";
import type { StepReport } from "./types.ts";

const session = await sessionFor({
  "Echo.sol": solidity(`contract Echo {
    struct Note { address who; uint n; }
    function number(uint n) external pure returns (uint) { require(n != 13, "unlucky"); return n; }
    function small(uint8 n) external pure returns (uint8) { return n; }
    function who(address a) external pure returns (address) { return a; }
    function text(string calldata s) external pure returns (string memory) { return s; }
    function texts(string[] calldata s) external pure returns (string[] memory) { return s; }
    function numbers(uint[] calldata ns) external pure returns (uint[] memory) { return ns; }
    function note(Note calldata n) external pure returns (Note memory) { return n; }
    function data(bytes calldata b) external pure returns (bytes memory) { return b; }
    function word(bytes32 b) external pure returns (bytes32) { return b; }
    function count(bytes[] calldata all) external pure returns (uint) { return all.length * all[0].length; }
    function pick(uint) external pure returns (uint) { return 1; }
    function pick(bytes32) external pure returns (uint) { return 2; }
    function nothing(uint) external {}
  }`),
});

const DIGEST = `0x${"ab".repeat(32)}`;
const call = (name: string, arg: Input, keep?: string): Step => ({
  call: `e.${name}`,
  args: [arg],
  keep,
});

/** The first of `steps` is step 2. */
async function last(...steps: Step[]): Promise<StepReport | undefined> {
  return (await session.run([{ deploy: "Echo", as: "e" }, ...steps])).steps.at(-1);
}

test.each<[string, Input]>([
  ["number", "7"],
  ["who", "e"],
  ["who", "0x1111111111111111111111111111111111111111"],
  ["text", 'a, "b"'],
  ["text", "$d"],
  ["text", `bob signs ${DIGEST}`],
  ["texts", ["$d", "x, y"]],
  ["numbers", ["1", "2"]],
  ["note", { who: "bob", n: "3" }],
  ["data", "0x01ff"],
])("the result of %s(%j) is passed on as it is", async (name, value) => {
  expect(await last(call(name, value, "d"), call(name, "$d", "again"))).toMatchObject({
    title: `e.${name}($d)`,
    returns: value,
    kept: "again",
  });
});

test.each<[string, Input, Input]>([
  ["numbers", ["1", "$d"], ["1", "7"]],
  ["numbers", "$d, $d", ["7", "7"]],
  ["note", { who: "bob", n: "$d" }, { who: "bob", n: "7" }],
  ["note", "(bob, $d)", { who: "bob", n: "7" }],
  ["small", "$d", "7"],
  ["text", "costs $d", "costs $d"],
  ["text", "$other", "$other"],
  ["texts", "$other", ["$other"]],
  ["count", `bob signs ${DIGEST}, Erin signs ${DIGEST}`, "130"],
])("with 7 kept, %s(%j) returns %j", async (name, arg, returns) => {
  expect((await last(call("number", "7", "d"), call(name, arg)))?.returns).toEqual(returns);
});

test("a deployment may still be called `$d`", async () => {
  expect((await last({ deploy: "Echo", as: "$d" }, call("who", "$d")))?.returns).toBe("$d");
});

test("a result chooses among overloads by its type", async () => {
  expect((await last(call("word", DIGEST, "d"), call("pick", "$d")))?.returns).toBe("2");
});

test("a kept address has a balance", async () => {
  const report = await last(call("who", "bob", "a"), { balance: "$a" });
  expect(report).toMatchObject({ title: "balance of bob", returnsText: "100 ether" });
});

test("an expectation means the result from before its own step", async () => {
  const again: Step = { call: "e.number", args: ["8"], keep: "d", expect: { returns: "$d" } };
  expect((await last(call("number", "7", "d"), again))?.mismatch).toBe("Expected 7, but got 8.");
});

test("a name stands for its newest result, also after the list has changed", async () => {
  const [first, second, use] = [
    call("number", "1", "d"),
    call("number", "2", "d"),
    call("number", "$d"),
  ];
  expect((await last(first, second, use))?.returns).toBe("2");
  expect((await last(first, use))?.returns).toBe("1");
  expect((await last(use))?.message).toContain("No earlier step keeps its result as `$d`.");
});

test.each<[Step[], string]>([
  [
    [call("number", "1", "d"), call("number", "13", "d"), call("number", "$d")],
    "Argument `n` of `number`: `$d` has no value, because step 3 failed.",
  ],
  [
    [call("nothing", "1", "d")],
    "`nothing` returns nothing, so there is no result to keep as `$d`.",
  ],
  [[call("number", "1", "total"), call("number", "$totl")], "Did you mean `$total`?"],
  [
    [call("number", "1", "d"), call("who", "$d")],
    "`$d`, from step 2, is a number, not an address.",
  ],
  [[call("number", "1", "d"), call("numbers", "$d")], "For a list of one, write `[$d]`."],
  [[call("number", "300", "d"), call("small", "$d")], "`300` does not fit in uint8"],
  [
    [call("who", "bob", "d"), { call: "e.nothing", args: ["1"], value: "$d" }],
    "The ether to send: `$d`, from step 2, is an address",
  ],
  [[call("who", "e", "d"), { call: "$d.number", args: ["1"] }], "Call the contract by its name."],
  [
    [call("data", "0x01", "d"), call("data", "bob signs $d")],
    "The digest to sign: `$d` has 1 byte, not 32.",
  ],
  [[call("text", DIGEST, "d"), call("data", "bob signs $d")], "is a string, not bytes."],
  [
    [call("data", "bob signs 0x0102")],
    "The digest to sign: `0x0102` has the wrong length: 2 bytes, not 32.",
  ],
  [[call("data", "bob signs $d")], "The digest to sign: No earlier step keeps"],
  [[call("data", "bob signs")], "The digest is missing"],
  [
    [call("data", `zoe signs ${DIGEST}`)],
    "The signer must be alice, bob, carol, dave or erin, not `zoe`.",
  ],
  [[call("word", `bob signs ${DIGEST}`)], "A signature has 65 bytes, and this takes 32."],
])("%j does not fit: %s", async (steps, message) => {
  const report = await last(...steps);
  expect(report?.misfit).toBe(true);
  expect(report?.message).toContain(message);
});
