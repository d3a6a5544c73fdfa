import { expect, test } from "vitest";
import { runFiles } from "../testing/index.ts";
import { parseScenario } from "./parse-scenario.ts";
import SCENARIO from "./samples/version-1.scenario.json?raw";
import SHOP from "./samples/version-1.sol?raw";

// People keep their scenario files, so the sample is frozen: if this fails, mend the code.
test("a scenario of version 1 still does what it expects", async () => {
  const scenario = parseScenario("version-1.scenario.json", SCENARIO);
  if (!scenario.ok) throw new Error(scenario.message);
  const { steps } = await runFiles({ "Shop.sol": SHOP }, scenario.value.steps);
  expect(steps).toHaveLength(8);
  expect(steps.filter(({ asExpected }) => !asExpected)).toEqual([]);
});
