import { isAsset } from "../core/type-facts.ts";
import type * as Ast from "../syntax/ast.ts";
import type { Checker } from "./checker.ts";
import { Context } from "./context.ts";
import { failed } from "./expressions/checked.ts";
import type { Checked } from "./expressions/checked.ts";
import { expectFitting } from "./expressions/expect.ts";
import type { Namespace } from "./namespace.ts";
import { assetConstant } from "./problems/declarations.ts";
import { SUBJECTS } from "./problems/phrases.ts";
import { resolveType } from "./types/resolve-type.ts";

export function checkConstantValue(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.ConstantDeclaration,
): Checked {
  const cx = new Context(checker, namespace, "constant");
  const declared = resolveType(cx, declaration.type);
  if (!isAsset(declared.type))
    return cx.step(() => expectFitting(cx, declaration.value, declared, SUBJECTS.constant));
  cx.report(assetConstant(declaration.type.span, declared.type));
  return failed(declaration.span);
}
