import { shapeOf, type AbiEntry, type AbiParameter } from "../../../chain/values/index.ts";

/** What is typed in one form, by field. */
export type Drafts = ReadonlyMap<string, string>;

export interface Field {
  readonly id: string;
  readonly label: string;
  readonly type: AbiParameter;
}

// No parameter can have these ids.
export const ETHER_FIELD: Field = {
  id: "msg.value",
  label: "msg.value",
  type: { type: "uint256" },
};
export const GAS_FIELD: Field = { id: "gas limit", label: "gas limit", type: { type: "uint256" } };
export const KEEP_FIELD: Field = { id: "keep as", label: "keep as", type: { type: "string" } };

// What a `send` step has in place of arguments.
export const RECIPIENT_FIELD: Field = {
  id: "to",
  label: "to",
  type: { name: "to", type: "address" },
};
export const DATA_FIELD: Field = {
  id: "data",
  label: "data",
  type: { name: "data", type: "bytes" },
};

export function argumentFieldsOf({ inputs = [] }: AbiEntry): Field[] {
  return fieldsOf("", inputs);
}

/** A record is entered part by part, and so is a list that holds records. Else there are none. */
export function partsOf(field: Field, drafts: Drafts): Field[] | undefined {
  const shape = shapeOf(field.type);
  if (shape.kind === "record")
    return fieldsOf(
      `${field.id}/`,
      shape.fields.filter(({ isFiller }) => !isFiller),
    );
  if (shape.kind !== "list" || !field.type.components) return undefined;
  return itemKeysOf(field, drafts).map((key, index) => ({
    id: `${field.id}/${key}`,
    label: `${field.label} ${index + 1}`,
    type: shape.element,
  }));
}

/** The draft of such a list names its items, so that removing one leaves the others' drafts. */
export function itemKeysOf({ id, type }: Field, drafts: Drafts): string[] {
  const shape = shapeOf(type);
  if (shape.kind === "list" && shape.length !== undefined) {
    return Array.from({ length: shape.length }, (_, index) => String(index));
  }
  return drafts.get(id)?.match(/\S+/g) ?? [];
}

/** The cases to choose from, if the field is one value of an enum. */
export function casesOf({ type }: Field): readonly string[] | undefined {
  return type.type === "uint8" ? type.enum?.cases : undefined;
}

/** A switch, a choice, a record and a list of records have no box in which to type `$d`, until one is asked for. */
export function lacksTextBox(field: Field): boolean {
  const { type } = field;
  return type.type === "bool" || type.components !== undefined || casesOf(field) !== undefined;
}

/** Its draft is what is typed in that box. It has none while the field has its usual form. */
export function textBoxIdOf({ id }: Field): string {
  return `${id} as text`;
}

/** Without a `text`, the draft is removed. */
export function withDraft(
  drafts: Drafts | undefined,
  id: string,
  text: string | undefined,
): Drafts {
  const changed = new Map(drafts);
  if (text === undefined) changed.delete(id);
  else changed.set(id, text);
  return changed;
}

export function draftOf(field: Field, drafts: Drafts): string {
  const { id, type } = field;
  const draft = drafts.get(id) || (casesOf(field)?.[0] ?? "");
  return type.type === "bool" ? String(draft.trim().toLowerCase() === "true") : draft;
}

function fieldsOf(prefix: string, parameters: readonly AbiParameter[]): Field[] {
  return parameters.map((type, index) => {
    const label = type.name || `#${index + 1}`;
    return { id: prefix + label, label, type };
  });
}
