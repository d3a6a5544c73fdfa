import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { abiSignature } from "../core/abi.ts";
import type { Signature } from "../core/program.ts";

type Selector = `0x${string}`;

/** Hashing is slow beside the rest of the checker, and a signature rarely changes between edits. */
const selectors = new Map<string, Selector>();
const MAX_REMEMBERED_SELECTORS = 10_000;

/** The interpreter asks for each routine's at every call, and spelling a signature is slow too. */
const selectorsByObject = new WeakMap<Signature, Selector>();

export function selectorOf(signature: Signature): Selector {
  const known = selectorsByObject.get(signature);
  if (known) return known;
  const selector = selectorOfText(abiSignature(signature));
  selectorsByObject.set(signature, selector);
  return selector;
}

/** Of a signature such as `transfer(address,uint256)`. */
export function selectorOfText(text: string): Selector {
  if (selectors.size > MAX_REMEMBERED_SELECTORS) selectors.clear();
  const selector: Selector =
    selectors.get(text) ?? `0x${bytesToHex(keccak_256(utf8ToBytes(text)).subarray(0, 4))}`;
  selectors.set(text, selector);
  return selector;
}

/** The pairs of routines whose signatures hash to the same four bytes. */
export function selectorClashes<Routine>(
  routines: readonly Routine[],
  signatureOf: (routine: Routine) => Signature,
): [later: Routine, earlier: Routine][] {
  const seen = new Map<string, Routine>();
  return routines.flatMap((routine): [Routine, Routine][] => {
    const selector = selectorOf(signatureOf(routine));
    const earlier = seen.get(selector);
    seen.set(selector, routine);
    return earlier ? [[routine, earlier]] : [];
  });
}
