import { useId, type ReactNode } from "react";
import type { StepReport } from "../../../chain/index.ts";
import {
  draftOfResult,
  type ExpectationDraft,
  type ResultContext,
} from "../../model/steps/expectation-draft.ts";
import type { Mistakes } from "../../model/steps/read-form.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { FieldNote } from "../../widgets/forms/FieldNote.tsx";
import { SelectField } from "../../widgets/forms/SelectField.tsx";
import { TextField } from "../../widgets/forms/TextField.tsx";

interface ExpectationFieldsProps {
  readonly draft: ExpectationDraft;
  readonly result: ResultContext;
  /** What the step did when it last ran. */
  readonly report: StepReport | undefined;
  /** The report is then of another step than the one that will be saved. */
  readonly isEdited: boolean;
  readonly mistakes: Mistakes | undefined;
  readonly onChange: (draft: ExpectationDraft) => void;
}

const OUTCOMES: readonly (readonly [ExpectationDraft["outcome"], string])[] = [
  ["unstated", "nothing in particular"],
  ["succeeds", "it succeeds"],
  ["fails", "it fails"],
];

export function ExpectationFields({
  draft,
  result,
  report,
  isEdited,
  mistakes,
  onChange,
}: ExpectationFieldsProps): ReactNode {
  const { outcome, returns, events, broken, message } = draft;
  const choose = (value: string): void =>
    onChange({ ...draft, outcome: OUTCOMES.find(([key]) => key === value)?.[0] ?? outcome });
  return (
    <fieldset className="expectation" aria-label="Expectation">
      <div className="fields">
        <SelectField label="expect" value={outcome} onChange={choose}>
          {OUTCOMES.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </SelectField>
        {outcome === "succeeds" && (result.type || returns !== "") && (
          <TextField
            label="returns"
            placeholder="anything"
            value={returns}
            mistake={mistakes?.get("returns")}
            onChange={(text) => onChange({ ...draft, returns: text, written: undefined })}
          />
        )}
        {outcome === "succeeds" && (!result.hasNoEvents || events !== "") && (
          <EventsField
            text={events}
            mistake={mistakes?.get("events")}
            onChange={(text) => onChange({ ...draft, events: text })}
          />
        )}
        {outcome === "succeeds" && (result.hasInvariants || broken !== "") && (
          <TextField
            label="breaks"
            placeholder="no invariant"
            value={broken}
            mistake={mistakes?.get("broken")}
            onChange={(text) => onChange({ ...draft, broken: text })}
          />
        )}
        {outcome === "fails" && (
          <TextField
            label="saying"
            placeholder="anything, or a part of the message"
            value={message}
            mistake={undefined}
            onChange={(text) => onChange({ ...draft, message: text })}
          />
        )}
        {report && !report.misfit && (
          <>
            <Button disabled={isEdited} onClick={() => onChange(draftOfResult(report))}>
              Expect the present result
            </Button>
            {isEdited && (
              <p className="field-remark">The edited step has a result once it is saved.</p>
            )}
          </>
        )}
      </div>
    </fieldset>
  );
}

interface EventsFieldProps {
  readonly text: string;
  readonly mistake: string | undefined;
  readonly onChange: (text: string) => void;
}

function EventsField({ text, mistake, onChange }: EventsFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <div className="field-box">
        <label htmlFor={id}>events</label>
        <textarea
          id={id}
          rows={2}
          placeholder="Transfer(alice, bob, 30)"
          spellCheck={false}
          aria-invalid={mistake !== undefined}
          aria-describedby={`${id}-note`}
          value={text}
          onChange={({ target }) => onChange(target.value)}
        />
      </div>
      <FieldNote
        id={`${id}-note`}
        mistake={mistake}
        remark="One to a line, in order. Others may come between them, unless a line says `no other Transfer`."
      />
    </div>
  );
}
