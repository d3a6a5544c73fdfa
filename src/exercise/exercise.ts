import type { Step } from "../chain/scenario/scenario.ts";
import type { SourceFile } from "../text/source-file.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Construct } from "./constructs.ts";

export interface Exercise {
  readonly title: string;
  /** These three are Markdown. The text and the hint may be empty. */
  readonly text: string;
  readonly task: string;
  readonly hint: string;
  /** The name of the file that holds the start, and so the language of an answer. */
  readonly fileName: string;
  readonly start: string;
  readonly solution?: string;
  /** An answer passes only if each step of these does what it expects. Each has a chain of its own. */
  readonly check: readonly Step[];
  readonly hiddenCheck: readonly Step[];
  readonly uses: readonly Construct[];
  /** Helper contracts. */
  readonly files: readonly SourceFile[];
  readonly isSearchOff: boolean;
  /** The file's other sections, which are its author's alone. */
  readonly notes: string;
}

export const MAX_HELPER_FILES = 100;

/** The program, in the exercise's own file, beside the helpers. */
export function withHelpers(
  { fileName, files }: Pick<Exercise, "fileName" | "files">,
  text: string,
): [SourceFile, ...SourceFile[]] {
  return [{ name: fileName, text }, ...files];
}

export function isSearched({ isSearchOff, solution }: Exercise): boolean {
  return !isSearchOff && solution !== undefined;
}

/** What a student starts from. */
export function startingWorkspace(exercise: Exercise): Workspace {
  const { title: name, fileName: openFile, start, check: steps } = exercise;
  return { name, files: withHelpers(exercise, start), openFile, steps };
}

export function pointsOf(steps: readonly Step[]): number {
  const sum = steps.reduce((total, { points = 0 }) => total + points, 0);
  // 0.1 and 0.2 make 0.3.
  return Number(sum.toFixed(6));
}
