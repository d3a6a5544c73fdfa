import { checkFiles } from "../chain/build/check-workspace.ts";
import type { CompiledWorkspace } from "../chain/build/types.ts";
import { createEvmEngine } from "../chain/evm/evm-engine.ts";
import { buildWorkspace } from "../chain/index.ts";
import type { Outcome, RunReport, Solc } from "../chain/index.ts";
import { InterpreterEngine } from "../chain/interpreter/interpreter-engine.ts";
import { startSession } from "../chain/session/session.ts";
import { nodeSolc } from "../api/load-solc.ts";
import type { CheckResult } from "../psamathe/check/check-program.ts";
import type { Program } from "../psamathe/core/program.ts";
import { checkProgram } from "../psamathe/index.ts";
import { emitSolidity } from "../psamathe/solidity/emit.ts";
import type { SourceFile } from "../text/source-file.ts";
import { audited, ledgerOf } from "./audit.ts";
import type { Ledger } from "./audit.ts";
import { Fault } from "./fault.ts";
import { IMPORT, generate } from "./generate/program.ts";
import type { Sample } from "./generate/program.ts";
import { garble, mutate, trustChecker } from "./mutate.ts";
import { checkedPartners, withPartners, type PartnerLanguage } from "./partners/partners.ts";
import { Random } from "../chain/search/random.ts";
import { withClashingNames } from "./rename.ts";
import { shadowBySearch } from "./shadow-search.ts";

/**
 * - `text`: any text at all gets an answer from the parser and the checker.
 * - `interpreter`: an accepted program keeps the checker's promise.
 * - `evm`: it also compiles, and both of its builds do what the interpreter does. With partners in
 *   Solidity there is no interpreter to compare with, so the builds must agree and keep the promise.
 */
export type Depth = "text" | "interpreter" | "evm";

export interface Trial {
  readonly isAccepted: boolean;
  readonly isMutant: boolean;
  readonly partners?: PartnerLanguage;
  readonly outcomes: readonly Outcome[];
}

const FILE = "sample.flow";

export interface CheckedSample extends Sample, CheckResult {
  readonly isMutant: boolean;
}

/** The main file has blanks in place of the other, so that offsets in both are those of `text`. */
function filesOf(text: string): [main: SourceFile, ...imported: SourceFile[]] {
  const cut = text.indexOf(IMPORT.line);
  if (cut < 0) return [{ name: FILE, text }];
  const before = text.slice(0, cut);
  return [
    { name: FILE, text: before.replace(/./g, " ") + text.slice(cut) },
    { name: IMPORT.file, text: before },
  ];
}

function checked(sample: Sample, isMutant: boolean): CheckedSample {
  const [main, ...imported] = filesOf(sample.text);
  const { diagnostics, program } = checkProgram(main.text, FILE, imported);
  return { ...sample, diagnostics, program, isMutant };
}

/** Unless the checker refuses them, as it may after a mutation. */
function withInvariants(sample: CheckedSample): CheckedSample {
  const { program, text, invariants = [], isMutant } = sample;
  if (!program || invariants.length === 0) return sample;
  const end = text.lastIndexOf("}");
  const members = invariants.map((line) => `  ${line}\n`).join("");
  const longer = checked(
    { ...sample, text: text.slice(0, end) + members + text.slice(end) },
    isMutant,
  );
  return longer.program || longer.diagnostics.some(({ code }) => code === "compiler-bug")
    ? longer
    : sample;
}

export function sampleFor(seed: number, depth: Depth): CheckedSample {
  const random = new Random(seed);
  const original = generate(random, depth === "evm");
  if (depth === "text") return checked({ ...original, text: garble(random, original.text) }, true);
  const text = random.chance(0.4)
    ? random.times(1, 2, () => mutate).reduce((each, change) => change(random, each), original.text)
    : original.text;
  const mutant = checked({ ...original, text }, text !== original.text);
  const trusting = trustChecker(text, mutant.diagnostics);
  const sample = trusting === text ? mutant : checked({ ...original, text: trusting }, true);
  // Names matter to the backend alone.
  if (depth !== "evm" || !sample.program || random.chance(0.5)) return withInvariants(sample);
  const solidity = emitSolidity(sample.program, { traced: random.chance(0.3) }).text;
  const renamed = checked(withClashingNames(random, sample, solidity), sample.isMutant);
  return renamed.program ? renamed : sample;
}

