import type { HeapProfiler } from "node:inspector";
import { Session } from "node:inspector/promises";
import { checkProgram, emitSolidity } from "../psamathe/index.ts";
import { verifyProgram } from "../psamathe/verify/verify-program.ts";
import { compile, solidityOf } from "./implementations.ts";
import { contractOf, programOf } from "./programs.ts";
import { median } from "./statistics.ts";
import type { Table } from "./table.ts";

const WARM_UPS = 300;
const RUNS = 101;
const SOLC_RUNS = 7;

function compileAll(text: string): void {
  const { program } = checkProgram(text);
  if (!program) throw new Error("The benchmark's program has errors.");
  emitSolidity(program);
  emitSolidity(program, { traced: true });
}

/** In milliseconds. The jobs alternate, so that load on the machine slows all equally. */
function medians(runs: number, works: readonly ((run: number) => unknown)[]): number[] {
  const times = works.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      work(run);
      times[index]?.push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** All that `work` allocates, whether or not it is kept. */
async function megabytesFor(work: () => void): Promise<number> {
  const session = new Session();
  session.connect();
  const options = {
    samplingInterval: 1024,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  };
  await session.post("HeapProfiler.startSampling", options);
  work();
  const { profile } = await session.post("HeapProfiler.stopSampling");
  session.disconnect();
  const sum = ({ selfSize, children }: HeapProfiler.SamplingHeapProfileNode): number =>
    children.reduce((total, child) => total + sum(child), selfSize);
  return sum(profile.head) / 1e6;
}

function linesIn(text: string): number {
  return text.split("\n").length;
}

async function scaling(name: string, small: string, large: string): Promise<Table["rows"]> {
  const [short = 0, long = 0] = medians(21, [
    () => Array.from({ length: 10 }, () => compileAll(small)),
    () => compileAll(large),
  ]);
  const [little, much] = [
    await megabytesFor(() => compileAll(small)),
    await megabytesFor(() => compileAll(large)),
  ];
  const row = (what: string, unit: string, a: number, b: number): Table["rows"][number] => ({
    cells: [
      `${what}, ${name}, ${linesIn(small)} to ${linesIn(large)} lines`,
      `${a.toFixed(1)} to ${b.toFixed(1)} ${unit}: ${(b / a).toFixed(1)}×`,
      "12×",
    ],
    isMet: b <= 12 * a,
  });
  return [row("Time", "ms", short / 10, long), row("Memory", "MB", little, much)];
}

/** A check includes the verifier, so what that adds is measured against the rest. */
function verifying(name: string, text: string): Table["rows"][number] {
  const { program } = checkProgram(text);
  if (!program) throw new Error("The benchmark's program has errors.");
  const [check = 0, whole = 0, verify = 0] = medians(RUNS, [
    () => checkProgram(text),
    () => compileAll(text),
    () => verifyProgram(program),
  ]);
  const added = (total: number): string => `${((100 * verify) / (total - verify)).toFixed(1)}%`;
  return {
    cells: [
      `The verifier adds to a check, and to a build, ${name}`,
      `${added(check)}, ${added(whole)}`,
      "20%",
    ],
    isMet: verify <= 0.2 * (check - verify),
  };
}

export async function speedTable(): Promise<Table> {
  const [text, wide] = [programOf(1), contractOf(40)];
  for (let run = 0; run < WARM_UPS; run++) for (const each of [text, wide]) compileAll(each);
  const [check = 0, checkWide = 0, whole = 0] = medians(RUNS, [
    () => checkProgram(text),
    () => checkProgram(wide),
    () => compileAll(text),
  ]);
  const solidity = solidityOf(text);
  // The comment keeps solc's answer from being remembered.
  const [, solc = 0] = ["warm-up", "run"].flatMap((phase) =>
    medians(SOLC_RUNS, [(run) => compile(`${solidity}// ${phase} ${run}`, "optimised")]),
  );
  const checking = (name: string, lines: number, time: number): Table["rows"][number] => ({
    cells: [`Parse and check, ${name}, ${lines} lines`, `${time.toFixed(1)} ms`, "5 ms for 200"],
    isMet: time <= 5 * Math.min(1, lines / 200),
  });
  return {
    heads: ["Speed", "Measured", "At most"],
    rows: [
      checking("token examples", linesIn(text), check),
      checking("one contract", linesIn(wide), checkWide),
      {
        cells: [
          "Our compiler against solc, token examples",
          `${whole.toFixed(1)} to ${solc.toFixed(0)} ms: ${(whole / solc).toFixed(3)}×`,
          "0.1×",
        ],
        isMet: whole <= solc / 10,
      },
      verifying("token examples", text),
      verifying("one contract", wide),
      ...(await scaling("token examples", text, programOf(10))),
      ...(await scaling("one contract", wide, contractOf(400))),
    ],
  };
}
