// The keys of the machine's store. Each starts with an address.
import type { Variable } from "../core/program.ts";

const MOST_REMEMBERED = 10_000;

/** A string that is built anew must be hashed anew, which takes longer than the rest of a read. */
function keysOfKind(kind: string): (address: string, name?: string) => string {
  const known = new Map<string, Map<string, string>>();
  let count = 0;
  return (address, name = "") => {
    const found = known.get(address)?.get(name);
    if (found !== undefined) return found;
    if (++count % MOST_REMEMBERED === 0) known.clear();
    const key = `${address} ${kind} ${name}`;
    known.set(address, (known.get(address) ?? new Map<string, string>()).set(name, key));
    return key;
  };
}

export const balanceKey = keysOfKind("balance");
export const nonceKey = keysOfKind("nonce");
export const lockKey = keysOfKind("locked");
/** Where the store counts what a contract has created and not consumed, by the type's id. */
export const supplyKey = keysOfKind("supply");

const keyOfField = keysOfKind("field");

export function fieldKey(address: string, field: Variable): string {
  return keyOfField(address, field.name);
}
