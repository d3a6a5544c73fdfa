import type { SourceLocation } from "../../text/span.ts";
import type { Event, Variable } from "../core/program.ts";
import type { Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { MAX_INDEXED } from "../target/limits.ts";
import type { CheckedConstant, CheckedRoutine } from "./checked-declarations.ts";
import { typeScope } from "./checker.ts";
import type { Checker } from "./checker.ts";
import { failed } from "./expressions/checked.ts";
import type { Checked } from "./expressions/checked.ts";
import type { Namespace } from "./namespace.ts";
import { tooManyIndexed } from "./problems/declarations.ts";
import { recursion } from "./problems/names.ts";
import { BORDERS } from "./problems/phrases.ts";
import { checkAbiName, checkParameterList, resolveOutwardType } from "./signature.ts";
import { instanceKey } from "./types/generics.ts";
import { resolveType } from "./types/resolve-type.ts";

export function fieldOf(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.FieldDeclaration,
): Variable {
  const build = (): Variable => ({
    name: declaration.name.text,
    span: declaration.name.span,
    doc: declaration.doc,
    declaration: declaration.name,
    role: "field",
    mayBeVacant: true,
    ...checker.atTopLevel(() => resolveType(typeScope(checker, namespace), declaration.type)),
  });
  return checker.fields.get(declaration, "", build) ?? build();
}

export function fieldsOf(checker: Checker, namespace: Namespace): Variable[] {
  return [...namespace.values.values()].flatMap((value) =>
    value.kind === "field" ? [fieldOf(checker, namespace, value)] : [],
  );
}

export function constantOf(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.ConstantDeclaration,
  usedAt: SourceLocation,
): CheckedConstant {
  const { name, doc, span } = declaration;
  const named = ({ core, holding }: Checked): CheckedConstant => ({
    constant: { name: name.text, span, doc, value: core },
    holding,
  });
  const checked = checker.constants.get(declaration, "", () =>
    checker.atTopLevel(() => named(checker.bodies.constant(checker, namespace, declaration))),
  );
  if (!checked) checker.report(recursion(name.text, usedAt, name.span, "constant"));
  return checked ?? named(failed(span));
}

export function eventOf(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.EventDeclaration,
): Event {
  const build = (): Event => {
    const scope = typeScope(checker, namespace);
    checkAbiName(scope, declaration.name, BORDERS.event);
    checkParameterList(scope, declaration.parameters, false);
    const extra = declaration.parameters.flatMap(({ indexed }) => indexed ?? [])[MAX_INDEXED];
    if (extra) scope.report(tooManyIndexed(extra));
    const parameters = declaration.parameters.map(({ name, type, indexed }) => ({
      name: name.text,
      indexed: indexed !== undefined,
      ...resolveOutwardType(scope, type, BORDERS.eventParameter, true),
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

/** Checks a routine once, for all its type arguments. Undefined while it is being checked. */
export function checkRoutine(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.RoutineDeclaration,
): CheckedRoutine | undefined {
  return checker.routines.get(declaration, "", () =>
    checker.atTopLevel(() => checker.bodies.routine(checker, namespace, declaration, [])),
  );
}

/** Checks a generic routine again for these type arguments, which gives the code that runs. */
export function instantiateRoutine(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.RoutineDeclaration,
  args: readonly Type[],
  usedAt: SourceLocation,
): CheckedRoutine | undefined {
  return checker.routines.get(declaration, instanceKey(args), () =>
    checker.instantiate(declaration, usedAt, () =>
      checker.bodies.routine(checker, namespace, declaration, args),
    ),
  );
}
