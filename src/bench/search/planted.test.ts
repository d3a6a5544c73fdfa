import { describe, expect, test } from "vitest";
import type { SourceFile, Step } from "../../chain/index.ts";
import { openInInterpreter } from "../../chain/interpreter/open.ts";
import { plantedNames, readPlanted } from "./planted.ts";

async function run(files: readonly SourceFile[], steps: readonly Step[]) {
  const { diagnostics, session } = await openInInterpreter(files);
  expect(diagnostics).toEqual([]);
  const reports = (await session?.run(steps))?.steps ?? [];
  expect(reports.filter(({ misfit }) => misfit)).toEqual([]);
  return reports;
}

describe.each(plantedNames())("%s", (name) => {
  const { buggy, mended, deployments, witness } = readPlanted(name);
  const steps = [...deployments, ...witness];

  test("the witness breaks an invariant at its last step, and no sooner", async () => {
    const reports = await run(buggy.psamathe, steps);
    expect(reports.flatMap(({ message }) => message ?? [])).toEqual([]);
    expect(reports.findIndex(({ broken }) => broken)).toBe(steps.length - 1);
  });

  test("it breaks none of the mended version", async () => {
    const reports = await run(mended.psamathe, steps);
    expect(reports.map(({ broken }) => broken)).toEqual(steps.map(() => undefined));
  });
});
