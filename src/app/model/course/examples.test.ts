import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openPreview } from "../../../chain/interpreter/preview.ts";
import { search } from "../../../chain/search/search.ts";
import { localRunner } from "../../../chain/testing/index.ts";
import { support as scilla } from "../../../scilla/scilla.ts";
import { applyEdits } from "../../../text/diagnostic.ts";
import { importableBy } from "../../../text/importable.ts";
import { isScilla, isSolidity } from "../../../text/source-file.ts";
import { comparedPair } from "../../features/compare/compared-pair.ts";
import { compare } from "../../features/compare/comparison.ts";
import { describeGains, differenceOf, gasTotals } from "../../features/compare/differences.ts";
import { flawOf, removableLineOf } from "../../features/compare/source-facts.ts";
import { defaultTarget } from "../steps/default-target.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import { exampleWorkspace, unchangedExample } from "./example-texts.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { firstWorkspace } from "./first-example.ts";

// Frozen: links hold these names.
const RELEASED =
  "token erc20 erc721 voting auction lottery crowdfunding escrow generics bank self-transfer refund tip-jar cheques airdrop scilla-token scilla-folds scilla-library wrapped-ether vendor staking nft-auction exchange multisig fee-vault";

const named = (name: string) => exampleWorkspace(EXAMPLES.find((each) => each.name === name)!);
const compareTwins = (name: string, { files, steps }: Workspace = named(name)) =>
  compare(files, { left: `${name}.flow`, right: `${name}.sol` }, steps, localRunner);

const withoutGas = (report: object): unknown =>
  JSON.parse(JSON.stringify(report, (key, value: unknown) => (key === "gas" ? undefined : value)));

test("every folder is offered, and no name has gone", () => {
  const names = EXAMPLES.map(({ name }) => name);
  const folders = EXAMPLES.flatMap(({ name, paths = [name] }) =>
    paths.map((path) => path.split("/")[0] ?? ""),
  );
  expect([...new Set(folders)].toSorted()).toEqual(
    readdirSync(new URL("../../../../examples", import.meta.url)).toSorted(),
  );
  expect(names).toEqual(expect.arrayContaining(RELEASED.split(" ")));
});

test("the first example comes whole with the page", () => {
  expect(firstWorkspace()).toEqual(exampleWorkspace(FIRST_EXAMPLE));
});

// Each folder stands alone, so several have a copy of a token.
test("files of one name have one text", () => {
  const files = EXAMPLES.flatMap((example) => exampleWorkspace(example).files);
  const texts = new Map(files.map(({ name, text }) => [name, text]));
  expect(files.filter(({ name, text }) => texts.get(name) !== text)).toEqual([]);
});

// With alice as the sender, as the page opens.
test.each([
  ["token", { call: "token.transfer", args: ["bob", "1"] }],
  ["auction", { call: "next.bid", value: "1 ether" }],
  ["lottery", { call: "next.buy", value: "1 ether" }],
  ["crowdfunding", { call: "book.pledge", value: "1 ether" }],
  ["voting", { call: "ballot.vote", args: ["0"] }],
  ["bank", { call: "bank.deposit", value: "1 ether" }],
  ["wrapped-ether", { call: "weth.deposit", value: "1 ether" }],
  ["vendor", { call: "vendor.buy", value: "1 ether" }],
  ["staking", { call: "pool.stake", args: ["100"] }],
  ["nft-auction", { call: "second.bid", value: "1 ether" }],
  ["exchange", { call: "goldPool.buy", args: ["1"], value: "1 ether" }],
  ["multisig", { call: "wallet.confirm", args: ["2"] }],
  ["fee-vault", { call: "vault.deposit", args: ["100"] }],
])("%s opens on its main contract, ready for a first call", async (name, step) => {
  const { files, steps } = named(name);
  const run = await localRunner.run((await localRunner.build(files)).workspace!, [...steps, step]);
  const deployments = run.steps.flatMap(({ deployed }) => deployed ?? []);
  const opened = defaultTarget(run.steps, deployments, files[0].name);
  expect(opened).toMatchObject({ file: `${name}.flow`, name: step.call.split(".")[0] });
  expect(run.steps[steps.length]?.ok).toBe(true);
});

test.each(EXAMPLES.filter(({ paths }) => paths))(
  "the Scilla of $name checks and has a result",
  (example) => {
    const { files } = exampleWorkspace(example);
    for (const file of files.filter(isScilla)) {
      expect(scilla.diagnose(file, importableBy(file, files))).toEqual([]);
      expect(scilla.summary(file, importableBy(file, files))).not.toHaveProperty("failure");
    }
  },
);