/** Throws if it finds a fault. */
export async function runTrial(seed: number, depth: Depth): Promise<Trial> {
  const { text, steps, partners, isMutant, program, diagnostics } = sampleFor(seed, depth);
  const objection = diagnostics.find(({ code }) => code === "compiler-bug");
  if (objection) {
    const { message, span } = objection;
    throw new Fault(
      "the verifier objects",
      `${message} See \`${text.slice(span.from, span.to)}\`.`,
    );
  }
  if (!program) return { isAccepted: false, isMutant, outcomes: [] };

  const onEvm = async (ledgerAfter: () => Ledger | undefined): Promise<RunReport> => {
    const own = build(text, program);
    const engine = await createEvmEngine(partners ? withPartners(own, partners) : own);
    return (await startSession(audited(engine, ledgerAfter))).run(steps);
  };
  if (partners === "solidity") {
    const outcomes = outcomesOf(await onEvm(() => undefined));
    const drift = outcomes.find(({ note }) => note !== undefined);
    if (drift)
      throw new Fault("the builds differ", `outcome ${outcomes.indexOf(drift)}: ${drift.note}`);
    return { isAccepted: true, isMutant, partners, outcomes };
  }

  // The EVM keeps no count of what was created and consumed, so its state is held to the interpreter's.
  const ledgers: Ledger[] = [];
  const engine = interpreterFor(text, program, partners);
  shadowBySearch(engine);
  const interpreter = audited(engine, (state) => {
    ledgers.push(ledgerOf(state));
    return ledgers.at(-1);
  });
  const meant = await (await startSession(interpreter)).run(steps);
  if (depth === "evm") compare(meant, await onEvm(() => ledgers.shift()));
  return { isAccepted: true, isMutant, partners, outcomes: outcomesOf(meant) };
}

function interpreterFor(
  text: string,
  program: Program,
  partners?: PartnerLanguage,
): InterpreterEngine {
  const imported = checkFiles(filesOf(text).slice(1)).programs ?? [];
  return new InterpreterEngine([
    { file: FILE, program },
    ...imported,
    ...(partners ? checkedPartners() : []),
  ]);
}

/** What a trial on the EVM would be about: its program, and a line for each step that the interpreter can run. */
export async function outlineOf(seed: number): Promise<string> {
  const { text, steps, partners, program } = sampleFor(seed, "evm");
  if (!program || partners === "solidity") return program ? text : "";
  const report = await (await startSession(interpreterFor(text, program, partners))).run(steps);
  const lines = report.steps.map(({ title, message = "ok", cause = "", events, flows }) =>
    [
      title,
      message,
      cause,
      ...events,
      ...flows.map(
        (flow) =>
          `${flow.what}: ${flow.from} -> ${flow.via.join()} -> ${flow.to} ${flow.message ?? ""}`,
      ),
    ].join(" | "),
  );
  return [text, ...lines].join("\n");
}

function build(text: string, program: Program): CompiledWorkspace {
  const plain = emitSolidity(program, { traced: false });
  // The playground tries each pipeline, but the exported Solidity has to compile in one that it names.
  const withoutSecondTry: Solc = (input) => {
    const output = nodeSolc(input);
    const error = output.errors?.find(({ message }) => /too deep/i.test(message));
    if (
      error &&
      !plain.viaIR &&
      Object.values(input.sources).some(({ content }) => content === plain.text)
    )
      throw new Fault("stack too deep", error.message);
    return output;
  };
  const { diagnostics, workspace } = buildWorkspace(filesOf(text), withoutSecondTry);
  const complaint = diagnostics.find(({ code }) => code === "compiler-bug");
  if (complaint || !workspace)
    throw new Fault("solc complains", `${complaint?.message} ${complaint?.hint}`);
  return workspace;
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
      const [a, b] = [wanted, found].map((report) => comparable(key, report.get(key)));
      if (a !== b)
        throw new Fault(
          `engines differ in ${key}`,
          `outcome ${index}\n  interpreter: ${a}\n  EVM:         ${b}`,
        );
    }
  }
}

/** The EVM has gas, and knows the place of a failure less exactly. */
function comparable(key: string, value: unknown): string | undefined {
  const inexact = ["gas", "failedAt", ...(key === "caught" ? ["file", "line", "span"] : [])];
  return JSON.stringify({ [key]: value }, (name, part: unknown) =>
    inexact.includes(name) ? undefined : part,
  );
}
