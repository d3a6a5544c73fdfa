import { solidityImports } from "../../text/solidity-imports.ts";
import { isScilla, isSolidity, type SourceFile } from "../../text/source-file.ts";
import { checkFiles, ownContracts } from "../build/check-workspace.ts";
import { sizeDiagnostics } from "../build/file-size.ts";
import type { FileDiagnostic } from "../build/types.ts";
import { inOpenZeppelin } from "../packages/package-paths.ts";
import { contractsCalled } from "../scenario/contract-names.ts";
import { declaredContracts } from "../scenario/declared-contracts.ts";
import type { Step } from "../scenario/scenario.ts";
import type { ContractInterface } from "../session/engine.ts";
import { GAVE_UP, NO_PRECOMPILES, TOO_MANY_ROUNDS } from "../session/sentences.ts";
import { startSession } from "../session/session.ts";
import type { Outcome, Session } from "../session/types.ts";
import { declaredAbiOf, headsOf, interfacesOf } from "../build/contract-abi.ts";
import { InterpreterEngine } from "./interpreter-engine.ts";

/** What the interpreter can tell of a workspace ahead of the EVM. */
export interface Preview {
  /** Those in Psamathe. */
  readonly contracts: readonly ContractInterface[];
  readonly interfaces: readonly ContractInterface[];
  /** Its `run` reports only the steps before the first that needs the EVM. */
  readonly session: Session;
}

export interface OpenedPreview {
  readonly diagnostics: readonly FileDiagnostic[];
  /** Absent if a Psamathe file has errors. */
  readonly preview?: Preview;
}

export async function openPreview(files: readonly SourceFile[]): Promise<OpenedPreview> {
  const own = files.filter((file) => !isSolidity(file) && !isScilla(file));
  const oversize = own.flatMap(sizeDiagnostics);
  if (oversize.length > 0) return { diagnostics: oversize };
  const { diagnostics, programs } = checkFiles(own);
  if (!programs) return { diagnostics };

  const contracts = programs.flatMap(({ file, program }) =>
    ownContracts(program).map((each) => ({
      name: each.name,
      file,
      abi: declaredAbiOf(each),
      heads: headsOf(each, program.files),
    })),
  );
  const interfaces = programs.flatMap(({ program }) => interfacesOf(program));
  const solidity = files.filter(isSolidity);
  // What it names may stand in a package, which only solc reads.
  const needsSolidity = (step: Step): boolean => {
    if (solidity.length === 0 || !("deploy" in step || "attach" in step)) return false;
    if ("attach" in step)
      return contractsCalled(step.attach, [...contracts, ...interfaces]).length === 0;
    const mayBeInSolidity =
      contractsCalled(step.deploy, declaredContracts(solidity)).length > 0 ||
      solidity.some(({ text }) => solidityImports(text).some(inOpenZeppelin));
    return contractsCalled(step.deploy, contracts).length === 0 && mayBeInSolidity;
  };

  const whole = await startSession(new PreviewEngine(programs));
  const session: Session = {
    async run(steps) {
      // Its constructor may call any contract, so no later step can be told either.
      const first = steps.findIndex(needsSolidity);
      const report = await whole.run(first < 0 ? steps : steps.slice(0, first), gaveUp);
      return {
        ...(report.script && !gaveUp(report.script) && { script: withPendingGas(report.script) }),
        steps: report.steps.filter((each) => !gaveUp(each)).map(withPendingGas),
      };
    },
    stateAfter: (count) => whole.stateAfter(count),
    contractsAfter: (count) => whole.contractsAfter(count),
    viewsAfter: (count) => whole.viewsAfter(count),
  };
  return { diagnostics, preview: { contracts, interfaces, session } };
}

/** Gives each execution a figure for gas, since the session knows which steps are to keep one. */
class PreviewEngine extends InterpreterEngine {
  override async execute(
    ...args: Parameters<InterpreterEngine["execute"]>
  ): ReturnType<InterpreterEngine["execute"]> {
    const execution = await super.execute(...args);
    return { ...execution, outcome: { ...execution.outcome, gas: 0 } };
  }
}

function withPendingGas<Report extends Outcome>(report: Report): Report {
  return report.gas === undefined ? report : { ...report, gas: undefined, isGasPending: true };
}

function gaveUp({ message }: Outcome): boolean {
  return message === GAVE_UP || message === TOO_MANY_ROUNDS || message === NO_PRECOMPILES;
}
