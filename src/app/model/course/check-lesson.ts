import type { Attempt } from "../../../chain/build/types.ts";
import type { SourceFile } from "../../../chain/index.ts";
import { firstError } from "../../../chain/build/first-error.ts";
import type { IsolatedRunner } from "../steps/isolated-runner.ts";
import { shortCall } from "../../../chain/values/shorten.ts";
import type { Lesson } from "./lesson.ts";

/** What is wrong with the program. Without a `fault`, it has passed. */
export interface Finding {
  readonly fault?: string;
}

/** Runs the lesson's own steps on the EVM, whatever became of the user's list. */
export async function checkOnEvm(
  { check }: Lesson,
  files: readonly SourceFile[],
  runner: IsolatedRunner,
): Promise<Finding> {
  const { diagnostics, workspace } = await runner.build(files);
  return {
    fault: faultIn(
      { diagnostics, report: workspace && (await runner.run(workspace, check)) },
      files,
    ),
  };
}

/** What a preview of the lesson's steps shows. Nothing if it takes the EVM to tell. */
export function checkPreview(
  { check }: Lesson,
  files: readonly SourceFile[],
  preview: Attempt,
): Finding | undefined {
  const fault = faultIn(preview, files);
  return fault !== undefined || preview.report?.steps.length === check.length
    ? { fault }
    : undefined;
}

function faultIn(
  { diagnostics, report }: Attempt,
  files: readonly SourceFile[],
): string | undefined {
  if (!report) {
    const error = firstError(diagnostics, files);
    const file = files.length > 1 ? ` of ${error?.file}` : "";
    return `The program does not compile. Line ${error?.line}${file}: ${error?.message}`;
  }
  const { script, steps } = report;
  if (script && !script.ok) return `The script failed. ${script.message}`;
  const index = steps.findIndex(({ asExpected }) => !asExpected);
  const wrong = steps[index];
  if (!wrong) return undefined;
  const why = [wrong.mismatch, wrong.message].filter(Boolean).join(" ");
  return `Step ${index + 1}, \`${shortCall(wrong.title)}\`, went wrong. ${why}`;
}
