import { expect, test } from "vitest";
import type { SendStep } from "../../../chain/index.ts";
import { openPreview } from "../../../chain/interpreter/preview.ts";
import { ACCOUNTS } from "../../../chain/values/index.ts";
import { fillForm } from "./fill-form.ts";
import { followingRename } from "./follow-rename.ts";
import { placeDeployment } from "./place-deployment.ts";
import { readForm } from "./read-form.ts";
import { constructorsOf, RAW_SEND, routinesOf } from "./routines.ts";
import { titleOf } from "./step-text.ts";

const text = `contract Jar {
  pot : ether
  view held() returns nat := total pot
  on receive(): msg.value --> pot
}`;
const files = [{ name: "jar.flow", text }];
const { contracts, session } = (await openPreview(files)).preview!;

test("`receive` stands before the views, and its form makes a plain payment", () => {
  const routines = routinesOf("jar", contracts[0]!);
  expect(routines.map(({ name }) => name)).toEqual(["receive", "held"]);
  const reading = readForm(routines[0]!, "bob", new Map([["msg.value", "2"]]), ACCOUNTS, []);
  expect(reading).toEqual({ ok: true, step: { send: "jar", from: "bob", value: "2 wei" } });
});

test.each<SendStep>([
  { send: "carol", from: "bob" },
  { send: "$who", from: "bob", data: "$d", value: "$n" },
  { send: "carol", from: "bob", data: "0x01ff", value: "1 ether", gas: 30_000, keep: "d" },
])("the editor gives back %j", (step) => {
  const kept = ["who", "d", "n"];
  const drafts = fillForm(step, RAW_SEND.entry, ACCOUNTS, kept);
  expect(readForm(RAW_SEND, "bob", drafts, ACCOUNTS, kept)).toEqual({ ok: true, step });
});

test("the form names a wrong recipient and wrong data", () => {
  const reading = readForm(RAW_SEND, "bob", new Map([["data", "hello"]]), ACCOUNTS, []);
  expect(reading.ok || [...reading.mistakes.keys()]).toEqual(["to", "data"]);
});

test("a payment to a child follows its contract's new name", () => {
  const before = { steps: [], files, contracts, deployments: [] };
  const follow = followingRename(before, "jar.flow", { kind: "contract", from: "Jar", to: "Pot" });
  expect(follow({ send: "Jar#1", value: 1 })).toEqual({ send: "Pot#1", value: 1 });
});

test("a new deployment goes before the payments that lack it", () => {
  const steps = [{ wait: 1 }, { send: "old" }];
  const { callable = [] } = constructorsOf(contracts, steps)[0]!;
  const placed = placeDeployment({ deploy: "Jar" }, callable, steps, (step) =>
    "send" in step ? { ok: false, misfit: true } : { ok: true },
  );
  expect(placed).toEqual({ step: { deploy: "Jar", as: "old" }, index: 1 });
});

test("long data is cut, and its recipient is not", () => {
  const title = titleOf({ send: "treasury", data: `0x${"ab".repeat(100)}` }, undefined);
  expect(title).toMatch(/^send 0x[ab]{35}…ababab to treasury$/);
});

test("a preview leaves a precompile's work on data to the EVM", async () => {
  const identity = `0x${"4".padStart(40, "0")}`;
  const { steps } = await session.run([{ send: identity }, { send: identity, data: "0x01" }]);
  expect(steps).toMatchObject([{ ok: true, isGasPending: true }]);
});
