import type { ReactNode } from "react";
import type { Step, StepReport } from "../../../chain/index.ts";
import type { AddressBook } from "../../../chain/values/index.ts";
import { argumentFieldsOf, ETHER_FIELD, GAS_FIELD, type Drafts } from "../../model/steps/fields.ts";
import { placeDeployment } from "../../model/steps/place-deployment.ts";
import { readForm, type Reading } from "../../model/steps/read-form.ts";
import type { Routine } from "../../model/steps/routines.ts";
import { identityOf } from "../../model/steps/step-identity.ts";
import { reportsOf, usePipeline } from "../../stores/pipeline/pipeline-store.ts";
import { addStep } from "../../stores/view/selection.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { FieldInput, type FormContents } from "../../widgets/forms/FieldInput.tsx";
import { useSubmit } from "../../widgets/forms/use-submit.ts";
import { setDraft, useForms } from "./form-store.ts";
import { FullListNotice } from "./FullListNotice.tsx";

const VERBS: Record<Routine["kind"], string> = {
  deploy: "Deploy",
  transaction: "Send",
  view: "Read",
};

export interface RoutineFormProps {
  readonly routine: Routine;
  /** What fields hold until something is typed in them. */
  readonly defaults?: Drafts;
  readonly book: AddressBook;
  readonly kept: readonly string[];
  readonly disabled: boolean;
}

export function RoutineForm(props: RoutineFormProps): ReactNode {
  const { routine, defaults, book, kept, disabled } = props;
  const typed = useForms((forms) => forms.drafts.get(routine.id));
  const drafts = new Map([...(defaults ?? []), ...(typed ?? [])]);
  const isPayable = routine.entry.stateMutability === "payable";
  const read = (): Reading => {
    const { sender, gasLimit } = useForms.getState();
    const all = new Map(drafts).set(GAS_FIELD.id, routine.kind === "view" ? "" : gasLimit);
    // An edit may have taken the field away with ether still in it.
    if (!isPayable) all.delete(ETHER_FIELD.id);
    return readForm(routine, sender, all, book, kept);
  };
  const { wasRefused, onSubmit } = useSubmit(() => {
    const reading = read();
    if (!reading.ok) return false;
    const { step } = reading;
    if (!("deploy" in step)) return addStep(step);
    const { run } = usePipeline.getState();
    const reports = run && reportsOf(run);
    const reportOf = (each: Step): StepReport | undefined => reports?.get(identityOf(each));
    const placed = placeDeployment(
      step,
      routine.callable ?? [],
      useWorkspace.getState().steps,
      reportOf,
    );
    if (!addStep(placed.step, placed.index)) return false;
    useForms.setState({ target: placed.step.as });
    return true;
  });
  const refused = wasRefused ? read() : undefined;
  const form: FormContents = {
    drafts,
    book,
    kept,
    mistakes: refused?.ok === false ? refused.mistakes : undefined,
    setDraft: (fieldId, text) => setDraft(routine.id, fieldId, text),
  };

  return (
    <form
      className="routine"
      data-kind={routine.kind}
      aria-label={routine.name}
      onSubmit={onSubmit}
    >
      <code className="routine-name">{routine.name}</code>
      <div className="fields">
        {argumentFieldsOf(routine.entry).map((field) => (
          <FieldInput key={field.id} {...{ field, form }} />
        ))}
        {isPayable && <FieldInput field={ETHER_FIELD} form={form} />}
        {wasRefused && <FullListNotice />}
      </div>
      <Button
        type="submit"
        look={routine.kind === "transaction" ? "primary" : "plain"}
        disabled={disabled}
      >
        {VERBS[routine.kind]}
      </Button>
    </form>
  );
}
