import type { Step } from "../../chain/index.ts";
import {
  parseValue,
  parseWei,
  printEther,
  shapeOf,
  toValue,
  type AbiParameter,
  type AddressBook,
  type Value,
} from "../../chain/values/index.ts";
import type { Routine } from "./routines.ts";

export interface Field {
  readonly id: string;
  readonly label: string;
  readonly type: AbiParameter;
  /** A record is entered part by part. */
  readonly parts?: readonly Field[];
}

export type Reading =
  | { readonly ok: true; readonly step: Step }
  /** Messages, by field. */
  | { readonly ok: false; readonly mistakes: ReadonlyMap<string, string> };

export function argumentFieldsOf({ id, entry }: Routine): Field[] {
  return fieldsOf(id, entry.inputs ?? []);
}

function fieldsOf(owner: string, parameters: readonly AbiParameter[]): Field[] {
  return parameters.map((type, index) => {
    const label = type.name || `#${index + 1}`;
    const id = `${owner}/${label}`;
    const shape = shapeOf(type);
    const parts = shape.kind === "record" ? fieldsOf(id, shape.fields) : undefined;
    return { id, label, type, parts };
  });
}

/** Only a routine that takes ether has one. */
export function etherFieldOf({ id, entry }: Routine): Field | undefined {
  if (entry.stateMutability !== "payable") return undefined;
  return { id: `${id}/msg.value`, label: "msg.value", type: { type: "uint256" } };
}

/** Turns what is typed in a routine's form into a step, or finds every field that is wrong. */
export function readForm(
  routine: Routine,
  sender: string,
  drafts: ReadonlyMap<string, string>,
  book: AddressBook,
): Reading {
  const mistakes = new Map<string, string>();
  const read = ({ id, type, parts }: Field): Value => {
    if (parts) return Object.fromEntries(parts.map((part) => [part.label, read(part)]));
    const parsed = parseValue(drafts.get(id) ?? blankOf(type), type, book);
    if (parsed.ok) return toValue(parsed.value, type, book);
    mistakes.set(id, parsed.message);
    return "";
  };
  let step: Step = { ...routine.target, from: sender, args: argumentFieldsOf(routine).map(read) };

  const etherField = etherFieldOf(routine);
  if (etherField) {
    const wei = parseWei(drafts.get(etherField.id)?.trim() || "0");
    if (!wei.ok) mistakes.set(etherField.id, wei.message);
    else if (wei.value > 0n) step = { ...step, value: printEther(wei.value) };
  }
  return mistakes.size > 0 ? { ok: false, mistakes } : { ok: true, step };
}

/** What a field holds before anything is entered. */
export function blankOf({ type }: AbiParameter): string {
  return type === "bool" ? "false" : "";
}
