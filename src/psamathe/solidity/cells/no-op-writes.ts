// solc drops a write that it can see to change nothing, as in `n := n` or `0 --> n`. A call that is
// taken for a view would then succeed or fail at the optimiser's choice, so these get a write that stays.
import type { Body } from "../contract-unit.ts";
import { WRITES, fingerprint, text } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";

/** For a write of `value` to `place`, which is in storage. */
export function keepWriteIfSame(body: Body, place: Code, value: Code): void {
  if (fingerprint(place) === fingerprint(value)) keepWrite(body);
}

/** For a write that adds `amount` to a number in storage, or takes it away. */
export function keepWriteIfZero(body: Body, amount: Code): void {
  if (amount.literal === 0n) keepWrite(body);
}

export function keepWrite(body: Body): void {
  const name = body.unit.stateVariable(
    "written",
    "_written",
    "uint256 private transient",
    "Set beside a write that changes nothing, which solc would drop.",
  );
  body.line(text(`${name} = 1`, WRITES));
}
