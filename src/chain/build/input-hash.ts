import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { SolcInput } from "./solc.ts";

/** The name under which solc's output is kept. The same version gives the same output for it. */
export function inputHash(solcVersion: string, input: SolcInput): string {
  return bytesToHex(sha256(utf8ToBytes(solcVersion + JSON.stringify(input)))).slice(0, 32);
}
