import { ChevronDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useId, type ChangeEvent, type ReactNode } from "react";
import { shapeOf, type AddressBook, type Shape } from "../../chain/values/index.ts";
import { IconButton } from "../ui/Button.tsx";
import "../ui/overlays.css";
import { Prose } from "../ui/Prose.tsx";
import "./field.css";
import { blankOf, type Field } from "./fields.ts";
import { setDraft, useForms } from "./form-store.ts";

const EXAMPLES: Partial<Record<Shape["kind"], string>> = {
  number: "number",
  address: "name or 0x…",
  string: "text",
  bytes: "0x…",
  list: "a, b, c",
};

interface FieldInputProps {
  readonly field: Field;
  readonly book: AddressBook;
  readonly mistakes: ReadonlyMap<string, string> | undefined;
  /** Shown while the field is empty, instead of the one for its type. */
  readonly example?: string;
}

export function FieldInput({ field, book, mistakes, example }: FieldInputProps): ReactNode {
  const id = useId();
  const value = useForms(({ drafts }) => drafts.get(field.id) ?? blankOf(field.type));
  if (field.parts) {
    return (
      <fieldset className="record-field">
        <legend>{field.label}</legend>
        {field.parts.map((part) => (
          <FieldInput key={part.id} field={part} {...{ book, mistakes }} />
        ))}
      </fieldset>
    );
  }

  const { kind } = shapeOf(field.type);
  const mistake = mistakes?.get(field.id);
  const control = {
    id,
    value,
    className: "input",
    "aria-invalid": mistake !== undefined,
    "aria-describedby": mistake && `${id}-mistake`,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void =>
      setDraft(field.id, event.target.value),
  };
  return (
    <div className="field" data-kind={kind}>
      <label htmlFor={id}>{field.label}</label>
      <div className="field-control">
        {kind === "bool" ? (
          <select {...control}>
            <option>false</option>
            <option>true</option>
          </select>
        ) : (
          <input
            {...control}
            placeholder={example ?? EXAMPLES[kind]}
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
          />
        )}
        {kind === "address" && <NameMenu field={field} book={book} />}
      </div>
      {mistake !== undefined && (
        <p id={`${id}-mistake`} className="field-mistake">
          <Prose text={mistake} />
        </p>
      )}
    </div>
  );
}

function NameMenu({ field, book }: Pick<FieldInputProps, "field" | "book">): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <IconButton label={`Choose a name for ${field.label}`} icon={ChevronDown} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end" sideOffset={4}>
          {book.map(({ name }) => (
            <DropdownMenu.Item key={name} onSelect={() => setDraft(field.id, name)}>
              <code>{name}</code>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
