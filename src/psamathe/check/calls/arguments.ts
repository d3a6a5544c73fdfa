import type { SourceLocation } from "../../../text/span.ts";
import type { Argument } from "../../core/program.ts";
import { isAsset, isAssetSlot } from "../../core/type-facts.ts";
import { sameType } from "../../core/type-name.ts";
import { UNKNOWN } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { CheckedRoutine, Parameter } from "../checked-declarations.ts";
import type { Context } from "../context.ts";
import { exactly, failed } from "../expressions/checked.ts";
import type { Checked } from "../expressions/checked.ts";
import { checkFit } from "../expressions/coerce.ts";
import { expectFitting } from "../expressions/expect.ts";
import { infer } from "../expressions/infer.ts";
import { checkChange, warnIfEmptied } from "../places/access.ts";
import { isPosition, mayOverlap } from "../places/path.ts";
import type { Path } from "../places/path.ts";
import { isLoopVariable, isPayment, placeType } from "../places/place-type.ts";
import { resolvePath } from "../places/resolve-path.ts";
import { inspect, update } from "../places/track.ts";
import { advised } from "../problems/advice.ts";
import { aliased, referenceNeedsExactType } from "../problems/assets.ts";
import { temporaryKeepsAsset } from "../problems/losses.ts";
import { argumentCount } from "../problems/mismatches.ts";
import { OVERLAPS, SUBJECTS } from "../problems/phrases.ts";
import { positionBorrowed } from "../problems/positions.ts";
import { changesCopy } from "../problems/surprises.ts";
import { isDroppable, withoutHistory } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import { isConvertible } from "../types/conversion.ts";
import { adviceOnExtraArgument } from "./extra-argument.ts";

export interface CallSite {
  readonly args: Ast.Expressions;
  readonly span: SourceLocation;
}

/** Looks for unknown names in the arguments of a call that has an error of its own. */
export function skipArguments(cx: Context, { args, span }: CallSite): Checked {
  cx.reporter.suppressFollowUps();
  for (const arg of args) infer(cx, arg, exactly(UNKNOWN));
  return failed(span);
}

export function hasArgumentCount(
  cx: Context,
  site: CallSite,
  callee: Ast.Name,
  count: number,
): boolean {
  if (site.args.length === count) return true;
  const isElsewhere =
    callee.span.file !== site.span.file ||
    callee.span.to <= site.span.from ||
    callee.span.from >= site.span.to;
  const declaredAt = isElsewhere ? callee.span : undefined;
  const isRawCall = !isElsewhere && callee.text === "call";
  cx.report(
    advised(
      argumentCount(site.span, callee.text, [count], site.args.length, declaredAt),
      adviceOnExtraArgument(cx, site.args, [count], isRawCall),
    ),
  );
  skipArguments(cx, site);
  return false;
}

function checkValue(cx: Context, node: Ast.Expression, parameter: Parameter): Checked {
  return expectFitting(cx, node, parameter, SUBJECTS.argument(parameter.name), parameter.span);
}

/** For a callee that takes everything by value. Undefined if the count is wrong. */
export function checkValueArguments(
  cx: Context,
  site: CallSite,
  callee: Ast.Name,
  parameters: readonly Parameter[],
): Checked[] | undefined {
  if (!hasArgumentCount(cx, site, callee, parameters.length)) return undefined;
  return parameters.flatMap((parameter, index) => {
    const node = site.args[index];
    return node ? [checkValue(cx, node, parameter)] : [];
  });
}

/** Whether the place itself is lent. Anything else is evaluated, and the callee gets a temporary. */
export function isLent(cx: Context, node: Ast.Expression, parameter: Parameter): boolean {
  const type = parameter.byReference && placeType(cx, node);
  if (!type || isLoopVariable(cx, node)) return false;
  const isRead = !isAsset(parameter.type) && (isAsset(type) || isPayment(cx, node));
  return !isRead && isConvertible(type, parameter.type);
}

