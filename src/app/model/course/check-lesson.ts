import type { SourceFile } from "../../../chain/index.ts";
import type { IsolatedRunner } from "../../../workers/isolated-runner.ts";
import { firstError } from "../steps/first-error.ts";
import type { Lesson } from "./lesson.ts";

/** Runs the lesson's own steps, whatever became of the user's list. Nothing means that it passed. */
export async function findFault(
  { check }: Lesson,
  files: readonly SourceFile[],
  runner: IsolatedRunner,
): Promise<string | undefined> {
  const { diagnostics, workspace } = await runner.build(files);
  if (!workspace) {
    const error = firstError(diagnostics, files);
    return `The program does not compile. Line ${error?.line}: ${error?.message}`;
  }
  const { script, steps } = await runner.run(workspace, check);
  if (script && !script.ok) return `The script failed. ${script.message}`;
  const index = steps.findIndex(({ asExpected }) => !asExpected);
  const wrong = steps[index];
  if (!wrong) return undefined;
  const why = [wrong.mismatch, wrong.message].filter(Boolean).join(" ");
  return `Step ${index + 1}, \`${wrong.title}\`, went wrong. ${why}`;
}
