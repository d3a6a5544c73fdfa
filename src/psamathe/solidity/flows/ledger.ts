// Flows from and to `T[a]`.
import type { SourceLocation } from "../../../text/span.ts";
import type { Ledger, Selector } from "../../core/flow.ts";
import { collectionOf } from "../../core/type-facts.ts";
import { NAT, type TokenType } from "../../core/types.ts";
import { failIf } from "../failures.ts";
import { lowerExpression, lowerWithoutCopy } from "../lower/expression.ts";
import { readBalance } from "../lower/ledger.ts";
import { underLock } from "../lower/lock.ts";
import { refusingEther } from "../lower/payment.ts";
import { Scope } from "../lower/scope.ts";
import { create, destroy } from "../lower/supply.ts";
import { areSame, SELF, tokenAddress } from "../tokens/address.ts";
import { balanceOf, order, owns, unlessZero, type Tokens } from "../tokens/requests.ts";
import { binary, not, type Code } from "../tree/code.ts";
import { excess } from "../values/arithmetic.ts";
import { pin } from "../values/memory-type.ts";
import { withoutSpan, type Ends } from "./ends.ts";
import type { FlowProbes } from "./flow-probes.ts";
import { elementsIn, flowingFrom, forEachElement, type Flowing } from "./flowing.ts";

function holderOf(scope: Scope, { token, holder }: Ledger, { span, ...ends }: Ends): Code {
  const address = lowerWithoutCopy(scope, holder);
  failIf(
    scope,
    areSame(scope, address, SELF),
    { cause: "ownLedger", ...ends, element: token },
    span,
  );
  return address;
}

function callingToken(scope: Scope, what: Tokens, { span }: Ends, write: () => void): void {
  unlessZero(scope, what, () =>
    refusingEther(scope, { span }, () => underLock(scope, scope.setting.role, write)),
  );
}

export function pull(
  scope: Scope,
  ledger: Ledger,
  selector: Selector,
  ends: Ends,
  probes: FlowProbes,
): Flowing {
  const { token } = ledger;
  const holder = holderOf(scope, ledger, ends);
  probes.ledger("source", "before", token, holder);
  const flowing = wantedBy(scope, selector, token, holder, ends.span);
  forEachElement(scope, flowing, (code) => {
    const what = { type: token, code };
    callingToken(scope, what, ends, () =>
      (token.fungible ? pullAmount : pullId)(scope, holder, what, ends),
    );
    create(scope, token, code, token, {
      span: ends.span,
      overflow: () => ({ cause: "overflow", ...withoutSpan(ends), what }),
    });
  });
  probes.ledger("source", "after", token, holder);
  return flowing;
}

function wantedBy(
  scope: Scope,
  selector: Selector,
  token: TokenType,
  holder: Code,
  span: SourceLocation,
): Flowing {
  if (selector.kind === "values")
    return elementsIn(scope, lowerExpression(scope, selector.value), collectionOf("list", token));
  const value =
    selector.kind === "value"
      ? lowerWithoutCopy(scope, selector.value)
      : readBalance(scope, token, holder, span);
  return flowingFrom(scope, value, token);
}

function pullAmount(scope: Scope, holder: Code, what: Tokens, ends: Ends): void {
  const balance = (): Code => balanceOf(scope, what.type, ends.span);
  const before = pin(scope, "before", NAT, balance());
  order(scope, what, ends, "transferFrom", holder, SELF, what.code);
  requireExactly(
    scope,
    "wrongArrival",
    pin(scope, "arrived", NAT, excess(scope, balance(), before)),
    what,
    ends,
  );
}

function pullId(scope: Scope, holder: Code, what: Tokens, ends: Ends): void {
  const isOwned = owns(scope, tokenAddress(scope.unit, what.type), what.code);
  failIf(scope, isOwned, { cause: "alreadyOwned", ...withoutSpan(ends), what }, ends.span);
  order(scope, what, ends, "transferFrom", holder, SELF, what.code);
  failIf(scope, not(isOwned), { cause: "notArrived", ...withoutSpan(ends), what }, ends.span);
}

export function sendTokens(
  scope: Scope,
  ledger: Ledger,
  flowing: Flowing,
  ends: Ends,
  probes: FlowProbes,
): void {
  const { token } = ledger;
  const holder = holderOf(scope, ledger, ends);
  probes.ledger("destination", "before", token, holder);
  forEachElement(scope, flowing, (code) => {
    const what = { type: token, code };
    destroy(scope, code, token);
    callingToken(scope, what, ends, () =>
      (token.fungible ? sendAmount : sendId)(scope, holder, what, ends),
    );
  });
  probes.ledger("destination", "after", token, holder);
}

function sendAmount(scope: Scope, holder: Code, what: Tokens, ends: Ends): void {
  const balance = (): Code => balanceOf(scope, what.type, ends.span);
  const before = pin(scope, "before", NAT, balance());
  order(scope, what, ends, "transfer", holder, what.code);
  requireExactly(
    scope,
    "wrongDeparture",
    pin(scope, "left", NAT, excess(scope, before, balance())),
    what,
    ends,
  );
}

function sendId(scope: Scope, holder: Code, what: Tokens, ends: Ends): void {
  order(scope, what, ends, "safeTransferFrom", SELF, holder, what.code);
  const isOwned = owns(scope, tokenAddress(scope.unit, what.type), what.code);
  failIf(scope, isOwned, { cause: "stillOwned", ...withoutSpan(ends), what }, ends.span);
}

function requireExactly(
  scope: Scope,
  cause: "wrongArrival" | "wrongDeparture",
  moved: Code,
  what: Tokens,
  { span, ...ends }: Ends,
): void {
  failIf(
    scope,
    binary(moved, "!=", what.code),
    { cause, ...ends, what, found: { type: NAT, code: moved } },
    span,
  );
}
