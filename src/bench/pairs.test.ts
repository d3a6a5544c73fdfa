import { expect, test } from "vitest";
import { measurePair } from "./pairs.ts";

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
