import type { Fix } from "../../../text/diagnostic.ts";
import type { Statement } from "../../core/program.ts";
import { isAsset, shapeOf } from "../../core/type-facts.ts";
import { BOOL, STRING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { NOT_A_TRANSACTION } from "../body/permissions.ts";
import { checkValueArguments, skipArguments } from "../calls/arguments.ts";
import { warnIfResultUnused } from "../calls/external.ts";
import type { Context } from "../context.ts";
import { checkFields } from "../exits.ts";
import { validated } from "../expressions/coerce.ts";
import { expectType } from "../expressions/expect.ts";
import { infer } from "../expressions/infer.ts";
import { looksLikePosition, readDestination } from "../expressions/references.ts";
import { checkFlow } from "../flows/flow.ts";
import { eventOf } from "../members.ts";
import { checkChange } from "../places/access.ts";
import { isPosition } from "../places/path.ts";
import { isPayment, placeType } from "../places/place-type.ts";
import { resolvePath } from "../places/resolve-path.ts";
import { declarationOf, inspect, nameOf, toleratesDefaults, update } from "../places/track.ts";
import { overwritten } from "../problems/losses.ts";
import { unknownName } from "../problems/names.ts";
import { notAPlace } from "../problems/permissions.ts";
import { ACTIONS, OCCASIONS } from "../problems/phrases.ts";
import { assetAtPositionOverwritten, positionInBrackets } from "../problems/positions.ts";
import { replacement } from "../problems/problem.ts";
import type { Problem } from "../problems/problem.ts";
import { isDroppable, withoutHistory } from "../state/holding.ts";
import { warnIfDivisionMeant } from "./floor-division.ts";
import { checkLocal } from "./local.ts";

type SimpleStatement = Exclude<
  Ast.Statement,
  { kind: "if" | "try" | "for" | "break" | "continue" | "return" | "invalid" }
>;

export function checkSimpleStatement(cx: Context, node: SimpleStatement): Statement[] {
  const { span } = node;
  switch (node.kind) {
    case "flow":
      return checkFlow(cx, node);
    case "var":
      return checkLocal(cx, node);
    case "assign":
      return checkAssignment(cx, node);
    case "onlyWhen": {
      const condition = expectType(cx, node.condition, BOOL).core;
      if (condition.kind === "operation") warnIfDivisionMeant(cx, node.condition, condition.right);
      return [{ kind: "require", condition, text: cx.checker.textOf(node.condition.span), span }];
    }
    case "revert": {
      const message = node.message && expectType(cx, node.message, STRING).core;
      cx.holdings.reachable = false;
      return [{ kind: "revert", message, span }];
    }
    case "emit":
      return checkEmit(cx, node);
    case "call": {
      const value = infer(cx, node.value, { mode: "read", allowsNothing: true }).core;
      warnIfResultUnused(cx, value, span);
      return [{ kind: "evaluate", value, span }];
    }
    case "pack":
      checkFields(cx, span, OCCASIONS.pack);
      return [];
    case "unpack": {
      const declaration = cx.namespace.values.get(node.field.text);
      if (declaration?.kind === "field")
        cx.checker.observer?.uses?.(node.field, { declaration, namespace: cx.namespace });
      else cx.report(unknownName(node.field, "field", cx.namespace.values.keys()));
      return [];
    }
    case "pass":
      return [];
  }
}

function checkAssignment(cx: Context, node: Ast.StatementOf<"assign">): Statement[] {
  const type = isPayment(cx, node.target) ? undefined : placeType(cx, node.target);
  if (!type) {
    cx.report(
      bracketsForPosition(cx, node.target) ??
        notAPlace(readDestination(cx, node.target).core, "assignment"),
    );
    skipArguments(cx, { args: [node.value], span: node.span });
    return [];
  }
  const given = expectType(cx, node.value, type);
  warnIfDivisionMeant(cx, node.value, given.core);
  const path = resolvePath(cx, node.target, true);
  if (!path) return [];
  const value = toleratesDefaults(cx, path) ? given : validated(cx, given, declarationOf(path));
  checkChange(cx, path, "put");
  const { place, holding } = inspect(cx, path);
  if (isAsset(type) && isPosition(path)) cx.report(assetAtPositionOverwritten(path.span, type));
  else if (isAsset(type) && !isDroppable(holding, type))
    cx.report(
      overwritten(
        node.target.span,
        { name: nameOf(cx, path), type, holding },
        asFlow(cx, node, type),
      ),
    );
  update(cx, path, { ...withoutHistory(value.holding), filledAt: node.span });
  if (value.holding.quantity !== "one" && path.steps.length === 0) path.root.mayBeVacant = true;
  return [{ kind: "assign", place, value: value.core, span: node.span }];
}

/** `xs[i] := v` */
function bracketsForPosition(cx: Context, node: Ast.Expression): Problem | undefined {
  return node.kind === "index" && looksLikePosition(cx, node)
    ? positionInBrackets(node.span, node.target.span, node.selector.span)
    : undefined;
}

/** An amount or a list takes whatever flows in. Other places may refuse it. */
function asFlow(
  cx: Context,
  { target, value, span }: Ast.StatementOf<"assign">,
  type: Type,
): Fix | undefined {
  const takesAll =
    shapeOf(type) === "amount" || (type.kind === "collection" && type.form === "list");
  if (!takesAll || !["name", "member", "index", "call", "new"].includes(value.kind))
    return undefined;
  return replacement(
    span,
    `${cx.checker.textOf(value.span)} --> ${cx.checker.textOf(target.span)}`,
  );
}

function checkEmit(cx: Context, node: Ast.StatementOf<"emit">): Statement[] {
  cx.permissions.forbid(NOT_A_TRANSACTION, ACTIONS.emit, node.span);
  const declaration = cx.namespace.events.get(node.event.text);
  if (!declaration) {
    if (cx.permissions.role !== "transformer" && !cx.namespace.mayDeclare(node.event.text))
      cx.report(unknownName(node.event, "event", cx.namespace.events.keys()));
    skipArguments(cx, node);
    return [];
  }
  cx.checker.observer?.uses?.(node.event, { declaration, namespace: cx.namespace });
  const event = eventOf(cx.checker, cx.namespace, declaration);
  const args = checkValueArguments(cx, node, declaration.name, event.parameters);
  return args ? [{ kind: "emit", event, args: args.map(({ core }) => core), span: node.span }] : [];
}
