import errors from "../../../../docs/errors.md?raw";
import exercises from "../../../../docs/exercises.md?raw";
import language from "../../../../docs/language.md?raw";
import playground from "../../../../docs/playground.md?raw";
import scilla from "../../../../docs/scilla.md?raw";

export interface ManualPage {
  readonly name: string;
  readonly title: string;
  readonly text: string;
}

export const ERRORS: ManualPage = { name: "errors", title: "Errors", text: errors };

/** The pages of `docs/` that can be read in the playground. */
export const PAGES: readonly [ManualPage, ...ManualPage[]] = [
  { name: "language", title: "Language", text: language },
  ERRORS,
  { name: "playground", title: "Playground", text: playground },
  { name: "exercises", title: "Exercises", text: exercises },
  { name: "scilla", title: "Scilla", text: scilla },
];
