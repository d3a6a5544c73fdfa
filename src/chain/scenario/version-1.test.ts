import { expect, test } from "vitest";
import { runFiles } from "../testing/index.ts";
import { parseScenario } from "./parse-scenario.ts";
import ATTACHING from "./samples/version-1-attach.scenario.json?raw";
import FRONT from "./samples/version-1-attach.sol?raw";
import LIFT from "./samples/version-1-broken.flow?raw";
import BREAKING from "./samples/version-1-broken.scenario.json?raw";
import KEEPING from "./samples/version-1-keep.scenario.json?raw";
import CHEQUES from "./samples/version-1-keep.sol?raw";
import SENDING from "./samples/version-1-send.scenario.json?raw";
import JAR from "./samples/version-1-send.sol?raw";
import SCENARIO from "./samples/version-1.scenario.json?raw";
import SHOP from "./samples/version-1.sol?raw";

// People keep their scenario files, so the samples are frozen: if this fails, mend the code.
test.each([
  ["version-1", SCENARIO, SHOP, 8],
  ["version-1-keep", KEEPING, CHEQUES, 9],
  ["version-1-send", SENDING, JAR, 9],
  ["version-1-attach", ATTACHING, FRONT, 8],
  ["version-1-broken", BREAKING, LIFT, 3],
])("the scenario %s still does what it expects", async (name, text, program, length) => {
  const scenario = parseScenario(`${name}.scenario.json`, text);
  if (!scenario.ok) throw new Error(scenario.message);
  const file = `${name}.${program.includes("pragma") ? "sol" : "flow"}`;
  const { steps } = await runFiles({ [file]: program }, scenario.value.steps);
  expect(steps).toHaveLength(length);
  expect(steps.filter(({ asExpected }) => !asExpected)).toEqual([]);
});
