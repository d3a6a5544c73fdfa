import { Dialog } from "radix-ui";
import { useState, type ReactNode } from "react";
import type { BalanceStep, Step, WaitStep } from "../../../chain/index.ts";
import { keptNames } from "../../../chain/scenario/index.ts";
import { parseDuration, parseField, splitDuration } from "../../../chain/values/index.ts";
import { readKeep } from "../../model/steps/read-form.ts";
import { indexOfStep } from "../../model/steps/step-identity.ts";
import { titleOf } from "../../model/steps/step-text.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { replaceStep } from "../../stores/view/selection.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { AddressField } from "../../widgets/forms/AddressField.tsx";
import { DurationField, type DurationDraft } from "../../widgets/forms/DurationField.tsx";
import { EditorForm, type Editing } from "./EditorForm.tsx";
import { KeepField } from "./KeepField.tsx";
import { addressBookAt } from "./step-choices.ts";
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
            <WaitEditor {...{ step, onSave }} />
          ) : "balance" in step ? (
            <BalanceEditor {...{ step, run, kept, onSave }} />
          ) : (
            <TransactionEditor {...{ step, run, kept, onSave }} />
          )}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function WaitEditor({ step, onSave }: Editing<WaitStep>): ReactNode {
  const { count, unit } = splitDuration(step.wait);
  const [draft, setDraft] = useState<DurationDraft>({ text: String(count), unit });
  const seconds = parseDuration(draft.text, draft.unit);
  const fields = (showsMistakes: boolean): ReactNode => {
    const mistake = showsMistakes && !seconds.ok ? seconds.message : undefined;
    return <DurationField draft={draft} mistake={mistake} onChange={setDraft} />;
  };
  const edited = seconds.ok ? { wait: seconds.value } : undefined;
  return <EditorForm {...{ step, edited, fields, onSave }} />;
}

interface BalanceEditorProps extends Editing<BalanceStep> {
  readonly run: Run;
  readonly kept: readonly string[];
}

function BalanceEditor({ step, run, kept, onSave }: BalanceEditorProps): ReactNode {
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
  const edited = address.ok && keep.ok ? { balance: text.trim(), ...keep.value } : undefined;
  return <EditorForm {...{ step, edited, fields, onSave }} />;
}
