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
import {
  allOf,
  binary,
  conditional,
  not,
  noted,
  ONE,
  sol,
  stable,
  ZERO,
  type Code,
} from "../tree/code.ts";
import { arrayBuilder, forEachItem, lengthOf } from "../values/arrays.ts";
import { pin } from "../values/memory-type.ts";
import { areSame, tokenAddress } from "./address.ts";
import { balanceOf, order, owns, unlessZero, type Tokens } from "./requests.ts";

/** Its codes are stable. */
export interface WatchedCall {
  readonly target: Code;
  /** As failures name it. */
  readonly callee: Callee<Reported>;
  /** Whether it would grant an allowance, if the target were a token. */
  readonly isGranting: boolean | (() => Code);
  /** Bytes that hold its arguments, after so many others. */
  readonly args: () => [data: Code, start: number];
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
  const others =
    offer && !offer.what.type.fungible ? otherIdsNamed(scope, call, offer.what) : undefined;
  write();
  if (offer?.what.type.fungible) approve(ZERO);
  const [yielded] = balances.flatMap(
    ({ type, before }) => checkBalance(scope, call, type, before) ?? [],
  );
  if (offer && others) requireOnlyOneLeft(scope, offer.what, offer.ends, others);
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

function otherIdsNamed(outer: Scope, { target, args }: WatchedCall, { type, code }: Tokens): Code {
  const token = tokenAddress(outer.unit, type);
  const others = outer.declare("others", "uint256[] memory");
  outer.if(binary(target, "==", token), () => {
    const [data, start] = args();
    outer.assign(others, idsOwnedAmong(outer, [token, data, stable(`${start}`), code]));
  });
  return { ...others, isStable: true };
}

function idsOwnedAmong(outer: Body, args: readonly Code[]): Code {
  return outer.unit.helper("other ids", args, () => ({
    name: "_otherIdsIn",
    doc: "The other ids of this contract that a call names. The token itself needs no approval to take them.",
    parameters: { token: "address", data: "bytes memory", start: "uint256", offered: "uint256" },
    result: "uint256[] memory",
    write: (body, { token, data, start, offered }) => {
      const length = lengthOf(data);
      const words = pin(
        body,
        "words",
        NAT,
        conditional(
          binary(length, ">", start),
          binary(binary(length, "-", start), "/", stable("32")),
          ZERO,
        ),
      );
      const ids = arrayBuilder(body, "ids", NAT, words);
      body.for(words, (i) => {
        const id = pin(
          body,
          "id",
          NAT,
          wordAt(body, data, binary(start, "+", binary(stable("32"), "*", i))),
        );
        body.if(allOf([binary(id, "!=", offered), owns(body, token, id)]), () => ids.push(id));
      });
      body.return(ids.finish());
    },
  }));
}

function wordAt(outer: Body, bytes: Code, position: Code): Code {
  return outer.unit.helper("word at", [bytes, position], () => ({
    name: "_wordAt",
    parameters: { data: "bytes memory", offset: "uint256" },
    result: "uint256",
    write: (body, { data, offset }) => {
      const word = body.declare("word", "uint256");
      body.assembly(sol`${word} := mload(add(add(${data}, 32), ${offset}))`);
      body.return(word);
    },
  }));
}

function requireOnlyOneLeft(
  scope: Scope,
  what: Tokens,
  { span, ...ends }: Ends,
  others: Code,
): void {
  const token = tokenAddress(scope.unit, what.type);
  failIf(scope, owns(scope, token, what.code), { cause: "stillOwned", ...ends, what }, span);
  forEachItem(scope, others, (id) =>
    failIf(
      scope,
      not(owns(scope, token, id)),
      { cause: "tookAnother", ...ends, what, found: { type: NAT, code: id } },
      span,
    ),
  );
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
