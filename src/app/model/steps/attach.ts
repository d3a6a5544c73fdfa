// The form of an `attach` step.
import {
  contractMeant,
  contractsCalled,
  deploymentName,
  qualifiedName,
} from "../../../chain/scenario/index.ts";
import type { ContractInterface } from "../../../chain/session/engine.ts";
import { functionsOf, parseField, type AddressBook } from "../../../chain/values/index.ts";
import { readName, type Reading } from "./read-form.ts";

export type AttachDraft = Readonly<Record<"attach" | "at" | "as", string>>;

/** Each contract and interface that has functions, as a step must write it. */
export function attachChoices(
  known: Readonly<Record<"contracts" | "interfaces", readonly ContractInterface[]>>,
): string[] {
  const all = [...known.contracts, ...known.interfaces];
  return all
    .filter(({ abi }) => functionsOf(abi).length > 0)
    .map((each) => {
      const rivals = contractsCalled(each.name, known.contracts).length > 0 ? known.contracts : all;
      return contractMeant(each.name, rivals) === each ? each.name : qualifiedName(each);
    });
}

export function readAttach(
  draft: AttachDraft,
  book: AddressBook,
  kept: readonly string[],
  taken: AddressBook = book,
): Reading {
  const address = parseField(draft.at, { type: "address" }, book, kept);
  const given = draft.as.trim() || undefined;
  const step = { attach: draft.attach, at: draft.at.trim(), ...(given && { as: given }) };
  const name = readName(deploymentName(step), taken);
  const mistakes = new Map<keyof AttachDraft, string>();
  if (draft.attach === "") mistakes.set("attach", "There is no contract or interface to attach.");
  if (!address.ok) mistakes.set("at", address.message);
  if (!name.ok) mistakes.set("as", name.message);
  return mistakes.size > 0 ? { ok: false, mistakes } : { ok: true, step };
}
