import { expect, test } from "vitest";
import { emitWorkspace } from "../build/emit-workspace.ts";
import { openInInterpreter } from "../interpreter/open.ts";
import type { Step } from "../scenario/scenario.ts";
import { buildFiles, runFiles, solidity } from "../testing/index.ts";

function times(count: number, write: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => write(index));
}

/** Each of `depth` transformers lends its places to the one before it, in two other orders. */
function shuffling(type: string, width: number, depth: number, change: string): string {
  const names = times(width, (index) => `p${index}`);
  const head = (level: number): string =>
    `transformer t${level}(${names.map((name) => `${name} : ${type}`).join(", ")})`;
  const turned = [...names.slice(1), "p0"].join(", ");
  const swapped = ["p1", "p0", ...names.slice(2)].join(", ");
  return `${head(0)} { ${change} }
  ${times(depth, (level) => `${head(level + 1)} { t${level}(${turned}); t${level}(${swapped}) }`).join("\n")}
  contract C {
    ${names.map((name) => `${name} : ${type}`).join("\n")}
    transaction go() returns list nat:
      t${depth}(${names.join(", ")})
      return [${names.map((name) => `total ${name}`).join(", ")}]
  }`;
}

test.each([
  ["list nat", "1 --> p0"],
  ["set nat", "total p0 --> p0"],
  ["map nat => nat", "1 --> p0[0]"],
])("routines that pass on a %s in many orders stay small, and work", async (type, change) => {
  const [large] = emitWorkspace([
    { name: "c.flow", text: shuffling(type, 7, 20, change) },
  ]).programs;
  expect(large?.plain.text.length).toBeLessThan(200_000);

  const text = shuffling(type, 4, 4, change);
  const steps = [{ deploy: "C" }, { call: "C.go" }];
  const { session } = await openInInterpreter([{ name: "c.flow", text }]);
  const expected = (await session?.run(steps))?.steps[1]?.returnsText;
  expect(expected).toMatch(/^\[\d+, /);
  expect((await runFiles({ "c.flow": text }, steps)).steps[1]?.returnsText).toBe(expected);
});

test("too little gas never picks the catch branch behind seven calls", async () => {
  const files = {
    "main.flow": `interface Step { transaction go() }
    contract Relay {
      next : address
      on create(to : address): next := to
      transaction go(): Step(next).go()
      transaction attempt() returns bool { try { Step(next).go() } catch { return false }; return true }
      transaction twice() returns bool { try { return attempt() } catch { return false } }
    }`,
    "Sink.sol": solidity(`contract Sink {
      function go() external pure { assembly { mstore(0xffffffff, 1) } }
    }`),
  };
  const relays = times(8, (index) => (index > 0 ? `relay${index - 1}` : "Sink")).map(
    (next, index): Step => ({ deploy: "Relay", as: `relay${index}`, args: [next] }),
  );
  const attempts = [60_000, 100_000, 1_000_000, 16_000_000].flatMap((gas) => [
    { call: "relay6.attempt", gas },
    { call: "relay6.twice", gas },
  ]);
  const deeper = { call: "relay7.attempt" };
  const { steps } = await runFiles(files, [{ deploy: "Sink" }, ...relays, ...attempts, deeper]);
  expect(steps.slice(1 + relays.length).map(({ returnsText }) => returnsText)).toEqual([
    ...attempts.map(() => undefined),
    "false",
  ]);
});

test("long arguments do not raise a deployment's gas cap", async () => {
  const text = "contract C { kept : list nat; on create(given : list nat): given --> kept }";
  const steps = [700, 900].map((size) => ({
    deploy: "C",
    as: `c${size}`,
    args: [times(size, (index) => `${index + 1}`)],
  }));
  expect((await runFiles({ "c.flow": text }, steps)).steps.map(({ message }) => message)).toEqual([
    undefined,
    "Ran out of gas: it needs more than the limit of 16,777,216.",
  ]);
});

test("creation code that is too large for Ethereum gets a warning", () => {
  const parts = times(
    3,
    (index) =>
      `contract P${index} { view text() returns string := "${`${index}`.repeat(17_000)}" }`,
  );
  const deployments = times(3, (index) => `new P${index}() --> consume`);
  const text = `contract Factory { on create(): ${deployments.join("; ")} }\n${parts.join("\n")}`;
  expect(buildFiles({ "c.flow": text }).diagnostics).toMatchObject([
    {
      severity: "warning",
      code: "contract-too-large",
      message: expect.stringMatching(
        /^The creation code of `Factory` has 5\d,\d{3} bytes.* 49,152/,
      ),
    },
  ]);
});

test("the interpreter moves tens of thousands of elements between collections", async () => {
  const text = `contract C {
    xs : list nat
    s : set nat
    m : map nat => nat
    groups : map nat => set nat
    transaction go(given : set nat) returns list nat:
      copy(given) --> xs
      xs --[ given ]-> s
      s --[ any x such that x in given ]-> (\\x : nat . { key |-> x, value |-> 2 }) --> m
      m --[ given ]-> var sum : nat
      copy(given) --> (\\x : nat . { key |-> x % 2, value |-> { x } }) --> groups
      return [total xs, total s, total m, sum, total groups[1]]
  }`;
  const { session } = await openInInterpreter([{ name: "c.flow", text }]);
  const args = [times(30_000, (index) => `${index}`)];
  const report = await session?.run([{ deploy: "C" }, { call: "C.go", args }]);
  expect(report?.steps[1]?.returnsText).toBe("[0, 0, 0, 60000, 15000]");
});

test("blocks that nest too deeply for solc run as they are written", async () => {
  const levels = times(70, (index) => `if x > ${index} { var v${index} := n + 1; n := v${index}`);
  const ends = times(70, (index) => `n := n + v${69 - index} } else { n := n + 1000 }`);
  const text = `contract C {
    view f(x : nat) returns nat {
      var n := 0
      ${levels.join("\n")}
      if x = 71 { return 7 }
      ${ends.join("\n")}
      return n
    }
  }`;
  const calls = [0, 3, 60, 70, 71].map((x) => ({ call: "C.f", args: [`${x}`] }));
  const { diagnostics, steps } = await runFiles({ "c.flow": text }, [{ deploy: "C" }, ...calls]);
  expect(diagnostics).toEqual([]);
  expect(steps.slice(1).map(({ returnsText }) => returnsText)).toEqual([
    "1000",
    "1009",
    "2890",
    "2555",
    "7",
  ]);
});

test("so do jumps out of such blocks", async () => {
  const text = `contract C {
    view f(x : nat) returns list nat {
      var seen : list nat
      if x > 0 {
        for i in 0..6 {
          ${times(40, () => "if i > 0 {").join("\n")}
          if i = 2 { continue }
          if i = x { break }
          [100 + i] --> seen
          ${"}\n".repeat(40)}
          [i] --> seen
        }
        [7] --> seen
      }
      return seen
    }
  }`;
  const calls = [0, 1, 4].map((x) => ({ call: "C.f", args: [`${x}`] }));
  const { diagnostics, steps } = await runFiles({ "c.flow": text }, [{ deploy: "C" }, ...calls]);
  expect(diagnostics).toEqual([]);
  expect(steps.slice(1).map(({ returnsText }) => returnsText)).toEqual([
    "[]",
    "[0, 7]",
    "[0, 101, 1, 103, 3, 7]",
  ]);
});
