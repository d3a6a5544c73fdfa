import { expect, test } from "vitest";
import { runFiles } from "../testing/index.ts";

const LISTED = "view all() returns set nat := ids[msg.sender]";

test.each([
  ["a plain set", "nat", "ns", ""],
  ["a set that is listed", "nat", "ns", LISTED],
  ["a set of unique values", "Id", "ns --> new Id()", ""],
  ["a set of unique values that is listed", "Id", "ns --> new Id()", LISTED],
])(
  "taking one element from %s in a linking costs the same whatever its size",
  async (_, element, source, view) => {
    const text = `contract C {
    type Id is unique consumable asset nat
    ids : linking address <=> set ${element}
    transaction add(ns : list nat): ${source} --> ids[msg.sender]
    transaction take(n : nat): ids[msg.sender] --[ n ]-> consume
    view owned(n : nat) returns bool := ids.hasOwner(n)
    ${view}
  }`;
    const steps = [3, 60].flatMap((size) => [
      { deploy: "C", as: `c${size}` },
      { call: `c${size}.add`, args: [Array.from({ length: size }, (_, index) => `${index + 1}`)] },
      { call: `c${size}.take`, args: ["2"] },
    ]);
    const report = await runFiles({ "c.flow": text }, steps);
    expect(report.ok).toBe(true);
    expect(report.steps[5]?.gas).toBe(report.steps[2]?.gas);
  },
);
