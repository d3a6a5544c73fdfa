// `T[a]` as an end of a flow.
import type { Ledger, Spelling } from "../../core/flow.ts";
import type { Statement } from "../../core/program.ts";
import { collectionOf } from "../../core/type-facts.ts";
import { ADDRESS } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { NOT_A_TRANSACTION } from "../body/permissions.ts";
import { Context } from "../context.ts";
import { callOut } from "../exits.ts";
import { failed } from "../expressions/checked.ts";
import { expectType } from "../expressions/expect.ts";
import type { LedgerNode } from "../places/ledger.ts";
import { pin } from "../places/temporary.ts";
import { ACTIONS, OCCASIONS } from "../problems/phrases.ts";
import { ledgerNeedsIds, ownLedger } from "../problems/tokens.ts";
import { ANY } from "../state/holding.ts";
import { divide } from "./flowing.ts";
import { finishSelector, prepareSelector, type PendingSelector } from "./selector.ts";
import type { PendingSource, Taken } from "./source.ts";

export function pinHolder(
  cx: Context,
  setup: Statement[],
  { token, holder, span }: LedgerNode,
): Ledger {
  cx.permissions.forbid(NOT_A_TRANSACTION, ACTIONS.moveTokens, span);
  const address = expectType(cx, holder, ADDRESS).core;
  if (address.kind === "environment" && address.name === "self") cx.report(ownLedger(span, token));
  return { kind: "ledger", token, holder: pin(cx, setup, "holder", address) };
}

export function spellLedger({ token, holder }: Ledger): Spelling {
  return [`${token.name}[`, holder, "]"];
}

export function prepareLedgerSource(
  cx: Context,
  setup: Statement[],
  node: LedgerNode,
  written: Ast.Selector | undefined,
): PendingSource {
  const { token, span } = node;
  const type = token.fungible ? token : collectionOf("list", token);
  let source: Ledger = { kind: "ledger", token, holder: failed(span).core };
  let pending: PendingSelector = { kind: "everything" };
  const evaluateSelector = (): void => {
    if (!token.fungible && written?.kind !== "value")
      cx.report(ledgerNeedsIds(written?.span ?? span, token));
    pending = prepareSelector(cx, setup, written, type);
  };
  const take = (): Taken => {
    const selector = finishSelector(cx, pending, type, ANY);
    callOut(cx, span, OCCASIONS.token);
    return {
      source,
      selector,
      flowing: divide(type, ANY, selector, span)[0],
      from: spellLedger(source),
    };
  };
  return {
    evaluateKeys: () => (source = pinHolder(cx, setup, node)),
    evaluateSelector,
    take,
    mayChange: () => false,
  };
}
