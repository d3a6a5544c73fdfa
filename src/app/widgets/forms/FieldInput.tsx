import { DollarSign, Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { parseWei, shapeOf, type AddressBook, type Shape } from "../../../chain/values/index.ts";
import { printEther } from "../../../text/ether.ts";
import {
  casesOf,
  DATA_FIELD,
  draftOf,
  ETHER_FIELD,
  itemKeysOf,
  partsOf,
  textBoxIdOf,
  type Drafts,
  type Field,
} from "../../model/steps/fields.ts";
import type { Mistakes } from "../../model/steps/read-form.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { TextWithCode } from "../controls/TextWithCode.tsx";
import { AddressField } from "./AddressField.tsx";
import { KeptResultField } from "./KeptResultField.tsx";
import { SelectField } from "./SelectField.tsx";
import { SwitchField } from "./SwitchField.tsx";
import { TextField } from "./TextField.tsx";

/** What the fields of one form share. */
export interface FormContents {
  readonly drafts: Drafts;
  readonly book: AddressBook;
  /** The names under which earlier steps keep their results, the newest last. */
  readonly kept: readonly string[];
  readonly mistakes: Mistakes | undefined;
  readonly setDraft: (fieldId: string, text: string | undefined) => void;
}

interface FieldInputProps {
  readonly field: Field;
  readonly form: FormContents;
  /** Shown while the field is empty, instead of the one for its type. */
  readonly example?: string;
  /** Given for an item that can be taken out of its list. */
  readonly onRemove?: () => void;
}

const SIGNATURE_HINT = "Or a signature: `bob signs 0x…`, or `bob signs $d` for a kept result.";
const DATA_HINT = "Leave it empty for a plain payment.";

export function FieldInput({ field, form, example, onRemove }: FieldInputProps): ReactNode {
  // The button that was pressed goes away, so what takes its place gets the focus.
  const [wasSwapped, setWasSwapped] = useState(false);
  const { label } = field;
  const mistake = form.mistakes?.get(field.id);
  const keptText = form.drafts.get(textBoxIdOf(field));
  const setKeptText = (text: string | undefined): void => {
    setWasSwapped(true);
    form.setDraft(textBoxIdOf(field), text);
  };
  if (keptText !== undefined) {
    return (
      <KeptResultField
        {...{ label, mistake, onRemove }}
        value={keptText}
        autoFocus={wasSwapped}
        onChange={setKeptText}
        onLeave={() => setKeptText(undefined)}
      />
    );
  }
  const keptButton = form.kept.length > 0 && (
    <IconButton
      label={`Use a kept result for ${label}`}
      icon={DollarSign}
      autoFocus={wasSwapped}
      onClick={() => setKeptText(`$${form.kept.at(-1)}`)}
    />
  );

  const parts = partsOf(field, form.drafts);
  if (parts) return <NestedFields {...{ field, form, parts, keptButton, onRemove }} />;
  const shape = shapeOf(field.type);
  const value = draftOf(field, form.drafts);
  const onChange = (text: string): void => form.setDraft(field.id, text);
  if (shape.kind === "bool") {
    return (
      <div className="field bool-field">
        <SwitchField
          label={label}
          isOn={value === "true"}
          onChange={(on) => onChange(String(on))}
        />
        {keptButton}
      </div>
    );
  }
  const text = { label, value, onChange, mistake };
  const cases = casesOf(field);
  if (cases) {
    // What a step has stays on offer, even if it is no case.
    const choices = cases.includes(value) ? cases : [...cases, value];
    return (
      <SelectField {...text} button={keptButton}>
        {choices.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </SelectField>
    );
  }
  if (field === ETHER_FIELD)
    return <TextField {...text} placeholder="wei, or 1 ether" remark={sent(value)} />;
  if (shape.kind === "address") return <AddressField {...text} book={form.book} />;
  const hint = field.type === DATA_FIELD.type ? DATA_HINT : SIGNATURE_HINT;
  const remark = field.type.type === "bytes" ? hint : undefined;
  return <TextField {...text} placeholder={example ?? exampleOf(shape)} remark={remark} />;
}

/** A number without a unit is wei, which few people mean. */
function sent(text: string): string | undefined {
  const wei = parseWei(text);
  if (!wei.ok) return undefined;
  const isBare = /^\s*[1-9]\d{0,2}\s*$/.test(text);
  return `Sends ${printEther(wei.value)}.${isBare ? ` For ether, write \`${text.trim()} ether\`.` : ""}`;
}

interface NestedFieldsProps extends FieldInputProps {
  readonly parts: readonly Field[];
  readonly keptButton: ReactNode;
}

function NestedFields(props: NestedFieldsProps): ReactNode {
  const { field, form, parts, keptButton, onRemove } = props;
  const mistake = form.mistakes?.get(field.id);
  const canGrow = field.type.type.endsWith("[]");
  const keys = canGrow ? itemKeysOf(field, form.drafts) : [];
  const setKeys = (next: readonly string[]): void => form.setDraft(field.id, next.join(" "));
  const add = (): void => {
    // A removed item leaves its drafts behind, and the new one must not take them over.
    const ids = [...form.drafts.keys()];
    let key = Number(keys.at(-1) ?? -1) + 1;
    while (ids.some((id) => `${id}/`.startsWith(`${field.id}/${key}/`))) key++;
    setKeys([...keys, String(key)]);
  };
  return (
    <fieldset className="nested-fields" aria-label={field.label}>
      <legend>
        {field.label} {keptButton}
      </legend>
      {onRemove && <IconButton label={`Remove ${field.label}`} icon={X} onClick={onRemove} />}
      {parts.map((part, index) => (
        <FieldInput
          key={part.id}
          field={part}
          form={form}
          onRemove={canGrow ? () => setKeys(keys.toSpliced(index, 1)) : undefined}
        />
      ))}
      {canGrow && (
        <Button look="quiet" onClick={add}>
          <Plus /> Add to {field.label}
        </Button>
      )}
      {mistake !== undefined && (
        <p className="field-mistake" role="alert">
          <TextWithCode text={mistake} />
        </p>
      )}
    </fieldset>
  );
}

function exampleOf(shape: Shape): string {
  if (shape.kind === "number") return "number";
  if (shape.kind === "bytes") return shape.length ? `0x… (${shape.length} bytes)` : "0x…";
  if (shape.kind !== "list") return "text";
  const { kind } = shapeOf(shape.element);
  if (kind === "list") return "[[…], […]]";
  if (shape.element.enum) return `${shape.element.enum.cases.slice(0, 2).join(", ")}, …`;
  if (kind === "number") return "1, 2, …";
  if (kind === "bool") return "true, false, …";
  if (kind === "bytes") return "0x…, 0x…";
  return kind === "address" ? "alice, bob, …" : "a, b, …";
}
