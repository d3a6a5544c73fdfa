// Runs both tools on each contract with a planted bug, one after another.
import { DEFAULT_SECONDS } from "../../chain/search/types.ts";
import { forgeTrial } from "./forge-trial.ts";
import { ourTrial } from "./our-trial.ts";
import { plantedNames, readPlanted } from "./planted.ts";
import type { Bounds, Contest } from "./trial.ts";
import { deployTwin, invariantsOf, verifyTwins } from "./twin.ts";

/** Forge takes whole seconds only. */
function wholeNumber(variable: string, least: number, otherwise: number): number {
  const text = process.env[variable] ?? String(otherwise);
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`${variable} must be a whole number from ${least} to 999999999, not "${text}".`);
}

function chosenNames(): string[] {
  const all = plantedNames();
  const chosen = process.env.BENCH_ONLY?.split(",").map((name) => name.trim()) ?? all;
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown === undefined) return chosen;
  throw new Error(`BENCH_ONLY: there is no contract "${unknown}", only ${all.join(", ")}.`);
}

async function contest(name: string, bounds: Bounds): Promise<Contest> {
  const planted = readPlanted(name);
  const { buggy, mended, deployments } = planted;
  const twin = await deployTwin(buggy.solidity, deployments);
  const mendedTwin = await deployTwin(mended.solidity, deployments);
  await verifyTwins(planted, twin, mendedTwin);
  return {
    name,
    ours: await ourTrial(buggy.psamathe, deployments, bounds),
    oursOnSolidity: await ourTrial(buggy.solidity, deployments, bounds, invariantsOf(twin)),
    bareForge: forgeTrial(twin, "bare", bounds),
    forge: forgeTrial(twin, "handler", bounds),
    oursOnMended: await ourTrial(mended.psamathe, deployments, bounds),
    forgeOnMended: forgeTrial(mendedTwin, "handler", bounds),
  };
}

export async function runContests(): Promise<Contest[]> {
  const bounds = {
    seconds: wholeNumber("BENCH_SECONDS", 1, DEFAULT_SECONDS),
    seed: wholeNumber("BENCH_SEED", 0, 1),
  };
  const names = chosenNames();
  const contests: Contest[] = [];
  for (const [index, name] of names.entries()) {
    console.error(`${index + 1} of ${names.length}: ${name}`);
    contests.push(await contest(name, bounds));
  }
  return contests;
}
