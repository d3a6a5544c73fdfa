// npm run bench [-- gas | speed | replay | page]
import { cpus } from "node:os";
import { gasTable } from "./gas.ts";
import { guardedCallTable, guardedTwinTable } from "./guarded-twins.ts";
import { replayTable } from "./replay.ts";
import { speedTable } from "./speed.ts";
import { printTable } from "./table.ts";
import type { Table } from "./table.ts";
import { twinTable } from "./twins.ts";

const BENCHMARKS: Record<string, readonly (() => Promise<Table>)[]> = {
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
};

const named = process.argv.slice(2);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : Object.keys(BENCHMARKS)) {
  const parts = BENCHMARKS[name];
  if (!parts)
    throw new Error(`There is no benchmark ${name}, only ${Object.keys(BENCHMARKS).join(", ")}.`);
  for (const measure of parts) {
    const table = await measure();
    console.log(`\n${printTable(table)}`);
    if (table.rows.some(({ isMet }) => !isMet)) process.exitCode = 1;
  }
}
