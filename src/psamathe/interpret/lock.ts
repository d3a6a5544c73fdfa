// What holds while a contract waits on another.
import { ETHER } from "../core/types.ts";
import { Machine, type Frame } from "./machine.ts";
import { Revert } from "./revert.ts";
import { balanceKey, lockKey } from "./store-keys.ts";

/** While it awaits ether, a contract accepts plain payments and runs none of its code for them. */
export type Lock = "held" | "awaitsEther";

export function isLocked({ store }: Machine, address: string): boolean {
  return store.has(lockKey(address));
}

export function awaitsEther({ store }: Machine, address: string): boolean {
  return store.get(lockKey(address)) === "awaitsEther";
}

export function underLock<Result>(
  { machine, self, role }: Frame,
  run: () => Result,
  lock: Lock = "held",
): Result {
  if (role !== "transaction") return run();
  machine.requireWritable();
  machine.write(lockKey(self), lock);
  const result = run();
  machine.erase(lockKey(self));
  return result;
}

/** Gives the ether that came during a call, in which the contract `pays` some. */
export function awaitingEther(frame: Frame, run: () => void, pays: bigint): bigint {
  const balance = (): bigint => frame.machine.add(balanceKey(frame.self));
  const expected = balance() - pays;
  underLock(frame, run, "awaitsEther");
  return balance() - expected;
}

/** Until it is deployed, a contract has no code that could refuse ether, so its constructor looks afterwards. */
export function callingOut<Result>(frame: Frame, run: () => Result, pays = 0n): Result {
  const balance = (): bigint => frame.machine.add(balanceKey(frame.self));
  const expected = balance() - pays;
  const result = underLock(frame, run);
  if (frame.role === "constructor" && balance() !== expected)
    throw new Revert({
      cause: "unexpectedEther",
      what: { type: ETHER, value: balance() - expected },
    });
  return result;
}
