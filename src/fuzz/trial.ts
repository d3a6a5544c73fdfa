import { buildWorkspace, createSession } from "../chain/index.ts";
import type { Outcome, RunReport, Solc } from "../chain/index.ts";
import { startSession } from "../chain/session/session.ts";
import { nodeSolc } from "../cli/load-solc.ts";
import { checkProgram } from "../psamathe/index.ts";
import { AuditedEngine } from "./audit.ts";
import { Fault } from "./fault.ts";
import { generate } from "./generate/program.ts";
import type { Sample } from "./generate/program.ts";
import { garble, mutate, trustChecker } from "./mutate.ts";
import { Random } from "./random.ts";

/**
 * - `text`: any text at all gets an answer from the parser and the checker.
 * - `interpreter`: an accepted program keeps the checker's promise.
 * - `evm`: it also compiles, and both of its builds do what the interpreter does.
 */
export type Depth = "text" | "interpreter" | "evm";

export interface Trial {
  readonly isAccepted: boolean;
  readonly isMutant: boolean;
  readonly outcomes: readonly Outcome[];
}

const FILE = "sample.flow";

export function sampleFor(seed: number, depth: Depth): Sample & { readonly isMutant: boolean } {
  const random = new Random(seed);
  const sample = generate(random);
  if (depth === "text") return { ...sample, text: garble(random, sample.text), isMutant: true };
  const mutant = random.chance(0.5)
    ? random.times(1, 2, () => mutate).reduce((each, change) => change(random, each), sample.text)
    : sample.text;
  const text = trustChecker(mutant, checkProgram(mutant).diagnostics);
  return { ...sample, text, isMutant: text !== sample.text };
}

/** Throws if it finds a fault. */
export async function runTrial(seed: number, depth: Depth): Promise<Trial> {
  const { text, steps, isMutant } = sampleFor(seed, depth);
  const { program } = checkProgram(text);
  if (!program) return { isAccepted: false, isMutant, outcomes: [] };
  const meant = await (await startSession(new AuditedEngine([{ file: FILE, program }]))).run(steps);
  if (depth === "evm") compare(meant, await runOnEvm({ text, steps }));
  return { isAccepted: true, isMutant, outcomes: outcomesOf(meant) };
}

/** The playground would try again via IR, but the exported Solidity has to compile as it says. */
const withoutSecondTry: Solc = (input) => {
  const output = nodeSolc(input);
  const isPlain = !Object.values(input.sources).some(({ content }) =>
    content.includes("function _probe"),
  );
  const error = output.errors?.find(({ message }) => /too deep/i.test(message));
  if (error && isPlain) throw new Fault("stack too deep", error.message);
  return output;
};

async function runOnEvm({ text, steps }: Sample): Promise<RunReport> {
  const { diagnostics, workspace } = buildWorkspace([{ name: FILE, text }], withoutSecondTry);
  const complaint = diagnostics.find(({ code }) => code === "compiler-bug");
  if (complaint || !workspace)
    throw new Fault("solc complains", `${complaint?.message} ${complaint?.hint}`);
  return (await createSession(workspace)).run(steps);
}

function outcomesOf({ script, steps }: RunReport): Outcome[] {
  return script ? [script, ...steps] : [...steps];
}

/** The plain build gives the results, events and messages, and the traced one the flows. */
function compare(meant: RunReport, actual: RunReport): void {
  const actuals = outcomesOf(actual);
  for (const [index, expected] of outcomesOf(meant).entries()) {
    const found = new Map<string, unknown>(Object.entries(actuals[index] ?? {}));
    const wanted = new Map<string, unknown>(Object.entries(expected));
    for (const key of new Set(["note", "message", ...wanted.keys(), ...found.keys()])) {
      // The EVM has gas, and knows the place of a failure less exactly.
      if (key === "gas" || key === "failedAt") continue;
      const [a, b] = [JSON.stringify(wanted.get(key)), JSON.stringify(found.get(key))];
      if (a !== b)
        throw new Fault(
          `engines differ in ${key}`,
          `outcome ${index}\n  interpreter: ${a}\n  EVM:         ${b}`,
        );
    }
  }
}
