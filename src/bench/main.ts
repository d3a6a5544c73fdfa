// npm run bench [-- gas | speed | replay | page | grade | search]
import { cpus } from "node:os";
import { gasTable } from "./gas.ts";
import { guardedCallTable, guardedTwinTable } from "./guarded-twins.ts";
import { replayTable } from "./replay.ts";
import { runContests } from "./search/contest.ts";
import { contractTable, totalTable } from "./search/tables.ts";
import { speedTable } from "./speed.ts";
import { printTable } from "./table.ts";
import type { Table } from "./table.ts";
import { twinTable } from "./twins.ts";

const BENCHMARKS: Record<string, readonly (() => Promise<Table | Table[]>)[]> = {
  speed: [speedTable],
  replay: [replayTable],
  gas: [
    twinTable,
    guardedTwinTable,
    guardedCallTable,
    () => gasTable("optimised"),
    () => gasTable("viaIR"),
  ],
  // Vite and Playwright would only crowd the heap of the other benchmarks.
  page: [async () => (await import("./page/page.ts")).pageTable()],
  grade: [async () => (await import("./grade.ts")).gradeTable()],
  search: [
    async () => {
      const contests = await runContests();
      return [contractTable(contests), totalTable(contests)];
    },
  ],
};

/** The search's takes a quarter of an hour, so it runs only when it is named. */
const USUAL = Object.keys(BENCHMARKS).filter((name) => name !== "search");

const named = process.argv.slice(2);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : USUAL) {
  const parts = BENCHMARKS[name];
  if (!parts)
    throw new Error(`There is no benchmark ${name}, only ${Object.keys(BENCHMARKS).join(", ")}.`);
  for (const measure of parts) {
    for (const table of [await measure()].flat()) {
      console.log(`\n${printTable(table)}`);
      if (table.rows.some(({ isMet }) => !isMet)) process.exitCode = 1;
    }
  }
}
