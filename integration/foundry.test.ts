import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { createPublicClient, getAddress, http, parseAbi } from "viem";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { installedFoundry } from "../src/bench/forge.ts";
import type { Expectation, Step } from "../src/chain/scenario/scenario.ts";
import { KEYS } from "../src/chain/session/sign.ts";
import { forge, forgeTest, psamathe, withAnvil } from "./support/foundry.ts";

vi.setConfig({ maxConcurrency: availableParallelism() });

const scratch = mkdtempSync(join(tmpdir(), "psamathe-foundry-"));
beforeAll(() => void installedFoundry("forge"));
afterAll(() => rmSync(scratch, { recursive: true }));

const PASSES = { "Scenario test_scenario()": "passes" };
const FIXTURES = "integration/foundry";

const EXPORTED = v.object({
  ok: v.literal(true),
  remarks: v.array(v.object({ step: v.optional(v.number()), message: v.string() })),
});

async function exported(
  ...args: string[]
): Promise<{ project: string } & v.InferOutput<typeof EXPORTED>> {
  const project = mkdtempSync(join(scratch, "project-"));
  const { ok, stdout } = await psamathe("export", ...args, "-o", project, "--json");
  if (!ok) throw new Error(stdout);
  return { project, ...v.parse(EXPORTED, JSON.parse(stdout)) };
}

