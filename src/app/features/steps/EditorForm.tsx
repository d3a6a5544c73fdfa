import { Dialog } from "radix-ui";
import { useState, type ReactNode } from "react";
import type { Step, StepReport } from "../../../chain/index.ts";
import { MAX_NAME_LENGTH } from "../../../chain/scenario/index.ts";
import {
  draftOfExpectation,
  readExpectation,
  type ResultContext,
} from "../../model/steps/expectation-draft.ts";
import { readPoints } from "../../model/steps/read-form.ts";
import { isSameData } from "../../model/steps/same-data.ts";
import { expectationOf } from "../../model/steps/step-text.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { TextField } from "../../widgets/forms/TextField.tsx";
import { useSubmit } from "../../widgets/forms/use-submit.ts";
import { ExpectationFields } from "./ExpectationFields.tsx";

export interface Editing<Kind extends Step> {
  readonly step: Kind;
  /** What it did when it last ran. */
  readonly report: StepReport | undefined;
  readonly onSave: (step: Step) => void;
}

interface EditorFormProps extends Editing<Step> {
  /** What the fields make of the step, unless one of them is wrong. */
  readonly edited: Step | undefined;
  readonly fields: (showsMistakes: boolean) => ReactNode;
  /** Absent for a step that can expect nothing. */
  readonly result?: ResultContext;
}

/** What the editors of all kinds of step share: the title, the expectation, and the buttons. */
export function EditorForm({
  step,
  report,
  edited,
  fields,
  result,
  onSave,
}: EditorFormProps): ReactNode {
  const [title, setTitle] = useState(step.name ?? "");
  const [marks, setMarks] = useState(String(step.points ?? ""));
  const [draft, setDraft] = useState(() => draftOfExpectation(expectationOf(step)));
  const [unedited] = useState(edited);
  const reading = result && readExpectation(draft, result);
  const name = title.trim();
  const isTooLong = name.length > MAX_NAME_LENGTH;
  const points = readPoints(marks);
  const { wasRefused, onSubmit } = useSubmit(() => {
    if (!edited || reading?.ok === false || isTooLong || !points.ok) return false;
    onSave({
      ...edited,
      ...(reading?.expect && { expect: reading.expect }),
      ...(name && { name }),
      ...points.value,
    });
    return true;
  });
  return (
    <form onSubmit={onSubmit}>
      <div className="fields">
        {fields(wasRefused)}
        <TextField
          label="title"
          placeholder="what this step shows"
          value={title}
          mistake={isTooLong ? `A title has at most ${MAX_NAME_LENGTH} characters.` : undefined}
          onChange={setTitle}
        />
        <TextField
          label="points"
          placeholder="its marks in an exercise"
          value={marks}
          mistake={wasRefused && !points.ok ? points.message : undefined}
          onChange={setMarks}
        />
      </div>
      {result && (
        <ExpectationFields
          {...{ draft, result, report }}
          isEdited={!isSameData(whatRuns(edited), whatRuns(unedited))}
          mistakes={wasRefused && reading?.ok === false ? reading.mistakes : undefined}
          onChange={setDraft}
        />
      )}
      <footer>
        <Dialog.Close asChild>
          <Button>Cancel</Button>
        </Dialog.Close>
        <Button type="submit" look="primary">
          Save and replay
        </Button>
      </footer>
    </form>
  );
}

/** Keeping a result does not change it. */
function whatRuns(step: Step | undefined): object | undefined {
  return step && { ...step, keep: undefined };
}
