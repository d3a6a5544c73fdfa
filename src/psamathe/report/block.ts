import { keccak_256 } from "@noble/hashes/sha3.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";
// What both engines say of the chain and its blocks.

/** Ethereum's own. */
export const CHAIN_ID = 1n;

/** `blockhash` knows so many blocks before the current one. */
export const REMEMBERED_BLOCKS = 256n;

/** No real blocks are made, so a hash depends on the number alone, and is the same on every run. */
export function hashOfBlock(number: bigint): Uint8Array {
  return keccak_256(utf8ToBytes(`block ${number}`));
}
