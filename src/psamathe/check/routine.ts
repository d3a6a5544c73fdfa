import { lastCharacter } from "../../text/span.ts";
import type { Routine, Statement, Variable } from "../core/program.ts";
import { withDefaultQuantity } from "../core/type-facts.ts";
import { ETHER } from "../core/types.ts";
import type { Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import type { CheckedRoutine, Head } from "./checked-declarations.ts";
import type { Checker } from "./checker.ts";
import { Context } from "./context.ts";
import { checkEmptied } from "./exits.ts";
import { fieldsOf } from "./members.ts";
import { isPublic, isReceive, isReentrant } from "./namespace.ts";
import type { Namespace } from "./namespace.ts";
import { headOf } from "./signature.ts";
import { ANY, EMPTY } from "./state/holding.ts";
import { checkStatements } from "./statements/block.ts";
import { checkReturn } from "./statements/return.ts";
import type { Frame } from "./statements/return.ts";
import { bindTypeArguments } from "./types/generics.ts";

export function checkRoutineBody(
  checker: Checker,
  namespace: Namespace,
  declaration: Ast.RoutineDeclaration,
  args: readonly Type[],
): CheckedRoutine {
  const head = headOf(checker, namespace, declaration, args);
  const cx = new Context(
    checker,
    namespace,
    declaration.role,
    bindTypeArguments(declaration.typeParameters, args),
  );
  cx.permissions.isInvariant = declaration.isInvariant === true;
  const parameters = declareParameters(cx, head, declaration);
  const references = new Set(parameters.filter((_, index) => head.parameters[index]?.byReference));
  if (isPublic(declaration) && declaration.role !== "view") {
    const name = { text: "msg.value", span: declaration.name.span };
    cx.payment = { variable: cx.createVariable(name, withDefaultQuantity(ETHER), ANY, "payment") };
    // It runs only for a payment, so it is payable whether or not it says so.
    if (isReceive(declaration)) cx.payment.usedAt = name.span;
  }
  if (declaration.role === "constructor")
    for (const field of fieldsOf(checker, namespace)) cx.holdings.set(field, EMPTY);

  const resultName = declaration.result?.name;
  const result = resultName && head.result && cx.declare(resultName, head.result, EMPTY);
  cx.result = result;
  const frame: Frame = {
    declaration,
    head,
    references,
    leaves: new Map(),
    payments: [],
    hasSyntaxError: false,
  };
  const block = declaration.body ?? { statements: [], span: declaration.span };
  const body: Statement[] = result
    ? [{ kind: "declare", variable: result, span: result.span }]
    : [];
  body.push(...checkStatements(cx, frame, block.statements));
  if (cx.holdings.reachable)
    body.push(...checkReturn(cx, frame, { kind: "end", span: lastCharacter(block.span) }));

  const usedAt = cx.payment?.usedAt;
  const payment = usedAt && cx.payment?.variable;
  if (payment)
    for (const { holding, exit } of frame.payments)
      checkEmptied(cx, { ...payment, span: usedAt }, holding, exit, isReceive(declaration));
  const { readsSender, callsOut, tryAt } = cx.effects;
  const routine: Routine = {
    name: head.name,
    span: head.span,
    doc: head.doc,
    role: head.role,
    result: head.result,
    isPublic: isPublic(declaration),
    isReentrant: isReentrant(declaration),
    parameters,
    references: new Map(
      [...references].map((variable) => [variable, cx.effects.changed.has(variable)]),
    ),
    payment,
    body,
    effects: { readsSender, callsOut, usesTry: tryAt !== undefined },
  };
  return {
    routine,
    head,
    effects: cx.effects,
    leaves: frame.leaves,
    paidAt: usedAt,
    hasSyntaxError: frame.hasSyntaxError,
  };
}

function declareParameters(
  cx: Context,
  head: Head,
  declaration: Ast.RoutineDeclaration,
): Variable[] {
  return head.parameters.map((parameter, index) => {
    const { name } = declaration.parameters[index] ?? declaration;
    const variable = cx.createVariable(
      name,
      parameter,
      { quantity: parameter.quantity },
      "parameter",
    );
    // The caller's place and the reference to it must have one form.
    if (parameter.byReference || parameter.quantity !== "one") variable.mayBeVacant = true;
    cx.scopes.add(name.text, { variable });
    return variable;
  });
}
