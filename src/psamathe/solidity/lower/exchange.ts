// The assets that flow into a call, and those that it yields.
import type { Expression, ExpressionOf } from "../../core/program.ts";
import { isToken } from "../../core/type-facts.ts";
import { ETHER } from "../../core/types.ts";
import { endsOf } from "../flows/ends.ts";
import { probe } from "../probes.ts";
import { limitEther } from "../state/ether-limit.ts";
import { refuseHiddenEffects, watchingTokens, type WatchedCall } from "../tokens/watch.ts";
import { binary, mayAct, sol, ZERO, type Code } from "../tree/code.ts";
import { pin } from "../values/memory-type.ts";
import { underLock } from "./lock.ts";
import { lowerOperands } from "./operands.ts";
import { balanceAfter, OWN_BALANCE, refusingEther } from "./payment.ts";
import { Scope } from "./scope.ts";
import { create, destroy } from "./supply.ts";

/** Stable code for what flows into a call. */
interface Offered {
  readonly ether?: Code;
  readonly tokens?: WatchedCall["offer"];
}

/** The operands of a call, and then its offer. An approval comes between them and the call, so there none may wait. */
export function lowerRequest(
  scope: Scope,
  operands: readonly Expression[],
  { offer, span }: ExpressionOf<"external" | "rawCall" | "deploy">,
): [Code[], Offered] {
  if (!offer) return [lowerOperands(scope, operands, mayAct), {}];
  const { type } = offer.value;
  const codes = lowerOperands(
    scope,
    [...operands, offer.value],
    isToken(type) ? () => true : mayAct,
  );
  const code = pin(scope, "offered", type, codes.pop() ?? ZERO);
  if (!isToken(type)) return [codes, { ether: code }];
  return [codes, { tokens: { what: { type, code }, ends: endsOf(scope, { ...offer, span }) } }];
}

/** Writes a call that may change the chain. Gives what it yields, if it says `yields`. */
export function exchange(
  scope: Scope,
  { yields, type, span }: ExpressionOf<"external" | "rawCall">,
  { ether, tokens }: Offered,
  request: Omit<WatchedCall, "offer" | "yields" | "span">,
  write: () => void,
): Code | undefined {
  const watched = { ...request, offer: tokens, yields: yields ? type : undefined, span };
  refuseHiddenEffects(scope, watched);
  if (tokens) destroy(scope, tokens.what.code, tokens.what.type);
  const marked = (): void => {
    probe(scope, () => ({ kind: "mark", span }));
    write();
  };
  const callOut = (): Code | undefined =>
    underLock(
      scope,
      scope.setting.role,
      () => watchingTokens(scope, watched, marked),
      type.kind === "ether",
    );
  if (type.kind === "ether") {
    const expected = balanceAfter(scope, ether);
    callOut();
    limitEther(scope);
    return pin(scope, "yielded", ETHER, binary(OWN_BALANCE, "-", expected));
  }
  const came = refusingEther(scope, { span, pays: ether }, callOut);
  return came && isToken(type) ? create(scope, type, came, type, { span }) : undefined;
}

export function withValue(callee: Code, ether: Code | undefined): Code {
  return ether ? sol`${callee}{value: ${ether}}` : callee;
}
