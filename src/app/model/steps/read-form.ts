import type { CallStep, DeployStep, SendStep, Step } from "../../../chain/index.ts";
import { DEPLOYMENT_NAME, MAX_POINTS } from "../../../chain/scenario/index.ts";
import {
  KEPT_NAME,
  KEPT_NAME_RULE,
  parseGasLimit,
  parseValue,
  toValue,
  type AddressBook,
  type Value,
} from "../../../chain/values/index.ts";
import { parseField } from "../../../chain/values/parse-value.ts";
import { printEther } from "../../../text/ether.ts";
import { refusal, success, type Result } from "../../../text/result.ts";
import { grouped } from "../../../text/words.ts";
import {
  argumentFieldsOf,
  draftOf,
  ETHER_FIELD,
  GAS_FIELD,
  KEEP_FIELD,
  partsOf,
  textBoxIdOf,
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
  kept: readonly string[],
): Reading {
  const mistakes = new Map<string, string>();
  const read = (field: Field): Value => {
    const text = drafts.get(textBoxIdOf(field));
    const parts = text === undefined ? partsOf(field, drafts) : undefined;
    if (parts && field.type.type !== "tuple") {
      const items = parts.map(read);
      const list = parseValue(items, field.type, book, kept);
      // Only a repeat can be wrong with a list whose items are right.
      if (!list.ok && mistakes.size === 0) mistakes.set(field.id, list.message);
      return items;
    }
    if (parts) return Object.fromEntries(parts.map((part) => [part.label, read(part)]));
    const parsed = parseField(text ?? draftOf(field, drafts), field.type, book, kept);
    if (parsed.ok) return toValue(parsed.value, field.type, book, "byName");
    mistakes.set(field.id, parsed.message);
    return "";
  };
  const args = argumentFieldsOf(routine.entry).map(read);
  let extras: Pick<CallStep, "value" | "gas" | "keep"> = {};

  const ether = drafts.get(ETHER_FIELD.id)?.trim() || "0";
  const wei = parseField(ether, ETHER_FIELD.type, book, kept);
  if (!wei.ok) mistakes.set(ETHER_FIELD.id, wei.message);
  else if (typeof wei.value !== "bigint") extras = { value: ether };
  else if (wei.value > 0n) extras = { value: printEther(wei.value) };

  const limit = drafts.get(GAS_FIELD.id)?.trim();
  if (limit) {
    const gas = parseGasLimit(limit);
    if (gas.ok) extras = { ...extras, gas: gas.value };
    else mistakes.set(GAS_FIELD.id, gas.message);
  }

  const keep = readKeep(drafts.get(KEEP_FIELD.id) ?? "");
  if (!keep.ok) mistakes.set(KEEP_FIELD.id, keep.message);
  else if (keep.value.keep !== undefined && !routine.entry.outputs?.length)
    mistakes.set(
      KEEP_FIELD.id,
      `\`${routine.name}\` returns nothing, so there is no result to keep.`,
    );
  else extras = { ...extras, ...keep.value };

  if (mistakes.size > 0) return { ok: false, mistakes };
  return { ok: true, step: { ...stepFor(routine, sender, args), ...extras } };
}

function stepFor(
  { target }: Routine,
  from: string,
  args: Value[],
): CallStep | DeployStep | SendStep {
  if ("deploy" in target || "call" in target) return { ...target, from, args };
  const [recipient = "", data = "0x"] = args.filter((arg) => typeof arg === "string");
  return { send: target.send ?? recipient, from, ...(data !== "0x" && { data }) };
}

/** The list shows a kept result as `$d`, so people type the `$` here too. */
export function readKeep(text: string): Result<Pick<CallStep, "keep">> {
  if (text.trim() === "") return success({});
  const keep = text.trim().replace(/^\$/, "");
  return KEPT_NAME.test(keep) ? success({ keep }) : refusal(`It must be ${KEPT_NAME_RULE}.`);
}

/** What later steps are to call a deployment. Nothing leaves that to its contract. */
export function readName(text: string, taken: AddressBook): Result<string | undefined> {
  const name = text.trim();
  if (name === "") return success(undefined);
  if (!DEPLOYMENT_NAME.test(name))
    return refusal("It must be letters, digits, `_`, `$` and `-`, and must not begin with `0x`.");
  return taken.some((each) => each.name === name)
    ? refusal(`The name \`${name}\` is already taken.`)
    : success(name);
}

export function readPoints(text: string): Result<{ readonly points?: number }> {
  const written = text.trim();
  if (written === "") return success({});
  if (/^\d+(\.\d+)?$/.test(written) && Number(written) <= MAX_POINTS)
    return success({ points: Number(written) });
  return refusal(`Points are a number from 0 to ${grouped(MAX_POINTS)}, such as \`2\` or \`0.5\`.`);
}
