import { expect, test } from "vitest";
import { totalTable } from "./tables.ts";
import type { Contest, Trial } from "./trial.ts";

const NOTHING: Trial = { seconds: 2, tried: 100 };
const finding = (length: number): Trial => ({ ...NOTHING, length });

const WON: Contest = {
  name: "vault",
  ours: finding(3),
  oursOnSolidity: NOTHING,
  bareForge: NOTHING,
  forge: NOTHING,
  oursOnMended: NOTHING,
  forgeOnMended: NOTHING,
};

test.each<[string, Partial<Contest>, string[]]>([
  ["an equal length and speed", { forge: finding(3) }, []],
  ["a bug that is not found", { ours: NOTHING }, ["Found (forge has the handler)"]],
  ["a finding on a mended one", { oursOnMended: finding(1) }, ["Findings on mended ones"]],
  [
    "fewer calls",
    { forgeOnMended: { seconds: 1, tried: 100 } },
    ["Calls a second, on mended ones"],
  ],
  ["a longer finding", { bareForge: finding(2) }, ["Findings longer than forge's"]],
])("the targets that are missed by %s", (_, change, missed) => {
  const { rows } = totalTable([WON, { ...WON, ...change }]);
  expect(rows.filter(({ isMet }) => !isMet).map(({ cells }) => cells[0])).toEqual(missed);
});

test("to find as many as forge is not enough", () => {
  expect(totalTable([{ ...WON, forge: finding(3) }]).rows[0]?.isMet).toBe(false);
});
