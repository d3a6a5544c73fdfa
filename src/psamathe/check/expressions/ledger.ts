// Reading a token's ledger, which is a call of one of its views.
import type { SourceLocation } from "../../../text/span.ts";
import type { Expression } from "../../core/program.ts";
import { ADDRESS, BOOL, NAT, type TokenType } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { OUTSIDE_CONTRACT } from "../body/permissions.ts";
import { Context } from "../context.ts";
import { callOut } from "../exits.ts";
import type { LedgerNode } from "../places/ledger.ts";
import { ACTIONS, OCCASIONS } from "../problems/phrases.ts";
import { ledgerOfIdsRead } from "../problems/tokens.ts";
import { failed, valueOf, type Checked } from "./checked.ts";
import { expectType } from "./expect.ts";

function holderOf(cx: Context, { holder, span }: LedgerNode): Expression {
  cx.permissions.forbid(OUTSIDE_CONTRACT, ACTIONS.readLedger, span);
  const { core } = expectType(cx, holder, ADDRESS);
  callOut(cx, span, OCCASIONS.token);
  cx.effects.viewCalls++;
  return core;
}

/** `total T[a]` */
export function inferLedgerTotal(cx: Context, ledger: LedgerNode): Checked {
  const { token, span } = ledger;
  return valueOf({ kind: "ledgerBalance", token, holder: holderOf(cx, ledger), type: NAT, span });
}

/** `T[a]`, anywhere but at an end of a flow. */
export function inferLedger(cx: Context, ledger: LedgerNode): Checked {
  if (ledger.token.fungible) return inferLedgerTotal(cx, ledger);
  cx.report(ledgerOfIdsRead(ledger.span, ledger.token));
  return failed(ledger.span);
}

/** `id in T[a]`, for an ERC-721. */
export function inferLedgerHas(
  cx: Context,
  ledger: LedgerNode,
  wanted: Ast.Expression,
  span: SourceLocation,
): Checked {
  const id = cx.inZone("selector", () => expectType(cx, wanted, NAT).core);
  const holder = holderOf(cx, ledger);
  return valueOf({ kind: "ledgerHas", token: ledger.token, id, holder, type: BOOL, span });
}

/** `T.address` */
export function inferTokenAddress(cx: Context, token: TokenType, span: SourceLocation): Checked {
  cx.permissions.forbid(OUTSIDE_CONTRACT, ACTIONS.use(cx.checker.textOf(span)), span);
  return valueOf({ kind: "tokenAddress", token, type: ADDRESS, span });
}
