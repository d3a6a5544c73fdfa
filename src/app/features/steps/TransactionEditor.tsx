import { useState, type ReactNode } from "react";
import { deploymentName } from "../../../chain/scenario/index.ts";
import { ACCOUNTS, isView, parseValue, resultTypeOf } from "../../../chain/values/index.ts";
import {
  argumentFieldsOf,
  ETHER_FIELD,
  GAS_FIELD,
  KEEP_FIELD,
  withDraft,
  type Drafts,
} from "../../model/steps/fields.ts";
import { fillForm } from "../../model/steps/fill-form.ts";
import { readForm, readName } from "../../model/steps/read-form.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { FieldInput, type FormContents } from "../../widgets/forms/FieldInput.tsx";
import { SelectField } from "../../widgets/forms/SelectField.tsx";
import { TextField } from "../../widgets/forms/TextField.tsx";
import { EditorForm, type Editing } from "./EditorForm.tsx";
import { KeepField } from "./KeepField.tsx";
import {
  addressBookAt,
  choicesFor,
  currentChoice,
  namesTakenFrom,
  type EditedTransaction,
} from "./step-choices.ts";

interface TransactionEditorProps extends Editing<EditedTransaction> {
  readonly run: Run;
  /** What the steps before it keep. */
  readonly kept: readonly string[];
}

export function TransactionEditor({
  step,
  report,
  run,
  kept,
  onSave,
}: TransactionEditorProps): ReactNode {
  const book = addressBookAt(step, run);
  const choices = choicesFor(step, run);
  const [picked, setPicked] = useState<string>();
  const [sender, setSender] = useState(() => senderOf(step));
  const [nameText, setNameText] = useState("deploy" in step ? (step.as ?? "") : "");
  const isRenamed = "deploy" in step && nameText !== (step.as ?? "");
  const name = readName(nameText, isRenamed ? namesTakenFrom(step, run) : []);
  /** By choice, so that a look at another routine loses nothing that was typed. */
  const [typed, setTyped] = useState<ReadonlyMap<string, Drafts>>(new Map());
  const choice = choices.find(({ label }) => label === picked) ?? currentChoice(step, choices, run);
  const kind = "deploy" in step ? "contract" : "routine";
  const routinePicker = (
    <SelectField label={kind} value={choice?.label ?? ""} onChange={setPicked}>
      {!choice && <option value="">{choices.length > 0 ? "choose one" : "there is none"}</option>}
      {choices.map(({ label }) => (
        <option key={label}>{label}</option>
      ))}
    </SelectField>
  );

  const drafts =
    choice && (typed.get(choice.label) ?? fillForm(step, choice.routine.entry, book, kept));
  const reading = choice && drafts && readForm(choice.routine, sender, drafts, book, kept);
  const argumentFields = (showsMistakes: boolean): ReactNode => {
    if (!choice || !drafts) {
      const remedy =
        choices.length > 0 ? `Choose a ${kind} first.` : `This step has no ${kind} to choose from.`;
      return (
        showsMistakes && (
          <p className="field-mistake" role="alert">
            {remedy}
          </p>
        )
      );
    }
    const { entry } = choice.routine;
    const form: FormContents = {
      drafts,
      book,
      kept,
      mistakes: showsMistakes && reading?.ok === false ? reading.mistakes : undefined,
      setDraft: (id, text) =>
        setTyped(new Map(typed).set(choice.label, withDraft(drafts, id, text))),
    };
    return (
      <>
        {argumentFieldsOf(entry).map((field) => (
          <FieldInput key={field.id} {...{ field, form }} />
        ))}
        {(!isView(entry) || drafts.has(ETHER_FIELD.id)) && (
          <FieldInput field={ETHER_FIELD} form={form} />
        )}
        <FieldInput field={GAS_FIELD} example="max" form={form} />
        {(Boolean(entry.outputs?.length) || drafts.has(KEEP_FIELD.id)) && (
          <KeepField
            text={drafts.get(KEEP_FIELD.id) ?? ""}
            mistake={form.mistakes?.get(KEEP_FIELD.id)}
            onChange={(text) => form.setDraft(KEEP_FIELD.id, text)}
          />
        )}
      </>
    );
  };
  const fields = (showsMistakes: boolean): ReactNode => (
    <>
      {!("send" in step) && routinePicker}
      {"deploy" in step && (
        <TextField
          label="as"
          remark={isRenamed ? "Later steps keep the name that they use." : undefined}
          value={nameText}
          placeholder={deploymentName(step)}
          mistake={showsMistakes && !name.ok ? name.message : undefined}
          onChange={setNameText}
        />
      )}
      <SelectField label="sender" value={sender} onChange={setSender}>
        {ACCOUNTS.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </SelectField>
      {argumentFields(showsMistakes)}
    </>
  );
  const read = reading?.ok && name.ok ? reading.step : undefined;
  const edited = read && name.ok && isRenamed ? { ...read, as: name.value } : read;
  const hasInvariants = run.contracts.some(({ heads }) => heads?.invariants.length);
  const result = { type: choice && resultTypeOf(choice.routine.entry), book, kept, hasInvariants };
  return <EditorForm {...{ step, report, edited, fields, result, onSave }} />;
}

/** A scenario file may give the sender in hex, or name one who does not exist. */
function senderOf({ from = "" }: EditedTransaction): string {
  const parsed = parseValue(from, { type: "address" }, ACCOUNTS);
  const account = parsed.ok && ACCOUNTS.find(({ address }) => address === parsed.value);
  return account ? account.name : "alice";
}
