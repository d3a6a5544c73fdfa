import { Dialog } from "radix-ui";
import { useState, type ReactNode } from "react";
import type { AttachStep, BalanceStep, Step, WaitStep } from "../../../chain/index.ts";
import { keptNames } from "../../../chain/scenario/index.ts";
import { parseDuration, parseField, splitDuration } from "../../../chain/values/index.ts";
import { attachChoices, readAttach, type AttachDraft } from "../../model/steps/attach.ts";
import { ETHER_FIELD } from "../../model/steps/fields.ts";
import { readKeep } from "../../model/steps/read-form.ts";
import { indexOfStep } from "../../model/steps/step-identity.ts";
import { titleOf } from "../../model/steps/step-text.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { replaceStep } from "../../stores/view/selection.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { AddressField } from "../../widgets/forms/AddressField.tsx";
import { AttachFields } from "../../widgets/forms/AttachFields.tsx";
import { DurationField, type DurationDraft } from "../../widgets/forms/DurationField.tsx";
import { EditorForm, type Editing } from "./EditorForm.tsx";
import { KeepField } from "./KeepField.tsx";
import { addressBookAt, namesTakenFrom } from "./step-choices.ts";
import { TransactionEditor } from "./TransactionEditor.tsx";
import "../../widgets/controls/overlays.css";
import "./step-editor.css";

interface StepEditorProps {
  readonly step: Step;
  readonly steps: readonly Step[];
  readonly run: Run;
  readonly onClose: () => void;
  readonly returnFocus: () => void;
}

export function StepEditor({ step, steps, run, onClose, returnFocus }: StepEditorProps): ReactNode {
  const report = run.report.steps[indexOfStep(run.steps, step)];
  const kept = keptNames(steps.slice(0, steps.indexOf(step)));
  const onSave = (edited: Step): void => {
    replaceStep(step, edited);
    onClose();
  };
  const onCloseAutoFocus = (event: Event): void => {
    event.preventDefault();
    returnFocus();
  };
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="dialog-backdrop" />
        <Dialog.Content className="dialog step-editor" onCloseAutoFocus={onCloseAutoFocus}>
          <Dialog.Title>Edit step {steps.indexOf(step) + 1}</Dialog.Title>
          <Dialog.Description>
            <code>{titleOf(step, report)}</code>
            {report?.misfit && (
              <span className="step-editor-misfit">
                <TextWithCode text={report.message ?? ""} />
              </span>
            )}
          </Dialog.Description>
          {"wait" in step ? (
            <WaitEditor {...{ step, report, onSave }} />
          ) : "balance" in step ? (
            <BalanceEditor {...{ step, report, run, kept, onSave }} />
          ) : "attach" in step ? (
            <AttachEditor {...{ step, report, run, kept, onSave }} />
          ) : (
            <TransactionEditor {...{ step, report, run, kept, onSave }} />
          )}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function WaitEditor({ step, report, onSave }: Editing<WaitStep>): ReactNode {
  const { count, unit } = splitDuration(step.wait);
  const [draft, setDraft] = useState<DurationDraft>({ text: String(count), unit });
  const seconds = parseDuration(draft.text, draft.unit);
  const fields = (showsMistakes: boolean): ReactNode => {
    const mistake = showsMistakes && !seconds.ok ? seconds.message : undefined;
    return <DurationField draft={draft} mistake={mistake} onChange={setDraft} />;
  };
  const edited = seconds.ok ? { wait: seconds.value } : undefined;
  return <EditorForm {...{ step, report, edited, fields, onSave }} />;
}

interface NamingEditorProps<Kind extends Step> extends Editing<Kind> {
  readonly run: Run;
  readonly kept: readonly string[];
}

function AttachEditor({
  step,
  report,
  run,
  kept,
  onSave,
}: NamingEditorProps<AttachStep>): ReactNode {
  const [draft, setDraft] = useState<AttachDraft>({ ...step, as: step.as ?? "" });
  const [book, choices] = [addressBookAt(step, run), attachChoices(run)];
  const reading = readAttach(draft, book, kept, namesTakenFrom(step, run));
  const fields = (showsMistakes: boolean): ReactNode => (
    <AttachFields
      {...{ draft, choices, book }}
      mistakes={showsMistakes && !reading.ok ? reading.mistakes : undefined}
      onChange={(change) => setDraft({ ...draft, ...change })}
    />
  );
  const edited = reading.ok ? reading.step : undefined;
  return <EditorForm {...{ step, report, edited, fields, onSave }} />;
}

function BalanceEditor({
  step,
  report,
  run,
  kept,
  onSave,
}: NamingEditorProps<BalanceStep>): ReactNode {
  const [text, setText] = useState(step.balance);
  const [name, setName] = useState(step.keep ?? "");
  const keep = readKeep(name);
  const book = addressBookAt(step, run);
  const address = parseField(text, { type: "address" }, book, kept);
  const fields = (showsMistakes: boolean): ReactNode => {
    const mistake = showsMistakes && !address.ok ? address.message : undefined;
    return (
      <>
        <AddressField label="balance of" value={text} onChange={setText} {...{ book, mistake }} />
        <KeepField
          text={name}
          mistake={showsMistakes && !keep.ok ? keep.message : undefined}
          onChange={setName}
        />
      </>
    );
  };
  const result = { type: ETHER_FIELD.type, book, kept, hasNoEvents: true };
  const edited = address.ok && keep.ok ? { balance: text.trim(), ...keep.value } : undefined;
  return <EditorForm {...{ step, report, edited, fields, result, onSave }} />;
}
