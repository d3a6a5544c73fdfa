import type { CallStep, Step } from "../../../chain/index.ts";
import {
  parseGasLimit,
  parseValue,
  parseWei,
  toValue,
  type AddressBook,
  type Value,
} from "../../../chain/values/index.ts";
import { parseField } from "../../../chain/values/parse-value.ts";
import { printEther } from "../../../text/ether.ts";
import {
  argumentFieldsOf,
  draftOf,
  ETHER_FIELD,
  GAS_FIELD,
  partsOf,
  type Drafts,
  type Field,
} from "./fields.ts";
import type { Routine } from "./routines.ts";

/** Messages, by field. */
export type Mistakes = ReadonlyMap<string, string>;

export type Reading =
  { readonly ok: true; readonly step: Step } | { readonly ok: false; readonly mistakes: Mistakes };

/** Turns what is typed in a routine's form into a step, or finds every field that is wrong. */
export function readForm(
  routine: Routine,
  sender: string,
  drafts: Drafts,
  book: AddressBook,
): Reading {
  const mistakes = new Map<string, string>();
  const read = (field: Field): Value => {
    const parts = partsOf(field, drafts);
    if (parts && field.type.type !== "tuple") {
      const items = parts.map(read);
      const list = parseValue(items, field.type, book);
      // Only a repeat can be wrong with a list whose items are right.
      if (!list.ok && mistakes.size === 0) mistakes.set(field.id, list.message);
      return items;
    }
    if (parts) return Object.fromEntries(parts.map((part) => [part.label, read(part)]));
    const parsed = parseField(draftOf(field, drafts), field.type, book);
    if (parsed.ok) return toValue(parsed.value, field.type, book);
    mistakes.set(field.id, parsed.message);
    return "";
  };
  const args = argumentFieldsOf(routine.entry).map(read);
  let extras: Pick<CallStep, "value" | "gas"> = {};

  const wei = parseWei(drafts.get(ETHER_FIELD.id)?.trim() || "0");
  if (!wei.ok) mistakes.set(ETHER_FIELD.id, wei.message);
  else if (wei.value > 0n) extras = { value: printEther(wei.value) };

  const limit = drafts.get(GAS_FIELD.id)?.trim();
  if (limit) {
    const gas = parseGasLimit(limit);
    if (gas.ok) extras = { ...extras, gas: gas.value };
    else mistakes.set(GAS_FIELD.id, gas.message);
  }
  if (mistakes.size > 0) return { ok: false, mistakes };
  return { ok: true, step: { ...routine.target, from: sender, args, ...extras } };
}
