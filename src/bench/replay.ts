// What it costs a replay on the EVM to record calls, transfers, logs, lines and touched keys.
import { createSession } from "../chain/evm/evm-engine.ts";
import { compiled, examplesWithTwins, filesWithout, stepsOf } from "./pairs.ts";
import { median } from "./statistics.ts";
import type { Table } from "./table.ts";

const WARM_UPS = 2;
const RUNS = 9;
const MOST_ADDED = 0.15;

/** In milliseconds. The two take turns, so that load on the machine slows both equally. */
async function timesOf(
  example: string,
  leftOut: string,
): Promise<{ bare: number; recorded: number }> {
  const [workspace, steps] = [compiled(filesWithout(example, example + leftOut)), stepsOf(example)];
  const times = { bare: Array<number>(), recorded: Array<number>() };
  for (let run = 0; run < WARM_UPS + RUNS; run++) {
    for (const recordsCalls of run % 2 === 0 ? [false, true] : [true, false]) {
      const start = performance.now();
      await (await createSession(workspace, { recordsCalls })).run(steps);
      if (run >= WARM_UPS)
        times[recordsCalls ? "recorded" : "bare"].push(performance.now() - start);
    }
  }
  return { bare: median(times.bare), recorded: median(times.recorded) };
}

async function rowFor(name: string, leftOut: string): Promise<Table["rows"][number]> {
  let [bare, recorded] = [0, 0];
  for (const example of examplesWithTwins()) {
    const times = await timesOf(example, leftOut);
    bare += times.bare;
    recorded += times.recorded;
  }
  const added = recorded / bare - 1;
  return {
    cells: [
      name,
      `${bare.toFixed(0)} to ${recorded.toFixed(0)} ms: ${(100 * added).toFixed(1)}%`,
      `${100 * MOST_ADDED}%`,
    ],
    isMet: added <= MOST_ADDED,
  };
}

export async function replayTable(): Promise<Table> {
  return {
    heads: ["Recording calls adds to a replay", "Measured", "At most"],
    rows: [await rowFor("The examples' programs", ".sol"), await rowFor("Their twins", ".flow")],
  };
}
