// The package's entry. Each function resolves to what the command of its name prints with `--json`.
import { ask } from "./work-process.ts";
import type {
  CheckOptions,
  CheckResult,
  CompileOptions,
  CompileResult,
  RunOptions,
  RunResult,
  Scenario,
  SourceFile,
} from "./types.ts";

export type * from "./types.ts";

/** The errors and warnings of Psamathe, Solidity and Scilla files, which may import each other. */
export function check(files: readonly SourceFile[], options?: CheckOptions): Promise<CheckResult> {
  return ask({ command: "check", files, options });
}

/** The Solidity of the first file. The others are there for it to import. */
export function compile(
  files: readonly SourceFile[],
  options?: CompileOptions,
): Promise<CompileResult> {
  return ask({ command: "compile", files, options });
}

/** Runs the script, if there is one, then the scenario, which may be given as the text of its file. */
export function run(
  files: readonly SourceFile[],
  scenario?: Scenario | string,
  options?: RunOptions,
): Promise<RunResult> {
  return ask({ command: "run", files, scenario, options });
}
