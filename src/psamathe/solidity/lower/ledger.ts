// Reading a token's ledger.
import type { SourceLocation } from "../../../text/span.ts";
import type { ExpressionOf } from "../../core/program.ts";
import { BOOL, NAT, type TokenType } from "../../core/types.ts";
import { tokenAddress } from "../tokens/address.ts";
import { balanceOf, owns } from "../tokens/requests.ts";
import { asExternal, mayAct, ZERO, type Code } from "../tree/code.ts";
import { pin } from "../values/memory-type.ts";
import { underLock } from "./lock.ts";
import { lowerOperands } from "./operands.ts";
import { Scope } from "./scope.ts";

export function readBalance(
  scope: Scope,
  token: TokenType,
  holder: Code,
  span: SourceLocation,
): Code {
  return underLock(scope, scope.setting.role, () =>
    pin(scope, "balance", NAT, balanceOf(scope, token, span, holder)),
  );
}

export function lowerLedgerBalance(
  scope: Scope,
  { token, holder, span }: ExpressionOf<"ledgerBalance">,
): Code {
  const [address = ZERO] = lowerOperands(scope, [holder], mayAct);
  return readBalance(scope, token, address, span);
}

export function lowerLedgerHas(scope: Scope, node: ExpressionOf<"ledgerHas">): Code {
  const [id = ZERO, holder = ZERO] = lowerOperands(scope, [node.id, node.holder], mayAct);
  // A token may do anything, so the question is asked even if nothing uses the answer.
  const answer = asExternal(owns(scope, tokenAddress(scope.unit, node.token), id, holder), false);
  return underLock(scope, scope.setting.role, () => pin(scope, "isOwner", BOOL, answer));
}
