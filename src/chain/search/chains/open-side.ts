import { refusal, success, type Result } from "../../../text/result.ts";
import { isScilla, isSolidity, type SourceFile } from "../../../text/source-file.ts";
import { checkFiles } from "../../build/check-workspace.ts";
import { sizeDiagnostics } from "../../build/file-size.ts";
import { firstError } from "../../build/first-error.ts";
import type { CompiledWorkspace, FileDiagnostic } from "../../build/types.ts";
import { InterpreterEngine } from "../../interpreter/interpreter-engine.ts";
import { contractOf, contractsCalled, givesName } from "../../scenario/contract-names.ts";
import type { Step } from "../../scenario/scenario.ts";
import type { SearchTools } from "../types.ts";
import { onEvm } from "./on-evm.ts";
import { onInterpreter } from "./on-interpreter.ts";
import type { Meter, QuickChain } from "./snapshot.ts";

/** One of the programs of a search. */
export interface Side {
  readonly chain: QuickChain;
  /** Those that the chain runs. */
  readonly files: readonly SourceFile[];
  readonly compiled: () => Promise<Result<CompiledWorkspace>>;
}

interface Needs {
  readonly meter: Meter;
  readonly testsInvariants: boolean;
  /** The contracts that are to be deployed or attached, as steps write them. With none, those of the first file. */
  readonly contracts: readonly string[];
}

export function contractsNamedBy(steps: readonly Step[]): string[] {
  return steps.filter(givesName).map(contractOf);
}

/** On the interpreter, unless some contract that is needed is in Solidity. */
export async function openSide(
  all: readonly SourceFile[],
  needs: Needs,
  { build }: SearchTools,
): Promise<Result<Side>> {
  const files = all.filter((file) => !isScilla(file));
  const inPsamathe = files.filter((file) => !isSolidity(file));
  const oversize = inPsamathe.flatMap(sizeDiagnostics);
  const { diagnostics, programs } =
    oversize.length > 0 ? { diagnostics: oversize } : checkFiles(inPsamathe);
  if (!programs) return refuseErrors(diagnostics, files);
  const compiler = (used: readonly SourceFile[]): Side["compiled"] => {
    let built: ReturnType<typeof build> | undefined;
    return async () => {
      const { workspace, diagnostics: all } = await (built ??= build(used));
      return workspace ? success(workspace) : refuseErrors(all, used);
    };
  };

  const chain = onInterpreter(new InterpreterEngine(programs), needs.meter);
  const known = [...chain.contracts, ...chain.interfaces];
  const needsEvm =
    needs.contracts.length > 0
      ? files.some(isSolidity) &&
        needs.contracts.some((name) => contractsCalled(name, known).length === 0)
      : files.slice(0, 1).some(isSolidity);
  if (!needsEvm) return success({ chain, files: inPsamathe, compiled: compiler(inPsamathe) });
  const compiled = compiler(files);
  const workspace = await compiled();
  if (!workspace.ok) return workspace;
  return success({
    chain: await onEvm(workspace.value, needs.meter, needs.testsInvariants),
    files,
    compiled,
  });
}

function refuseErrors(
  diagnostics: readonly FileDiagnostic[],
  files: readonly SourceFile[],
): Result<never> {
  const error = firstError(diagnostics, files);
  if (!error) return refusal("The program does not compile.");
  return refusal(`Line ${error.line} of ${error.file} has an error. ${error.message}`);
}
