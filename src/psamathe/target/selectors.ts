import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { abiSignature } from "../core/abi.ts";
import type { Signature } from "../core/program.ts";

/** Hashing is slow beside the rest of the checker, and a signature rarely changes between edits. */
const selectors = new Map<string, string>();
const MAX_REMEMBERED_SELECTORS = 10_000;

function selectorOf(signature: string): string {
  if (selectors.size > MAX_REMEMBERED_SELECTORS) selectors.clear();
  const selector =
    selectors.get(signature) ?? bytesToHex(keccak_256(utf8ToBytes(signature)).subarray(0, 4));
  selectors.set(signature, selector);
  return selector;
}

/** The pairs of routines whose signatures hash to the same four bytes. */
export function selectorClashes<Routine>(
  routines: readonly Routine[],
  signatureOf: (routine: Routine) => Signature,
): [later: Routine, earlier: Routine][] {
  const seen = new Map<string, Routine>();
  return routines.flatMap((routine): [Routine, Routine][] => {
    const selector = selectorOf(abiSignature(signatureOf(routine)));
    const earlier = seen.get(selector);
    seen.set(selector, routine);
    return earlier ? [[routine, earlier]] : [];
  });
}
