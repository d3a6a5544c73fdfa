import type { ReactNode } from "react";
import { contractName } from "../../../chain/scenario/index.ts";
import type { AddressBook } from "../../../chain/values/index.ts";
import type { AttachDraft } from "../../model/steps/attach.ts";
import type { Mistakes } from "../../model/steps/read-form.ts";
import { AddressField } from "./AddressField.tsx";
import { SelectField } from "./SelectField.tsx";
import { TextField } from "./TextField.tsx";

interface AttachFieldsProps {
  readonly draft: AttachDraft;
  readonly choices: readonly string[];
  readonly book: AddressBook;
  readonly mistakes: Mistakes | undefined;
  readonly onChange: (change: Partial<AttachDraft>) => void;
}

export function AttachFields({
  draft,
  choices,
  book,
  mistakes,
  onChange,
}: AttachFieldsProps): ReactNode {
  const field = (
    key: keyof AttachDraft,
  ): { value: string; mistake: string | undefined; onChange: (text: string) => void } => ({
    value: draft[key],
    mistake: mistakes?.get(key),
    onChange: (text) => onChange({ [key]: text }),
  });
  return (
    <>
      <SelectField label="ABI of" {...field("attach")}>
        {[...new Set([...choices, draft.attach])].map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </SelectField>
      <AddressField label="at" book={book} {...field("at")} />
      <TextField label="as" placeholder={contractName(draft.attach)} {...field("as")} />
    </>
  );
}
