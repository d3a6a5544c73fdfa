// An exercise as JSON, for its link and for a teacher's draft.
import * as v from "valibot";
import { validateScenario, type Step } from "../chain/scenario/index.ts";
import { checkName } from "../workspace/file-names.ts";
import { CONSTRUCT_NAMES } from "./constructs.ts";

export const STEPS: v.GenericSchema<unknown, readonly Step[]> = v.pipe(
  v.unknown(),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    const scenario = validateScenario("It", { version: 1, steps: dataset.value });
    if (scenario.ok) return scenario.value.steps;
    addIssue();
    return NEVER;
  }),
);

const FILE_NAME = v.pipe(
  v.string(),
  v.check((name) => {
    const checked = checkName(name, []);
    return checked.ok && checked.value === name;
  }),
);

/** What a student may see. */
export const OPEN_PARTS = v.object({
  title: v.string(),
  text: v.string(),
  task: v.string(),
  hint: v.string(),
  fileName: FILE_NAME,
  start: v.string(),
  check: STEPS,
  uses: v.array(v.picklist(CONSTRUCT_NAMES)),
  files: v.array(v.object({ name: FILE_NAME, text: v.string() })),
});
