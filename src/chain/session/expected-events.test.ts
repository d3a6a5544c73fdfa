import { expect, test } from "vitest";
import { openInInterpreter } from "../interpreter/open.ts";

const BELL = `contract Bell {
  event Rang(who : address, times : nat)
  event Said(text : string)
  transaction ring() returns nat:
    emit Rang(msg.sender, 1000)
    emit Said("ding, dong")
    emit Rang(msg.sender, 2)
    return 7
}`;

async function mismatchOf(events: string[], returns = 7) {
  const { session } = await openInInterpreter([{ name: "bell.flow", text: BELL }]);
  const report = await session?.run([
    { deploy: "Bell" },
    { call: "Bell.ring", expect: { events, returns } },
  ]);
  return report?.steps[1]?.mismatch ?? report?.steps[1]?.asExpected;
}

test.each([
  [[]],
  [["Rang(alice, 1e3)", "Rang(alice, 2)"]],
  [['Said("ding, dong")']],
  [["Rang", "Rang"]],
  [["Rang", "Rang", "no other Rang", "no Cracked"]],
])("%j is among the events, compared by value", async (events) => {
  expect(await mismatchOf(events)).toBe(true);
});

test.each([
  [
    ["Rang(bob, 2)"],
    "Expected the event Rang(bob, 2), but it emitted Rang(alice, 1000) and Rang(alice, 2).",
  ],
  [
    ["Rang(alice, 2)", "Said"],
    "Expected the event Said after Rang(alice, 2), but none follows that.",
  ],
  [["no Said"], 'Expected no event Said, but it emitted Said("ding, dong").'],
  [
    ["Rang(alice, 2)", "no other Rang"],
    "Expected no other event Rang, but it emitted Rang(alice, 1000) and Rang(alice, 2).",
  ],
  [["Rang(alice, many)"], expect.stringContaining("cannot be read")],
])("%j is not", async (events, mismatch) => {
  expect(await mismatchOf(events)).toEqual(mismatch);
});

test("the result counts too", async () => {
  expect(await mismatchOf(["Rang"], 8)).toBe("Expected 8, but got 7.");
});
