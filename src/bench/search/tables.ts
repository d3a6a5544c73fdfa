import { counted, grouped } from "../../text/words.ts";
import type { Table } from "../table.ts";
import type { Contest, Trial } from "./trial.ts";

const LEAST_PERCENT_FOUND = 90;

type Run = Exclude<keyof Contest, "name">;

function hasFound({ length }: Trial): boolean {
  return length !== undefined;
}

function printFinding({ length, seconds }: Trial): string {
  return length === undefined ? "none" : `${counted(length, "step")}, ${seconds.toFixed(1)} s`;
}

function callsASecond(trials: readonly Trial[]): number {
  const tried = trials.reduce((sum, trial) => sum + trial.tried, 0);
  return Math.round(tried / trials.reduce((sum, { seconds }) => sum + seconds, 0));
}

function printMended(trial: Trial): string {
  return hasFound(trial) ? printFinding(trial) : `${grouped(callsASecond([trial]))} a second`;
}

/** Than the shorter of forge's two. */
function isLonger({ ours, forge, bareForge }: Contest): boolean {
  return (ours.length ?? 0) > Math.min(forge.length ?? Infinity, bareForge.length ?? Infinity);
}

export function contractTable(contests: readonly Contest[]): Table {
  return {
    heads: [
      "Planted bug",
      "Search",
      "Search, in Solidity",
      "Forge",
      "Forge with a handler",
      "Mended: search",
      "Mended: forge with a handler",
    ],
    rows: contests.map((each) => ({
      cells: [
        each.name,
        ...[each.ours, each.oursOnSolidity, each.bareForge, each.forge].map(printFinding),
        ...[each.oursOnMended, each.forgeOnMended].map(printMended),
      ],
      isMet: !isLonger(each) && !hasFound(each.oursOnMended) && !hasFound(each.forgeOnMended),
    })),
  };
}

export function totalTable(contests: readonly Contest[]): Table {
  const trials = (run: Run): Trial[] => contests.map((each) => each[run]);
  const found = (run: Run): number => trials(run).filter(hasFound).length;
  const percent = (run: Run): number => (100 * found(run)) / contests.length;
  const share = (run: Run): string =>
    `${found(run)} of ${contests.length} (${percent(run).toFixed(0)}%)`;
  const speed = (run: Run): number => callsASecond(trials(run));
  const longer = contests.filter(isLonger).length;
  const row = (cells: readonly string[], isMet = true): Table["rows"][number] => ({ cells, isMet });
  return {
    heads: ["In total", "Search", "Forge", "Target"],
    rows: [
      row(
        [
          "Found (forge has the handler)",
          share("ours"),
          share("forge"),
          `${LEAST_PERCENT_FOUND}%, and more than forge`,
        ],
        percent("ours") >= LEAST_PERCENT_FOUND && found("ours") > found("forge"),
      ),
      row([
        "Found in Solidity, without a handler",
        share("oursOnSolidity"),
        share("bareForge"),
        "",
      ]),
      row(
        ["Findings on mended ones", `${found("oursOnMended")}`, `${found("forgeOnMended")}`, "0"],
        found("oursOnMended") + found("forgeOnMended") === 0,
      ),
      row(
        [
          "Calls a second, on mended ones",
          grouped(speed("oursOnMended")),
          grouped(speed("forgeOnMended")),
          "As many as forge",
        ],
        speed("oursOnMended") >= speed("forgeOnMended"),
      ),
      row(["Findings longer than forge's", `${longer}`, "", "0"], longer === 0),
    ],
  };
}