/** Writes files into a new folder, and gives their paths. */
function saved(files: Readonly<Record<string, string>>): string[] {
  const folder = mkdtempSync(join(scratch, "files-"));
  return Object.entries(files).map(([name, text]) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
}

function scenario(steps: readonly object[]): string[] {
  return ["--scenario", ...saved({ "steps.json": JSON.stringify({ version: 1, steps }) })];
}

function filesIn(folder: string): string[] {
  return readdirSync(folder).map((name) => join(folder, name));
}

function examplesIn(extension: string): string[] {
  return readdirSync("examples")
    .map((name) => `examples/${name}/${name}${extension}`)
    .filter(existsSync);
}

function withHelpers(program: string): string[] {
  const stem = program.replace(/\.\w+$/, ".");
  return [program, ...filesIn(dirname(program)).filter((path) => !path.startsWith(stem))];
}

// Some twins have the bug that their example is about.
test.concurrent.each(examplesIn(".sol"))("forge test agrees with our run of %s", async (twin) => {
  const { project, remarks } = await exported(...withHelpers(twin));
  const wrong = remarks.find(({ message }) => message.includes("does not do what it expects"));
  expect(await forgeTest(project)).toEqual(
    wrong
      ? { "Scenario test_scenario()": expect.stringContaining(`Step ${wrong.step}. `) }
      : PASSES,
  );
});

describe.concurrent("forge test passes", () => {
  test.each(examplesIn(".flow"))("on %s", async (program) => {
    const { project, remarks } = await exported(...withHelpers(program));
    expect(remarks.filter(({ message }) => !message.startsWith("Invariants"))).toEqual([]);
    expect(new Set(Object.values(await forgeTest(project)))).toEqual(new Set(["passes"]));
  });

  test("with the clock, blocks, gas and addresses of our chain", async () => {
    const [program, file] = [`${FIXTURES}/chain/Probe.sol`, `${FIXTURES}/chain/scenario.json`];
    const list = v.object({ steps: v.array(v.record(v.string(), v.unknown())) });
    const run = await psamathe("run", program, "--scenario", file, "--json");
    expect(run.ok).toBe(true);
    const reports = v.parse(list, JSON.parse(run.stdout)).steps;
    // Each step is to return in Foundry what it returns here.
    const steps = v
      .parse(list, JSON.parse(readFileSync(file, "utf8")))
      .steps.map((step, index) =>
        reports[index]?.returns ? { ...step, expect: { returns: reports[index].returns } } : step,
      );
    const { project } = await exported(program, ...scenario(steps));
    expect(await forgeTest(project)).toEqual(PASSES);
  });

  test("on a script, and fails on one that fails", async () => {
    const files = saved({ "good.flow": "only when 1 < 2\n", "bad.flow": "only when 2 < 1\n" });
    const { project, remarks } = await exported(...files);
    expect(remarks).toEqual([{ message: expect.stringContaining("The script fails.") }]);
    expect(await forgeTest(project)).toEqual({
      "Scenario test_script()": "passes",
      "Scenario test_script2()": expect.stringContaining("expected it to succeed"),
    });
  });

  test("on awkward text, which stays text", async () => {
    const texts = [
      '"); fail("quote',
      "back\\slash\\",
      "line\nfail('break');\r",
      "*/ /* /// @notice @custom:x",
      "\u2028 \u2029 \u0085 \u202e \u2066 \0 \u007f",
      "😀 é 名前 $& %s",
      "SPDX-License-Identifier: forge-config: default.isolate = false",
    ];
    const names = [
      "vm",
      "result",
      "step",
      "call",
      "contract",
      "uint8",
      "名前",
      "1-a",
      "$",
      "list",
      "Steps",
      "bobKey",
      "_",
      "test_scenario",
      "wait",
      "created",
      "announce",
      "this",
    ];
    const files = saved({
      "a \"b'\n*.flow": "contract Vm {\n  view same(text : string) returns string := text\n}\n",
      "[é] :x.t.sol": `// SPDX-License-Identifier: MIT
        pragma solidity ^0.8.20;
        contract ScenarioTest {
          struct Steps { uint256 list; string Steps; }
          event Said(string text);
          function say(string calldata text) external { emit Said(text); }
          function refuse(string calldata text) external pure { revert(text); }
          function first(Steps[] calldata all) external pure returns (uint256) { return all[0].list; }
        }`,
    });
    const steps: Step[] = [
      { deploy: "ScenarioTest", as: "s" },
      { call: "s.first", args: [[{ list: "3", Steps: "" }]], expect: { returns: "3" } },
      ...names.map((as) => ({ deploy: "Vm", as })),
      ...texts.flatMap((text, index): Step[] => [
        {
          call: "vm.same",
          name: text,
          args: [text],
          keep: names[index],
          expect: { returns: text },
        },
        {
          call: "s.say",
          args: [`$${names[index]}`],
          expect: { events: [`Said(${JSON.stringify(text)})`] },
        },
        { call: "s.refuse", args: [`No: ${text}`], expect: { fails: "No:" } },
        { call: "s.refuse", args: [text], expect: { fails: true } },
      ]),
    ];
    const { project, remarks } = await exported(...files, ...scenario(steps));
    expect(remarks).toEqual([]);
    expect(await forgeTest(project)).toEqual(PASSES);
    expect(await forge(project, "script", "script/Deploy.s.sol")).toMatchObject({ ok: true });
  });

  test("on every kind of step and value, whose deployments then go to anvil", async () => {
    const { project, remarks } = await exported(
      ...filesIn(`${FIXTURES}/kinds/app`),
      "--scenario",
      `${FIXTURES}/kinds/scenario.json`,
    );
    expect(remarks).toEqual([]);
    expect(await forgeTest(project)).toEqual(PASSES);
    expect(await forge(project, "test", "-vvvv")).toMatchObject({ ok: true });
    await withAnvil(async (url) => {
      const flags = ["--rpc-url", url, "--broadcast", "--private-key", `0x${KEYS.carol}`];
      const script = await forge(project, "script", "script/Deploy.s.sol", ...flags);
      expect(script).toMatchObject({ ok: true });
      const address = getAddress(/^\s*user (0x\w{40})/m.exec(script.stdout)?.[1] ?? "");
      const client = createPublicClient({ transport: http(url) });
      const abi = parseAbi(["function sum() view returns (uint256)"]);
      // That took a library, a child of another deployment, and a kept result.
      expect(await client.readContract({ address, abi, functionName: "sum" })).toBe(80n);
    });
  });
});

describe.concurrent("forge test fails", () => {
  const TILL = `contract Till {
  event Rang(who : address, n : nat)
  event Closed()
  rings : nat
  on create(n : nat): only when n < 10
  transaction ring(n : nat) returns nat {
    only when n < 10
    emit Rang(msg.sender, n)
    emit Rang(msg.sender, n + 1)
    emit Closed()
    return n + 2
  }
}
`;
  const DEPLOY: Step = { deploy: "Till", as: "till", args: ["1"] };
  const ring = (n: string, expected?: Expectation): Step[] => [
    DEPLOY,
    { call: "till.ring", args: [n], expect: expected },
  ];
  const WRONG: Record<string, readonly Step[]> = {
    Result: ring("1", { returns: "4" }),
    UnreadableResult: ring("1", { returns: "bob" }),
    Balance: [DEPLOY, { balance: "bob", expect: { returns: "99 ether" } }],
    Event: ring("1", { events: ["Opened"] }),
    EventArgument: ring("1", { events: ["Rang(bob, 1)"] }),
    EventOrder: ring("1", { events: ["Closed", "Rang"] }),
    OtherEvent: ring("1", { events: ["Rang(alice, 1)", "no other Rang"] }),
    Success: ring("1", { fails: true }),
    SuccessWithMessage: ring("1", { fails: "Precondition" }),
    Message: ring("10", { fails: "only has" }),
    Failure: ring("10"),
    Deployment: [{ wait: 1 }, { ...DEPLOY, args: ["10"] }, { call: "till.ring", args: ["1"] }],
  };

  test("at the step, for each kind of wrong expectation", async () => {
    const files = saved({ "till.flow": TILL });
    const { project } = await exported(...files, ...scenario(ring("1", { returns: "3" })));
    for (const [kind, steps] of Object.entries(WRONG)) {
      const wrong = await exported(...files, ...scenario(steps));
      expect(wrong.remarks[0]).toEqual({
        step: 2,
        message: expect.stringContaining("does not do what it expects"),
      });
      copyFileSync(`${wrong.project}/test/Scenario.t.sol`, `${project}/test/${kind}.t.sol`);
    }
    const failures = Object.keys(WRONG).map((kind): [string, unknown] => [
      `${kind} test_scenario()`,
      expect.stringMatching(/^Step 2\. /),
    ]);
    expect(await forgeTest(project)).toEqual({ ...PASSES, ...Object.fromEntries(failures) });
  });

  test("until the contract raises the error that a step names", async () => {
    const start = `// SPDX-License-Identifier: MIT
      pragma solidity ^0.8.20;
      contract Gauge { error Low(uint256 n); function set(uint256 n) external { /* here */ } }`;
    const steps = [
      { deploy: "Gauge" },
      { call: "Gauge.set", args: ["0"], expect: { fails: "Low" } },
    ];
    const { project } = await exported(...saved({ "Gauge.sol": start }), ...scenario(steps));
    const withBody = (body: string) => {
      writeFileSync(`${project}/src/Gauge.sol`, start.replace("/* here */", body));
      return forgeTest(project);
    };
    expect(await withBody("revert();")).toEqual({
      "Scenario test_scenario()": expect.stringContaining("expected the error Low(uint256)"),
    });
    expect(await withBody("revert Low(n);")).toEqual(PASSES);
  });

  test("once the exported contract is edited into a wrong one", async () => {
    const steps = ring("10", { fails: "n < 10" });
    const { project } = await exported(...saved({ "till.flow": TILL }), ...scenario(steps));
    expect(await forgeTest(project)).toEqual(PASSES);
    const path = `${project}/src/till.sol`;
    writeFileSync(path, readFileSync(path, "utf8").replace(/, OnlyWhen\w+\(\)/g, ""));
    expect(await forgeTest(project)).toEqual({
      "Scenario test_scenario()": expect.stringContaining("it failed with another error"),
    });
  });
});