describe.each(EXAMPLES.filter(({ paths }) => !paths))("$name", (example) => {
  const workspace = exampleWorkspace(example);
  const twin = workspace.files.find(({ name }) => name === `${example.name}.sol`);

  test("compiles without a warning, does what it expects, and has flows to show", async () => {
    const build = await localRunner.build(workspace.files);
    expect(build.diagnostics).toEqual([]);
    const { script, steps } = await localRunner.run(build.workspace!, workspace.steps);
    expect(steps.filter(({ asExpected }) => !asExpected)).toEqual([]);
    expect([script, ...steps].some((each) => each?.ok && each.flows.length > 0)).toBe(true);
    expect(unchangedExample(workspace)).toBe(example);
  });

  test("is previewed as the EVM runs it, up to a step that needs Solidity", async () => {
    const { files, steps } = workspace;
    const told = await (await openPreview(files)).preview!.session.run(steps);
    const real = await localRunner.run((await localRunner.build(files)).workspace!, steps);
    const inSolidity = real.steps.findIndex(({ file }) => file?.endsWith(".sol"));
    expect(told.steps).toHaveLength(inSolidity < 0 ? steps.length : inSolidity);
    const reals = [real.script, ...real.steps];
    for (const [index, each] of [told.script, ...told.steps].entries()) {
      const { gas, ...rest } = reals[index] ?? {};
      const isGasPending = gas === undefined ? undefined : true;
      expect(each ?? {}).toEqual(withoutGas({ ...rest, isGasPending }));
    }
  });

  if (!twin) return;
  const without = (name: string) => workspace.files.filter((file) => file.name !== name);
  const request = { files: without(twin.name), steps: workspace.steps, seed: 1 };
  test("has an invariant, which a short search does not break", async () => {
    const calls = request.files.some(isSolidity) ? 100 : 3000;
    expect(await search({ ...request, calls }, localRunner)).toEqual({
      ok: true,
      value: {
        tried: calls,
        invariants: expect.arrayContaining([expect.any(String)]),
        neverSucceeded: expect.any(Array),
      },
    });
  });

  test("differs from its twin in a short search only if that is labelled as flawed", async () => {
    const against = without(`${example.name}.flow`);
    const report = await search({ ...request, against, calls: 500 }, localRunner);
    expect(report.ok && report.value.found?.kind).toBe(example.showsBug && "difference");
  });

  test("behaves like its twin, unless that is labelled as flawed", async () => {
    const { left, right } = await compareTwins(example.name);
    const differs = left.steps!.some((step, at) =>
      differenceOf({ left: step, right: right.steps![at] }),
    );
    const isFlawed = example.showsBug === true;
    expect([differs, flawOf(twin.text) !== undefined]).toEqual([isFlawed, isFlawed]);
  });
});

test("reentrancy drains the Solidity bank, and fails on ours", async () => {
  const { left, right } = await compareTwins("bank");
  expect(left.steps?.slice(3)).toMatchObject([
    { ok: false, cause: "What failed in thief: Reentrant call refused." },
    { returnsText: "0 ether" },
    { returnsText: "5 ether" },
    { ok: true },
  ]);
  expect(right.steps?.slice(3)).toMatchObject([
    { ok: true },
    { returnsText: "6 ether" },
    { returnsText: "0 ether" },
    { ok: false },
  ]);
});

test("once the bank is mended as its comment says, the attack gains nothing", async () => {
  const { files, steps } = named("bank");
  const mended = files.map(({ name, text }) => ({
    name,
    text: text.replace(/( *\(bool sent.*\n.*\n).*To mend it.*\n(.*\n)/, "$2$1"),
  }));
  const comparison = await compare(
    mended,
    { left: "bank.flow", right: "bank.sol" },
    steps,
    localRunner,
  );
  const { left, right } = comparison;
  expect(describeGains(right.steps![3]!)).toBe("Nobody gains or loses ether.");
  expect(
    left.steps?.filter((step, at) => differenceOf({ left: step, right: right.steps![at] })),
  ).toEqual([]);
});

test("with the thief in view, the two banks are still compared", () => {
  const { files, steps } = named("bank");
  const [left, right] = ["bank.flow", "Thief.sol"].map((wanted) =>
    files.find(({ name }) => name === wanted)!,
  );
  expect(comparedPair({ left: left!, right: right! }, files, steps).right.name).toBe("bank.sol");
});

test("gas totals leave out the thief, and the steps that fail on a side", async () => {
  const comparison = await compareTwins("bank");
  const gasOfStep = (index: number) => ({
    left: comparison.left.steps?.[index]?.gas,
    right: comparison.right.steps?.[index]?.gas,
  });
  expect(gasTotals(comparison, "bank.flow")).toEqual({
    deployments: gasOfStep(0),
    calls: gasOfStep(1),
  });
});

test("paying oneself doubles a balance in the Solidity only", async () => {
  const { left, right } = await compareTwins("self-transfer");
  expect([left.steps?.[2]?.returns, right.steps?.[2]?.returns]).toEqual(["100", "200"]);
});

test("a token's fee comes out of another's savings in the Solidity vault, and stops at ours", async () => {
  const { left, right } = await compareTwins("fee-vault");
  const owedAndHeld = ({ steps }: typeof left) => steps?.slice(9, 11).map(({ returns }) => returns);
  expect([owedAndHeld(left), owedAndHeld(right)]).toEqual([
    ["100", "100"],
    ["100", "50"],
  ]);
  expect([left.steps?.at(-1)?.ok, right.steps?.at(-1)?.ok]).toEqual([true, false]);
});

test("a forgotten refund strands ether in Solidity, and does not compile in Psamathe", async () => {
  const {
    files: [program, ...rest],
    ...workspace
  } = named("refund");
  const text = applyEdits(program.text, [removableLineOf(program.text)!.toggle]);
  const { left, right } = await compareTwins("refund", {
    ...workspace,
    files: [{ ...program, text }, ...rest],
  });
  expect(left).toEqual({ diagnostics: [expect.objectContaining({ code: "asset-lost" })] });
  expect(right.steps?.at(-1)?.returnsText).toBe("2 ether");
  expect(applyEdits(text, [removableLineOf(text)!.toggle])).toBe(program.text);
});
