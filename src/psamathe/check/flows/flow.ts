import type { SourceLocation } from "../../../text/span.ts";
import type { Flow, Source, Stage } from "../../core/flow.ts";
import type { Statement, Variable } from "../../core/program.ts";
import { collectionOf, elementOf, isAsset } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { warnIfResultUnused } from "../calls/external.ts";
import type { Context } from "../context.ts";
import { mayOverlap } from "../places/path.ts";
import type { Path } from "../places/path.ts";
import { asPositional, placeType } from "../places/place-type.ts";
import { aliased } from "../problems/assets.ts";
import { freshAssetLost } from "../problems/losses.ts";
import { noValue } from "../problems/mismatches.ts";
import { endsInResult } from "../problems/misuses.ts";
import { OVERLAPS } from "../problems/phrases.ts";
import { AFTER_ERROR } from "../state/holding.ts";
import { isConvertible } from "../types/conversion.ts";
import { prepareDestination } from "./destination.ts";
import type { Delivered, PendingDestination } from "./destination.ts";
import type { Flowing } from "./flowing.ts";
import { mayChange } from "./may-change.ts";
import { hasOffer } from "./offer.ts";
import { namesCallable, withPlaceholder } from "./placeholder.ts";
import { refusal } from "./put.ts";
import { prepareSource } from "./source.ts";
import { prepareStage, runStage, stageInput } from "./stages.ts";
import type { PendingStage } from "./stages.ts";
import {
  warnIfByValue,
  warnIfCopyConsumed,
  warnIfDrained,
  warnIfEachDrained,
} from "./surprises.ts";

export function checkFlow(cx: Context, node: Ast.StatementOf<"flow">): Statement[] {
  const { span } = node;
  const setup: Statement[] = [];
  const stages: Stage[] = [];
  const last = lastStage(cx, node.destination);
  const stageNodes = last ? [...node.stages, last] : node.stages;
  const target = last
    ? endInStage(cx, last, span, () => stages.at(-1))
    : prepareDestination(cx, setup, node.destination, span);
  const inputs = [
    ...stageNodes.map((stage) => stageInput(cx, stage)),
    target.type && elementOf(target.type).type,
  ];
  const source = prepareSource(
    cx,
    setup,
    node.source,
    node.selector,
    literalHint(node.source, inputs[0]),
  );

  const pending: PendingStage[] = [];
  const prepareStages = stageNodes.map((stage, index) => (): void => {
    const followsCall = stageNodes.slice(0, index).some(({ kind }) => kind !== "lambda");
    // What is evaluated after a lambda is made, and before it runs.
    const later = [
      ...stageNodes.slice(index + 1),
      ...(node.destination.kind === "expression" ? [node.destination.value] : []),
    ];
    const needsCopy = (variable: Variable): boolean =>
      followsCall ||
      node.backwards ||
      source.mayChange(variable) ||
      later.some((part) => setupMayChange(cx, part, variable));
    pending[index] = prepareStage(cx, setup, stage, needsCopy);
  });
  const leftToRight = [
    source.evaluateKeys,
    source.evaluateSelector,
    ...prepareStages,
    target.evaluateKeys,
  ];
  for (const evaluate of node.backwards ? leftToRight.toReversed() : leftToRight) evaluate();

  const wants = (element: Type): boolean | undefined => {
    if (stageNodes.length > 0) return inputs[0] && isConvertible(element, inputs[0]);
    return target.type && refusal(target.type, element, AFTER_ERROR, span) !== "type";
  };
  const taken = source.take(wants);
  let { flowing } = taken;
  if (taken.unwrap) [stages[0], flowing] = taken.unwrap();
  for (const [index, stage] of pending.entries()) {
    const [checked, next] = runStage(cx, stage, flowing, inputs[index + 1], taken.from);
    if (next.element.kind === "nothing" && stage.node !== last) cx.report(noValue(stage.node.span));
    stages.push(checked);
    flowing = next;
  }
  const { destination, to, path, before, validation, replaces } = target.deliver(flowing);
  checkReferences(cx, [taken.path, path]);
  if (!node.selector && taken.selector.kind === "everything" && taken.path) {
    if (last) warnIfDrained(cx, node, taken.path, withPlaceholder(cx, last));
    else warnIfEachDrained(cx, node, taken.path, path);
  }
  warnIfByValue(cx, node);
  warnIfCopyConsumed(cx, node);
  const flow: Flow = {
    kind: "flow",
    span,
    setup,
    source: validation && replaces ? countedAsFilled(taken.source) : taken.source,
    selector: taken.selector,
    stages: validation ? [...stages, validation] : stages,
    destination,
    from: taken.from,
    to,
    isImplicit: false,
  };
  return before ? [before, flow] : [flow];
}

/** A plain slot that flows straight into another gives even its default, also through a validation. */
function countedAsFilled(source: Source): Source {
  if (source.kind !== "place") return source;
  return { ...source, place: { ...source.place, known: source.place.known.with(-1, "one") } };
}

/** A stage's own call runs after the earlier stages, but its arguments run before them. */
function setupMayChange(cx: Context, part: Ast.Expression, variable: Variable): boolean {
  if (part.kind === "lambda") return false;
  const evaluated = part.kind === "call" ? part.args : [part];
  return evaluated.some((node) => mayChange(cx, node, variable));
}

function lastStage(cx: Context, destination: Ast.Destination): Ast.Expression | undefined {
  if (destination.kind !== "expression") return undefined;
  const { value } = destination;
  if (asPositional(value) && placeType(cx, value)) return undefined;
  return value.kind === "call" ||
    value.kind === "new" ||
    value.kind === "lambda" ||
    value.kind === "yields" ||
    namesCallable(cx, value)
    ? value
    : undefined;
}

/** `checked` gives the stage, once the flow has got that far. */
function endInStage(
  cx: Context,
  stage: Ast.Expression,
  flow: SourceLocation,
  checked: () => Stage | undefined,
): PendingDestination {
  const deliver = ({ element }: Flowing): Delivered => {
    const call = checked()?.body;
    if (isAsset(element)) cx.report(freshAssetLost(stage.span, element));
    else if (call && hasOffer(call)) warnIfResultUnused(cx, call, stage.span, flow);
    else if (element.kind !== "nothing" && element.kind !== "unknown")
      cx.report(endsInResult(stage.span, element));
    return { destination: { kind: "stage" }, to: [cx.checker.textOf(stage.span)] };
  };
  return { evaluateKeys: () => undefined, deliver };
}

/** The type that a literal source would need in order to give elements of type `element`. */
function literalHint(source: Ast.Expression, element: Type | undefined): Type | undefined {
  if (source.kind === "if") return literalHint(source.whenTrue, element);
  const isCollection =
    source.kind === "list" || source.kind === "set" || source.kind === "emptyval";
  const isWrapper =
    source.kind === "call" &&
    source.callee.kind === "name" &&
    ["single", "some"].includes(source.callee.text);
  return element && (isCollection || isWrapper) ? collectionOf("list", element) : element;
}

function checkReferences(cx: Context, ends: readonly (Path | undefined)[]): void {
  for (const { path, changes, inStage } of cx.uses.loans) {
    const end =
      changes || inStage ? ends.find((other) => other && mayOverlap(path, other)) : undefined;
    if (end) cx.report(aliased(path.span, end.span, OVERLAPS.flowEnd));
  }
}
