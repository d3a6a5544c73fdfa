import { lastCharacter } from "../../../text/span.ts";
import { BOOL } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { closeScope } from "../exits.ts";
import { afterSetup } from "../places/temporary.ts";
import { BRANCHES, EXITS } from "../problems/phrases.ts";
import { joinHoldings } from "../state/holding.ts";
import { checkLocal } from "../statements/local.ts";
import { commonType } from "../types/conversion.ts";
import type { Checked, Demand } from "./checked.ts";
import { coerce, mayBeVacant } from "./coerce.ts";
import { asOption } from "./compound-literals.ts";
import { expectType } from "./expect.ts";
import { infer, dryRunType } from "./infer.ts";
import { takesTypeFromContext } from "./literals.ts";

export function inferIf(cx: Context, node: Ast.ExpressionOf<"if">, demand: Demand): Checked {
  const condition = expectType(cx, node.condition, BOOL).core;
  const inferBranch = (branch: Ast.Expression, other: Ast.Expression): Checked => {
    const needsTypeHint =
      !demand.hint && takesTypeFromContext(branch) && !takesTypeFromContext(other);
    const hint = needsTypeHint ? dryRunType(cx, other, { mode: demand.mode }) : demand.hint;
    return infer(cx, branch, { ...demand, hint, allowsNothing: false });
  };
  const [a, first] = cx.holdings.branch(() => inferBranch(node.whenTrue, node.whenFalse));
  const [b, second] = cx.holdings.branch(() => inferBranch(node.whenFalse, node.whenTrue));
  const note = BRANCHES.other;
  cx.holdings.join(first, second, [
    { span: node.whenTrue.span, note },
    { span: node.whenFalse.span, note },
  ]);

  const type = demand.isExact && demand.hint ? demand.hint : commonType(a.type, b.type);
  const [yes, no] = [coerce(cx, a, type), coerce(cx, b, type)];
  const align = (value: Checked, other: Checked): Checked =>
    mayBeVacant(other) && !mayBeVacant(value) ? asOption(value) : value;
  const [whenTrue, whenFalse] = [align(yes, no).core, align(no, yes).core];
  return {
    core: { kind: "if", condition, whenTrue, whenFalse, type: whenTrue.type, span: node.span },
    type,
    holding: joinHoldings(yes.holding, no.holding, type),
  };
}

export function inferLet(cx: Context, node: Ast.ExpressionOf<"let">, demand: Demand): Checked {
  return cx.scopes.nested(() => {
    const setup = checkLocal(cx, node);
    const result = infer(cx, node.body, { ...demand, allowsNothing: false });
    closeScope(cx, { span: lastCharacter(node.span), when: EXITS.let });
    const value = afterSetup(setup, result);
    return { ...value, core: { ...value.core, span: node.span } };
  });
}
