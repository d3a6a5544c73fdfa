import { expect, test } from "vitest";
import type { StepReport } from "../../../chain/index.ts";
import { describeChange } from "./describe-change.ts";

const OK: StepReport = { title: "f()", ok: true, events: [], flows: [], asExpected: true };
const FAILED = { ok: false, message: "No." };

test.each<[Partial<StepReport>, Partial<StepReport>, string | undefined]>([
  [{ gas: 1 }, { gas: 2 }, undefined],
  [FAILED, FAILED, undefined],
  [{}, FAILED, "Before the edit, it succeeded."],
  [FAILED, {}, "Before the edit, it failed."],
  [FAILED, { ok: false, message: "Never." }, "Before the edit: No."],
  [{ returnsText: "1" }, { returnsText: "2" }, "Before the edit, it returned 1."],
  [{ ...FAILED, misfit: true }, {}, "Before the edit, it did not fit the program."],
  [{}, { events: ["Gave()"] }, "The edit changed its events."],
])("from %j to %j", (before, now, sentence) => {
  expect(describeChange({ ...OK, ...before }, { ...OK, ...now })).toBe(sentence);
});
