import type { Variable } from "../../core/program.ts";
import type * as Ast from "../../syntax/ast.ts";
import { childrenOf } from "../../syntax/children.ts";
import { routinesNamed } from "../calls/overloads.ts";
import type { Context } from "../context.ts";

/**
 * Whether evaluating `node` may change the variable, judged by the text alone. Unless the whole
 * expression `moves` what it mentions, only a call or a `let` can.
 */
export function mayChange(
  cx: Context,
  node: Ast.Expression,
  variable: Variable,
  moves = false,
): boolean {
  if (node.kind === "name") return moves && node.text === variable.name;
  if (node.kind === "member" && moves && node.name.text === variable.name) return true;
  const callees = node.kind === "call" ? routinesNamed(cx, node.callee)?.declarations : undefined;
  if (variable.role === "field" && callees?.some(({ role }) => role === "transaction")) return true;
  const isLambdaCall =
    node.kind === "call" && node.callee.kind === "name" && !!cx.scopes.lookUp(node.callee.text);
  const takes = moves || callees !== undefined || isLambdaCall || node.kind === "let";
  return childrenOf(node).some((child) => mayChange(cx, child, variable, takes));
}
