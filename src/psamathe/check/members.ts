import type { Span } from "../../text/span.ts";
import type { Constant, Event, Variable } from "../core/program.ts";
import { isAsset } from "../core/type-facts.ts";
import type * as Ast from "../syntax/ast.ts";
import { typeScope } from "./checker.ts";
import type { Checker } from "./checker.ts";
import { Context } from "./context.ts";
import { failed } from "./expressions/checked.ts";
import type { Checked } from "./expressions/checked.ts";
import { expectFitting } from "./expressions/coerce.ts";
import type { Namespace } from "./namespace.ts";
import { assetConstant, tooManyIndexed } from "./problems/declarations.ts";
import { recursion } from "./problems/names.ts";
import { checkAbiName, checkParameterList, resolveOutwardType } from "./signature.ts";
import type { Holding } from "./state/holding.ts";
import { resolveType } from "./types/resolve-type.ts";

const MAX_INDEXED = 3;

export function fieldOf(
  checker: Checker,
  home: Namespace,
  declaration: Ast.FieldDeclaration,
): Variable {
  const build = (): Variable => ({
    name: declaration.name.text,
    span: declaration.name.span,
    doc: declaration.doc,
    role: "field",
    mayBeVacant: true,
    ...checker.atTopLevel(() => resolveType(typeScope(checker, home), declaration.type)),
  });
  return checker.fields.get(declaration, "", build) ?? build();
}

export function fieldsOf(checker: Checker, home: Namespace): Variable[] {
  return [...home.values.values()].flatMap((value) =>
    value.kind === "field" ? [fieldOf(checker, home, value)] : [],
  );
}

export interface CheckedConstant {
  readonly constant: Constant;
  readonly holding: Holding;
}

export function constantOf(
  checker: Checker,
  home: Namespace,
  declaration: Ast.ConstantDeclaration,
  usedAt: Span,
): CheckedConstant {
  const { name, doc, span } = declaration;
  const named = ({ core, holding }: Checked): CheckedConstant => ({
    constant: { name: name.text, span, doc, value: core },
    holding,
  });
  const checked = checker.constants.get(declaration, "", () =>
    checker.atTopLevel(() => {
      const cx = new Context(checker, home, "constant");
      const declared = resolveType(cx, declaration.type);
      if (!isAsset(declared.type))
        return named(
          cx.step(() => expectFitting(cx, declaration.value, declared, "this constant")),
        );
      cx.report(assetConstant(declaration.type.span, declared.type));
      return named(failed(span));
    }),
  );
  if (!checked) checker.report(recursion(name.text, usedAt, name.span, "constant"));
  return checked ?? named(failed(span));
}

export function eventOf(
  checker: Checker,
  home: Namespace,
  declaration: Ast.EventDeclaration,
): Event {
  const build = (): Event => {
    const scope = typeScope(checker, home);
    checkAbiName(scope, declaration.name, "an event");
    checkParameterList(scope, declaration.parameters, false);
    const extra = declaration.parameters.flatMap(({ indexed }) => indexed ?? [])[MAX_INDEXED];
    if (extra) scope.report(tooManyIndexed(extra));
    const parameters = declaration.parameters.map(({ name, type, indexed }) => ({
      name: name.text,
      indexed: indexed !== undefined,
      ...resolveOutwardType(scope, type, "a parameter of an event", true),
    }));
    return {
      name: declaration.name.text,
      span: declaration.span,
      doc: declaration.doc,
      parameters,
    };
  };
  return checker.events.get(declaration, "", () => checker.atTopLevel(build)) ?? build();
}
