// A call that the program writes could move the contract's tokens past its flows. This is what stops it.
import type { Body } from "../contract-unit.ts";
import type { SourceLocation } from "../../../text/span.ts";
import { sameType } from "../../core/type-name.ts";
import { ADDRESS, NAT, type TokenType, type Type } from "../../core/types.ts";
import type { Callee } from "../../report/failure.ts";
import { selectorOfText } from "../../target/selectors.ts";
import { GRANTING_FUNCTIONS } from "../../target/token-standards.ts";
import type { Reported } from "../arguments.ts";
import { fail, failIf } from "../failures.ts";
import { withoutSpan, type Ends } from "../flows/ends.ts";
import { Scope } from "../lower/scope.ts";
import { titleCase } from "../names.ts";
import { allOf, binary, conditional, noted, ONE, stable, ZERO, type Code } from "../tree/code.ts";
import { pin } from "../values/memory-type.ts";
import { areSame, tokenAddress } from "./address.ts";
import { idsNamed, requireOnlyOneLeft, type EncodedArguments } from "./named-ids.ts";
import { balanceOf, order, unlessZero, type Tokens } from "./requests.ts";

/** Its codes are stable. */
export interface WatchedCall {
  readonly target: Code;
  /** As failures name it. */
  readonly callee: Callee<Reported>;
  /** Whether it would grant an allowance, if the target were a token. */
  readonly isGranting: boolean | (() => Code);
  readonly args: () => EncodedArguments;
  /** The tokens that flow into it. */
  readonly offer?: { readonly what: Tokens; readonly ends: Ends };
  readonly yields?: Type;
  readonly span: SourceLocation;
}

/** Refuses a call of a token whose effect the balances would not show. */
export function refuseHiddenEffects(
  scope: Scope,
  { target, callee, isGranting, offer, span }: WatchedCall,
): void {
  for (const { type } of scope.unit.contract.tokens) {
    const isForbidden = (!type.fungible && offer?.what.type.id !== type.id) || isGranting;
    if (isForbidden === false) continue;
    const conditions = [
      areSame(scope, target, tokenAddress(scope.unit, type)),
      ...(isForbidden === true ? [] : [isForbidden()]),
    ];
    failIf(scope, allOf(conditions), { cause: "heldAs", ...callee, type }, span);
  }
}

export function grantsAllowance(outer: Body, code: Code): Code {
  return outer.unit.helper("grants allowance", [code], () => ({
    name: "_grantsAllowance",
    doc: "Whether a call lets another take tokens later, when no balance is watched.",
    parameters: { selector: "bytes4" },
    result: "bool",
    write: (body, { selector }) => {
      for (const signature of GRANTING_FUNCTIONS)
        body.if(noted(binary(selector, "==", stable(selectorOfText(signature))), signature), () =>
          body.return(stable("true")),
        );
      body.return(stable("false"));
    },
  }));
}

/** Writes the call between its checks. Gives how much of the yielded token came. */
export function watchingTokens(
  scope: Scope,
  call: WatchedCall,
  write: () => void,
): Code | undefined {
  const { target, offer, span } = call;
  const balances = scope.unit.contract.tokens.map(({ type }) => ({
    type,
    before: pin(scope, nameFor(type, "before"), NAT, balanceOf(scope, type, span)),
  }));
  for (const { type, before } of balances)
    if (offer?.what.type.id === type.id)
      failIf(
        scope,
        binary(before, "<", paidIn(offer.what)),
        {
          cause: "uncovered",
          ...withoutSpan(offer.ends),
          what: offer.what,
          found: { type: NAT, code: before },
        },
        span,
      );
  const approve = (value: Code): void =>
    offer &&
    unlessZero(scope, offer.what, () =>
      order(scope, offer.what, offer.ends, "approve", target, value),
    );
  if (offer) approve(offer.what.code);
  const named =
    offer && !offer.what.type.fungible
      ? idsNamed(scope, offer.what.type, target, call.args)
      : undefined;
  write();
  if (offer?.what.type.fungible) approve(ZERO);
  const [yielded] = balances.flatMap(
    ({ type, before }) => checkBalance(scope, call, type, before) ?? [],
  );
  if (offer && named) requireOnlyOneLeft(scope, offer.what, offer.ends, named);
  return yielded;
}

function nameFor({ name }: TokenType, moment: "before" | "after"): string {
  return `${name.charAt(0).toLowerCase()}${name.slice(1)}${titleCase(moment)}`;
}

function paidIn({ type, code }: Tokens): Code {
  return type.fungible ? code : ONE;
}

/** Gives the surplus, if the call yields this token. */
function checkBalance(
  scope: Scope,
  call: WatchedCall,
  type: TokenType,
  before: Code,
): Code | undefined {
  const { target, callee, yields, span } = call;
  const offer = call.offer?.what.type.id === type.id ? call.offer : undefined;
  const after = pin(scope, nameFor(type, "after"), NAT, balanceOf(scope, type, span));
  const expected = offer ? binary(before, "-", paidIn(offer.what)) : before;
  const isYielded = yields !== undefined && sameType(yields, type);
  const balances = { type, before: { type: NAT, code: before }, after: { type: NAT, code: after } };
  scope.if(binary(after, isYielded ? "<" : "!=", expected), () => {
    if (offer)
      return fail(
        scope,
        { cause: "offerMissed", ...withoutSpan(offer.ends), what: offer.what, ...balances },
        span,
      );
    failIf(
      scope,
      binary(target, "==", tokenAddress(scope.unit, type)),
      { cause: "heldAs", ...callee, type },
      span,
    );
    fail(scope, { cause: "callMovedTokens", ...callee, ...balances }, span);
  });
  return isYielded ? pin(scope, "yielded", NAT, binary(after, "-", expected)) : undefined;
}

/** A payment runs the recipient's code too, and a token may answer it by minting or burning. */
export function watchingRecipient(
  body: Body,
  recipient: Code,
  accepted: Code,
  pay: () => void,
): void {
  const { unit } = body;
  const balances = unit.contract.tokens.map(({ type }) => {
    const isPaid = binary(recipient, "==", tokenAddress(unit, type));
    const balance = balanceOf(body, type, undefined);
    return {
      type,
      isPaid,
      balance,
      before: pin(body, nameFor(type, "before"), NAT, conditional(isPaid, balance, ZERO)),
    };
  });
  pay();
  for (const { type, isPaid, balance, before } of balances)
    failIf(body, allOf([isPaid, accepted, binary(balance, "!=", before)]), {
      cause: "paysToken",
      address: { type: ADDRESS, code: recipient },
      type,
    });
}
