import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runCampaign } from "./campaign.ts";
import { PLANTED_BUGS } from "./planted-bugs/index.ts";
import { sampleFor } from "./trial.ts";

describe("a slice of the fuzzer", () => {
  test.each([
    { depth: "text", count: 200 },
    { depth: "interpreter", count: 300 },
    { depth: "evm", count: 12 },
  ] as const)("$count on $depth find no fault", async ({ depth, count }) => {
    const { findings, flows } = await runCampaign({ depth, count, firstSeed: 1, mostFindings: 3 });
    expect(findings).toEqual([]);
    expect(flows).toBeGreaterThan(0);
  });

  test("a seed always gives the same program", () => {
    const { text, steps } = sampleFor(7, "evm");
    expect(sampleFor(7, "evm")).toMatchObject({ text, steps });
    expect(sampleFor(7, "evm").text).not.toEqual(sampleFor(8, "evm").text);
  });
});

test.each(PLANTED_BUGS)(
  "the line for the planted bug is still there: $name",
  ({ file, changes }) => {
    const code = readFileSync(new URL(`../${file}`, import.meta.url), "utf8");
    for (const [right] of changes) expect(code.split(right)).toHaveLength(2);
  },
);
