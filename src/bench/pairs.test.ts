import { expect, test } from "vitest";
import { GUARDED } from "./guarded-twins.ts";
import { filesWithout, measurePair } from "./pairs.ts";

test.each(GUARDED)("the twin of %s is measured with OpenZeppelin's guard", (name) => {
  expect(filesWithout(name, `${name}.flow`).map((file) => file.name)).toContain(
    "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol",
  );
});

test("a pair's figures leave out the token, the views and the steps that fail", async () => {
  const { calls, deployments } = await measurePair("staking");
  expect(calls.map(({ step, routine }) => `${step} ${routine}`)).toEqual([
    "7 stake",
    "8 receive",
    "9 stake",
    "10 receive",
    "11 claim",
    "13 unstake",
  ]);
  expect(deployments).toHaveLength(1);
});