/** Checks the arguments of a call inside the contract, and what the call leaves in its references. */
export function checkArguments(cx: Context, site: CallSite, callee: CheckedRoutine): Argument[] {
  const firstMove = cx.uses.moves.length;
  const given = callee.head.parameters.flatMap((parameter, index): (Path | Checked)[] => {
    const node = site.args[index];
    if (!node) return [];
    const path = isLent(cx, node, parameter) ? resolvePath(cx, node) : undefined;
    return [path ?? checkValue(cx, node, parameter)];
  });
  const paths = given.filter((arg) => "root" in arg);
  for (const [index, path] of paths.entries()) {
    const twin = paths.slice(0, index).find((other) => mayOverlap(path, other));
    const moved = cx.uses.moves.slice(firstMove).find((other) => mayOverlap(path, other));
    if (twin) cx.report(aliased(path.span, twin.span, OVERLAPS.reference));
    else if (moved) cx.report(aliased(path.span, moved.span, OVERLAPS.move));
  }
  warnIfOnlyCopiesChange(cx, site, callee);
  return given.map((arg, index): Argument => {
    const variable = callee.routine.parameters[index];
    const parameter = callee.head.parameters[index];
    const changes = variable && callee.routine.references.get(variable);
    const left = changes
      ? (callee.leaves.get(variable) ?? { quantity: variable.quantity })
      : undefined;
    if ("root" in arg) return lend(cx, arg, parameter ?? { ...arg.root }, left, site.span);
    if (parameter?.byReference && !isDroppable(left ?? arg.holding, arg.type)) {
      cx.report(temporaryKeepsAsset(arg.core.span, arg.type, site.span, "call"));
    }
    return arg.core;
  });
}

/** A transformer without a result is called for what it does to its references. */
function warnIfOnlyCopiesChange(
  cx: Context,
  { args }: CallSite,
  { routine }: CheckedRoutine,
): void {
  if (routine.result) return;
  const changed = routine.parameters.flatMap((parameter, index) =>
    routine.references.get(parameter) ? (args[index] ?? []) : [],
  );
  const [first] = changed;
  if (first && changed.every((arg) => isLoopVariable(cx, arg)))
    cx.report(changesCopy(first.span, cx.checker.textOf(first.span), routine.name));
}

/** `left` is what the callee leaves, if it may change the place. */
function lend(
  cx: Context,
  path: Path,
  parameter: Parameter,
  left: Holding | undefined,
  call: SourceLocation,
): Argument {
  if (isPosition(path)) cx.report(positionBorrowed(path.span, path.type));
  if (
    !sameType(path.type, parameter.type) &&
    path.type.kind !== "unknown" &&
    parameter.type.kind !== "unknown"
  ) {
    cx.report(referenceNeedsExactType(path.span, path.type, parameter.type));
  }
  const inspected = inspect(cx, path);
  const { place, holding } = inspected;
  if (path.steps.length === 0) path.root.mayBeVacant = true;
  warnIfEmptied(cx, path, inspected);
  const value = { core: failed(path.span).core, type: path.type, holding };
  checkFit(cx, value, parameter, SUBJECTS.argument(parameter.name), parameter.span);
  const inStage = cx.permissions.zone?.kind === "stage" && !cx.permissions.zone.own.has(path.root);
  cx.uses.loans.push({ path, parameter, changes: left !== undefined, inStage });
  if (left) {
    checkChange(cx, path, "lend");
    // A collection outlasts its elements, but a slot that the callee empties has lost its value.
    const emptied =
      isAssetSlot(path.type) && holding.quantity !== "empty"
        ? { movedAt: call }
        : { drainedAt: call };
    update(cx, path, {
      ...withoutHistory(left),
      ...(left.quantity === "empty" ? emptied : { filledAt: holding.filledAt ?? call }),
    });
  }
  return { kind: "reference", place };
}
