// Flows from and to `T[a]`.
import { number, string } from "./values.ts";
import type { Ledger, Selector } from "../core/flow.ts";
import { NAT, type TokenType } from "../core/types.ts";
import type { Typed, Value } from "../report/value.ts";
import { evaluate } from "./evaluate.ts";
import { FlowRecorder } from "./flow-recorder.ts";
import { callingOut, underLock } from "./lock.ts";
import type { Frame } from "./machine.ts";
import type { Flowing } from "./put.ts";
import { Revert } from "./revert.ts";
import { consume, create } from "./supply.ts";
import type { Ends } from "./take.ts";
import { balanceOf, demand, owns } from "./tokens.ts";
import { items } from "./values.ts";

/** An amount or an id of a token. */
export interface Tokens extends Typed {
  readonly type: TokenType;
  readonly value: bigint;
}

function holderOf(frame: Frame, { token, holder }: Ledger, ends: Ends): string {
  const address = string(evaluate(frame, holder));
  if (address === frame.self) throw new Revert({ cause: "ownLedger", ...ends, element: token });
  return address;
}

export function pull(
  frame: Frame,
  ledger: Ledger,
  selector: Selector,
  ends: Ends,
  recorder: FlowRecorder,
): Flowing {
  const { token } = ledger;
  const holder = holderOf(frame, ledger, ends);
  recorder.ledger("source", "before", token, holder);
  const values = wantedBy(frame, selector, token, holder).map((value) => {
    const what = { type: token, value: number(value) };
    if (!token.fungible) callingOut(frame, () => pullId(frame, holder, what, ends));
    else if (what.value > 0n) callingOut(frame, () => pullAmount(frame, holder, what, ends));
    return create(frame, token, what, () => ({ cause: "overflow", ...ends, what }));
  });
  recorder.ledger("source", "after", token, holder);
  return { element: token, values };
}

function wantedBy(
  frame: Frame,
  selector: Selector,
  token: TokenType,
  holder: string,
): readonly Value[] {
  if (selector.kind === "value") return [evaluate(frame, selector.value)];
  if (selector.kind === "values") return items(evaluate(frame, selector.value));
  return [underLock(frame, () => balanceOf(frame, token, holder))];
}

function pullAmount(frame: Frame, holder: string, what: Tokens, ends: Ends): void {
  const before = balanceOf(frame, what.type);
  demand(frame, what, ends, "transferFrom", holder, frame.self, what.value);
  const found = excess(balanceOf(frame, what.type), before);
  if (found.value !== what.value) throw new Revert({ cause: "wrongArrival", ...ends, what, found });
}

function pullId(frame: Frame, holder: string, what: Tokens, ends: Ends): void {
  if (owns(frame, what.type, what.value))
    throw new Revert({ cause: "alreadyOwned", ...ends, what });
  demand(frame, what, ends, "transferFrom", holder, frame.self, what.value);
  if (!owns(frame, what.type, what.value)) throw new Revert({ cause: "notArrived", ...ends, what });
}

export function sendTokens(
  frame: Frame,
  ledger: Ledger,
  { values }: Flowing,
  ends: Ends,
  recorder: FlowRecorder,
): void {
  const { token } = ledger;
  const holder = holderOf(frame, ledger, ends);
  recorder.ledger("destination", "before", token, holder);
  for (const value of values) {
    const what = { type: token, value: number(value) };
    consume(frame, what);
    if (!token.fungible) callingOut(frame, () => sendId(frame, holder, what, ends));
    else if (what.value > 0n) callingOut(frame, () => sendAmount(frame, holder, what, ends));
  }
  recorder.ledger("destination", "after", token, holder);
}

function sendAmount(frame: Frame, holder: string, what: Tokens, ends: Ends): void {
  const before = balanceOf(frame, what.type);
  demand(frame, what, ends, "transfer", holder, what.value);
  const found = excess(before, balanceOf(frame, what.type));
  if (found.value !== what.value)
    throw new Revert({ cause: "wrongDeparture", ...ends, what, found });
}

function sendId(frame: Frame, holder: string, what: Tokens, ends: Ends): void {
  demand(frame, what, ends, "safeTransferFrom", frame.self, holder, what.value);
  if (owns(frame, what.type, what.value)) throw new Revert({ cause: "stillOwned", ...ends, what });
}

function excess(a: bigint, b: bigint): Typed {
  return { type: NAT, value: a > b ? a - b : 0n };
}
