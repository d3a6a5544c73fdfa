import { expect, test } from "vitest";
import type { StepReport } from "../../../chain/index.ts";
import { describeChange } from "./describe-change.ts";
import { NO_EFFECTS } from "../../../chain/session/outcomes.ts";

const OK: StepReport = { title: "f()", ok: true, ...NO_EFFECTS, asExpected: true };
const FAILED = { ok: false, message: "No." };

const flow = (what: string) =>
  ({ what, from: "a", to: "b", undone: true }) as StepReport["flows"][number];

test.each<[Partial<StepReport>, Partial<StepReport>, string | undefined]>([
  [{ gas: 1 }, { gas: 2 }, undefined],
  [FAILED, FAILED, undefined],
  [{}, FAILED, "it succeeded."],
  [FAILED, {}, "it failed."],
  [FAILED, { ok: false, message: "Never." }, "it failed with: No."],
  [
    { ...FAILED, flows: [flow("1")] },
    { ...FAILED, flows: [flow("2")] },
    "its flow was 1 from a to b (undone).",
  ],
  [FAILED, { ...FAILED, flows: [flow("2")] }, "it had 0 flows, not 1."],
  [{ returnsText: "1" }, { returnsText: "2" }, "it returned 1."],
  [{ ...FAILED, misfit: true }, {}, "it did not fit the program."],
  [{ events: ["A()", "B()"] }, { events: ["A()", "C()"] }, "event 2 was B()."],
])("from %j to %j", (before, now, sentence) => {
  expect(describeChange({ ...OK, ...before }, { ...OK, ...now })).toBe(sentence);
});
