import type { CallStep, DeployStep, SendStep } from "../../../chain/index.ts";
import {
  isList,
  parseValue,
  referredName,
  shapeOf,
  toValue,
  type AbiEntry,
  type AddressBook,
  type Input,
} from "../../../chain/values/index.ts";
import {
  argumentFieldsOf,
  ETHER_FIELD,
  GAS_FIELD,
  KEEP_FIELD,
  lacksTextBox,
  partsOf,
  textBoxIdOf,
  type Drafts,
  type Field,
} from "./fields.ts";

/**
 * The drafts that would give `step`. What does not fit `entry` is kept as written, for the user to
 * correct.
 */
export function fillForm(
  step: CallStep | DeployStep | SendStep,
  entry: AbiEntry,
  book: AddressBook,
  kept: readonly string[],
): Drafts {
  const drafts = new Map<string, string>();
  const fill = (field: Field, input: Input | undefined): void => {
    if (input === undefined) return;
    if (lacksTextBox(field) && typeof input === "string" && referredName(input.trim())) {
      drafts.set(textBoxIdOf(field), input);
      return;
    }
    const { id, type } = field;
    const { kind } = shapeOf(type);
    // A list or a record may have been written as one text, and a case as its number.
    const isRead = kind === "list" || kind === "record" || type.enum !== undefined;
    const parsed = isRead && parseValue(input, type, book, kept);
    const value = parsed && parsed.ok ? toValue(parsed.value, type, book, "byName") : input;
    if (!type.components) {
      drafts.set(id, typeof value === "object" ? spell(value, type.type) : String(value));
      return;
    }
    const items = isList(value) ? value : [value];
    if (kind === "list") drafts.set(id, [...items.keys()].join(" "));
    const named = new Map(typeof value === "object" && !isList(value) ? Object.entries(value) : []);
    for (const [index, part] of (partsOf(field, drafts) ?? []).entries()) {
      fill(part, kind === "record" && named.size > 0 ? named.get(part.label) : items[index]);
    }
  };
  const args = "send" in step ? [step.send, step.data] : step.args;
  for (const [index, field] of argumentFieldsOf(entry).entries()) fill(field, args?.[index]);
  if (step.value !== undefined) drafts.set(ETHER_FIELD.id, String(step.value));
  if (step.gas !== undefined) drafts.set(GAS_FIELD.id, String(step.gas));
  if ("keep" in step && step.keep !== undefined) drafts.set(KEEP_FIELD.id, step.keep);
  return drafts;
}

function spell(value: Input, type: string): string {
  if (isList(value)) return `[${value.map((item) => spell(item, type)).join(", ")}]`;
  return typeof value === "string" && !type.startsWith("string") ? value : JSON.stringify(value);
}
