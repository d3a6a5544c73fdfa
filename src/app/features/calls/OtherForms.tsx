import { useEffect, useRef, useState, type ReactNode } from "react";
import { contractName, deploymentName } from "../../../chain/scenario/index.ts";
import { parseField } from "../../../chain/values/index.ts";
import { attachChoices, readAttach, type AttachDraft } from "../../model/steps/attach.ts";
import { RECIPIENT_FIELD } from "../../model/steps/fields.ts";
import { RAW_SEND, unusedName } from "../../model/steps/routines.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { addStep } from "../../stores/view/selection.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";
import { AddressField } from "../../widgets/forms/AddressField.tsx";
import { AttachFields } from "../../widgets/forms/AttachFields.tsx";
import { useSubmit } from "../../widgets/forms/use-submit.ts";
import { useForms } from "./form-store.ts";
import { FullListNotice } from "./FullListNotice.tsx";
import { RoutineForm, type RoutineFormProps } from "./RoutineForm.tsx";

export interface OtherFormsProps extends Omit<RoutineFormProps, "routine" | "defaults"> {
  readonly run: Run;
  /** Whom a step is about until the user says otherwise. */
  readonly recipient: string | undefined;
}

export function OtherForms(props: OtherFormsProps): ReactNode {
  const { recipient = "", book, kept, disabled } = props;
  const forms = useRef<HTMLDivElement>(null);
  useEffect(() => scrollIntoFrame(forms.current, ".calls"), []);
  return (
    <div ref={forms} className="other-forms">
      <RoutineForm
        {...{ book, kept, disabled }}
        routine={RAW_SEND}
        defaults={new Map([[RECIPIENT_FIELD.id, recipient]])}
      />
      <BalanceForm {...props} />
      <AttachForm {...props} />
    </div>
  );
}

function BalanceForm({ recipient = "", book, kept, disabled }: OtherFormsProps): ReactNode {
  const [text = recipient, setText] = useState<string>();
  const address = parseField(text, { type: "address" }, book, kept);
  const { wasRefused, onSubmit } = useSubmit(() => address.ok && addStep({ balance: text.trim() }));
  const mistake = wasRefused && !address.ok ? address.message : undefined;
  return (
    <form className="routine" data-kind="view" aria-label="Ether balance" onSubmit={onSubmit}>
      <code className="routine-name">balance</code>
      <div className="fields">
        <AddressField label="of" value={text} onChange={setText} {...{ book, mistake }} />
        {wasRefused && <FullListNotice />}
      </div>
      <Button type="submit" disabled={disabled}>
        Read
      </Button>
    </form>
  );
}

function AttachForm({ run, recipient = "", book, kept, disabled }: OtherFormsProps): ReactNode {
  const choices = attachChoices(run);
  const [typed, setTyped] = useState<Partial<AttachDraft>>({});
  const attach = typed.attach ?? choices[0] ?? "";
  const draft = {
    attach,
    at: recipient,
    as: unusedName(contractName(attach), run.steps),
    ...typed,
  };
  const reading = readAttach(draft, book, kept);
  const { wasRefused, onSubmit } = useSubmit(() => {
    if (!reading.ok || !addStep(reading.step)) return false;
    if ("attach" in reading.step) useForms.setState({ target: deploymentName(reading.step) });
    setTyped({});
    return true;
  });
  const onChange = (change: Partial<AttachDraft>): void => setTyped({ ...typed, ...change });
  return (
    <form className="routine" data-kind="view" aria-label="Attach an ABI" onSubmit={onSubmit}>
      <code className="routine-name">attach</code>
      <div className="fields">
        <AttachFields
          {...{ draft, choices, book, onChange }}
          mistakes={wasRefused && !reading.ok ? reading.mistakes : undefined}
        />
        {wasRefused && <FullListNotice />}
      </div>
      <Button type="submit" disabled={disabled}>
        Attach
      </Button>
    </form>
  );
}
