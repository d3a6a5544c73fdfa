import { existsSync } from "node:fs";
import type { SourceFile, Step } from "../chain/index.ts";
import { parseScenario } from "../chain/scenario/index.ts";
import { stemOf } from "../workspace/file-names.ts";
import { EXIT, Refusal } from "./output.ts";
import { readText } from "./read-files.ts";
import { readInput } from "./read-packed.ts";

export interface ProgramAndSteps {
  readonly files: readonly SourceFile[];
  readonly steps: readonly Step[];
  /** The file that the steps are from. */
  readonly scenarioFile?: string;
}

/** The steps are those of `scenario`, or else of the link or zip, or else of the scenario beside a file. */
export async function readProgramAndSteps(
  names: readonly string[],
  scenario: string | undefined,
): Promise<ProgramAndSteps> {
  const { files, steps } = await readInput(names);
  const beside = steps ? undefined : names.map(scenarioBeside).find((path) => existsSync(path));
  const scenarioFile = scenario ?? beside;
  return {
    files,
    scenarioFile,
    steps: scenarioFile === undefined ? (steps ?? []) : readSteps(scenarioFile),
  };
}

function scenarioBeside(name: string): string {
  return `${stemOf(name)}.scenario.json`;
}

function readSteps(file: string): readonly Step[] {
  const scenario = parseScenario(file, readText(file));
  if (scenario.ok) return scenario.value.steps;
  throw new Refusal(scenario.message, EXIT.errors, { file, code: "bad-scenario" });
}
