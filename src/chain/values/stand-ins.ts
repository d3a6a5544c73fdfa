// What may be written in place of a value: `$d` for a kept result, and `bob signs $d`. Reading one
// needs only the names that are kept. Its value is known when its step runs.
import type { Hex } from "viem";
import { closestName } from "../../text/suggest.ts";
import { quoted } from "../../text/words.ts";
import type { AbiParameter } from "./abi.ts";
import type { NamedAddress } from "./addresses.ts";

export interface Reference {
  readonly kind: "reference";
  readonly name: string;
  /** Of the place where it stands. */
  readonly type: AbiParameter;
}

export interface Signature {
  readonly kind: "signature";
  readonly signer: NamedAddress;
  readonly digest: Hex | Reference;
}

export type StandIn = Reference | Signature;

/** An `AbiValue` of which parts may be yet to come. */
export type WrittenValue = bigint | boolean | string | StandIn | readonly WrittenValue[];

/** It starts with no digit, so that a price such as `$5` is never taken for one. */
export const KEPT_NAME = /^[\p{L}_][\p{L}\p{N}_]{0,39}$/u;

/** Completes "It must be …". */
export const KEPT_NAME_RULE =
  "a name of at most 40 letters, digits and `_`, with no `$` and no digit first";

/** `d`, for `$d`. */
export function referredName(text: string): string | undefined {
  return text.startsWith("$") && KEPT_NAME.test(text.slice(1)) ? text.slice(1) : undefined;
}

export function printStandIn(standIn: StandIn): string {
  if (standIn.kind === "reference") return `$${standIn.name}`;
  const { signer, digest } = standIn;
  return `${signer.name} signs ${typeof digest === "string" ? digest : printStandIn(digest)}`;
}

export function notKept(name: string, kept: readonly string[]): string {
  const close = closestName(name, kept);
  const hint = close ? ` Did you mean \`$${close}\`?` : "";
  return `No earlier step keeps its result as ${quoted(`$${name}`)}.${hint}`;
}
