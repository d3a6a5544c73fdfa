// A call that the program writes could move the contract's tokens past its flows. This is what stops it.
import type { Hex } from "viem";
import { sameType } from "../core/type-name.ts";
import { ADDRESS, NAT, type TokenType, type Type } from "../core/types.ts";
import type { Callee } from "../report/failure.ts";
import type { Typed } from "../report/value.ts";
import type { Tokens } from "./ledger.ts";
import type { Frame } from "./machine.ts";
import { Revert } from "./revert.ts";
import type { Ends } from "./take.ts";
import { addressOf, balanceOf, demand, owns } from "./tokens.ts";

export interface WatchedCall {
  readonly target: string;
  /** As failures name it. */
  readonly callee: Callee<Typed>;
  /** Without the selector. */
  readonly args: Hex;
  readonly isGranting: boolean;
  /** The tokens that flow into it. */
  readonly offer?: { readonly what: Tokens; readonly ends: Ends };
  readonly yields?: Type;
}

/** Refuses a call of a token whose effect the balances would not show. */
export function refuseHiddenEffects(
  frame: Frame,
  { target, callee, isGranting, offer }: WatchedCall,
): void {
  for (const { type } of frame.code.contract.tokens) {
    const isForbidden = isGranting || (!type.fungible && offer?.what.type.id !== type.id);
    if (isForbidden && target === addressOf(frame, type))
      throw new Revert({ cause: "heldAs", ...callee, type });
  }
}

/** Makes the call, and gives how much of the yielded token came. */
export function watchingTokens(frame: Frame, call: WatchedCall, run: () => void): bigint {
  const { target, offer } = call;
  const balances = frame.code.contract.tokens.map(({ type }) => ({
    type,
    before: balanceOf(frame, type),
  }));
  for (const { type, before } of balances)
    if (offer && before < paidIn(call, type))
      throw new Revert({
        cause: "uncovered",
        ...offer.ends,
        what: offer.what,
        found: { type, value: before },
      });
  const isApproved = offer && paidIn(call, offer.what.type) > 0n;
  if (isApproved) demand(frame, offer.what, offer.ends, "approve", target, offer.what.value);
  const named = idsNamed(frame, call);
  run();
  if (isApproved && offer.what.type.fungible)
    demand(frame, offer.what, offer.ends, "approve", target, 0n);
  let yielded = 0n;
  for (const { type, before } of balances) yielded += surplusOf(frame, call, type, before);
  if (offer && !offer.what.type.fungible) requireOnlyOneLeft(frame, offer.what, offer.ends, named);
  return yielded;
}

function paidIn({ offer }: WatchedCall, token: TokenType): bigint {
  if (offer?.what.type.id !== token.id) return 0n;
  return token.fungible ? offer.what.value : 1n;
}

function surplusOf(frame: Frame, call: WatchedCall, type: TokenType, before: bigint): bigint {
  const { target, callee, offer, yields } = call;
  const after = balanceOf(frame, type);
  const surplus = after - (before - paidIn(call, type));
  if (surplus === 0n || (surplus > 0n && yields && sameType(yields, type))) return surplus;
  const balances = {
    type,
    before: { type: NAT, value: before },
    after: { type: NAT, value: after },
  };
  if (offer?.what.type.id === type.id)
    throw new Revert({ cause: "offerMissed", ...offer.ends, what: offer.what, ...balances });
  if (target === addressOf(frame, type)) throw new Revert({ cause: "heldAs", ...callee, type });
  throw new Revert({ cause: "callMovedTokens", ...callee, ...balances });
}

/** The token itself needs no approval, so it could take two ids and give a new one. */
function idsNamed(frame: Frame, { target, args, offer }: WatchedCall): bigint[] {
  if (!offer || offer.what.type.fungible || target !== addressOf(frame, offer.what.type)) return [];
  const words = (args.slice(2).match(/.{64}/g) ?? []).map((word) => BigInt(`0x${word}`));
  return words.filter((id) => owns(frame, offer.what.type, id));
}

function requireOnlyOneLeft(
  frame: Frame,
  what: Tokens,
  ends: Ends,
  named: readonly bigint[],
): void {
  if (owns(frame, what.type, what.value)) throw new Revert({ cause: "stillOwned", ...ends, what });
  for (const id of named)
    if (id !== what.value && !owns(frame, what.type, id))
      throw new Revert({ cause: "tookAnother", ...ends, what, found: { type: NAT, value: id } });
}

/** A payment runs the recipient's code too, and a token may answer it by minting or burning. */
export function watchingRecipient(frame: Frame, recipient: string, pay: () => void): void {
  const type = frame.code.contract.tokens.find(
    (token) => addressOf(frame, token.type) === recipient,
  )?.type;
  const before = type && balanceOf(frame, type);
  pay();
  if (type && balanceOf(frame, type) !== before)
    throw new Revert({ cause: "paysToken", address: { type: ADDRESS, value: recipient }, type });
}
