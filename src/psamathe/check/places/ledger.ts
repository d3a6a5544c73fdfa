// `T[a]` and `T.address`, as far as their spelling shows.
import type { SourceLocation } from "../../../text/span.ts";
import { isToken } from "../../core/type-facts.ts";
import type { TokenType } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { Context } from "../context.ts";
import { foreignToken } from "../problems/tokens.ts";
import { checkTypeDeclaration } from "../types/declared-type.ts";
import { lookUpType } from "../types/resolve-type.ts";
import { namedTypeIn } from "./place-type.ts";

/** `T[a]` */
export interface LedgerNode {
  readonly token: TokenType;
  readonly holder: Ast.Expression;
  readonly span: SourceLocation;
}

/** The token type that `node` names. One of another contract is reported. */
export function tokenNamed(cx: Context, node: Ast.Expression): TokenType | undefined {
  if (!cx.checker.hasTokens || (node.kind !== "name" && node.kind !== "member")) return undefined;
  const written = namedTypeIn(cx, node);
  const found = written && lookUpType(cx, written);
  if (!found || "type" in found || found.declaration.base.kind !== "token") return undefined;
  const type = checkTypeDeclaration(cx.checker, found.namespace, found.declaration)?.type;
  if (!type || !isToken(type)) {
    cx.reporter.suppressFollowUps();
    return undefined;
  }
  if (found.namespace !== cx.namespace) cx.report(foreignToken(node.span, type.name, type));
  return type;
}

export function asLedger(cx: Context, node: Ast.Expression): LedgerNode | undefined {
  if (node.kind !== "index" || node.selector.kind !== "value") return undefined;
  const token = tokenNamed(cx, node.target);
  return token && { token, holder: node.selector.value, span: node.span };
}
