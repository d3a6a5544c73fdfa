import type { PartnerLanguage } from "../partners/partners.ts";
import type { Random } from "../../chain/search/random.ts";
import type { Field, Model } from "./model.ts";
import type { NameSupply } from "./names.ts";
import type { Style } from "./style.ts";
import type { Universe } from "./universe.ts";

export interface Variable extends Field {
  readonly isField?: boolean;
  /** It may be looked at, but not changed. */
  readonly isFixed?: boolean;
  /** What it holds at the end stays with the caller. */
  readonly isKept?: boolean;
  readonly isResult?: boolean;
}

export interface Routine {
  readonly name: string;
  readonly role: "transaction" | "view" | "transformer";
  readonly parameters: readonly Field[];
  readonly result?: Model;
  readonly usesTry?: boolean;
  /** It may change its arguments, or create or consume assets. */
  readonly acts?: boolean;
}

/** What all the code of one program shares. */
export interface Surroundings extends Universe {
  readonly random: Random;
  readonly names: NameSupply;
  readonly routines: Routine[];
  readonly events: Routine[];
  readonly constants: Field[];
  readonly style: Style;
  /** Whether this code can reach the second contract. */
  readonly hasPeer: boolean;
  /** Present where this code can reach tokens and callees. */
  readonly system?: System;
}

/** The token types of a contract that deals with others. */
export interface System {
  readonly coins: readonly [Model, ...Model[]];
  readonly deed?: Model;
  readonly partners: PartnerLanguage;
  /** Whether the contract is deployed twice, so that the two can deal with each other. */
  readonly hasTwin: boolean;
}

export type Role = Routine["role"] | "constructor" | "script";

/** A point in a body, and what the generator believes there. It may be wrong: the checker decides. */
export interface Site extends Surroundings {
  readonly role: Role;
  readonly result?: Model;
  readonly variables: Variable[];
  /** Places that are certainly empty, and slots that are certainly filled. */
  readonly emptied: Set<string>;
  readonly filled: Set<string>;
  readonly facts: { usesTry: boolean };
  readonly depth: number;
  /** In a loop: how many of the variables are from outside it. */
  readonly outsideLoop?: number;
  /** Inside a selector or a lambda, where nothing may change. */
  readonly onlyReads?: boolean;
  /** The variable that the parts of this statement prefer, so that they get in each other's way. */
  readonly focus?: Variable;
  /** The variables that this statement's flow has as its ends, and those that it lends. None may be both. */
  readonly roots?: { readonly ends: Set<Variable>; readonly lent: Set<Variable> };
}

export function nestedIn(site: Site): Site {
  return {
    ...site,
    variables: [...site.variables],
    emptied: new Set(site.emptied),
    filled: new Set(site.filled),
    depth: site.depth + 1,
  };
}

export function actsOnChain({ role, onlyReads }: Site): boolean {
  return !onlyReads && (role === "transaction" || role === "constructor" || role === "script");
}

export function callable(site: Site, { role, acts, usesTry, parameters }: Routine): boolean {
  if (usesTry && site.role === "constructor") return false;
  if (role === "transaction") return actsOnChain(site);
  if (role === "view") return site.role !== "transformer";
  const mayServeView = parameters.every(({ type }) => !type.isAsset);
  return !acts || (!site.onlyReads && (site.role !== "view" || mayServeView));
}

/** The part of a place that the checker follows: all before its first key or position. */
export function followedPart(text: string): string {
  return text.replace(/(\[|\.at\().*/, "");
}

export function markEmptied(site: Site, text: string): void {
  site.filled.delete(text);
  if (followedPart(text) === text) site.emptied.add(text);
}

export function markFilled(site: Site, text: string): void {
  const root = followedPart(text);
  for (const other of site.emptied)
    if (other === root || other.startsWith(`${root}.`)) site.emptied.delete(other);
  if (root === text) site.filled.add(text);
}
