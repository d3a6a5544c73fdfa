import type { Spelling, Stage } from "../../core/flow.ts";
import type { Statement, Variable } from "../../core/program.ts";
import { isAsset, shapeOf, someType, withDefaultQuantity } from "../../core/type-facts.ts";
import { UNKNOWN } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Loan } from "../body/statement-uses.ts";
import { isLent } from "../calls/arguments.ts";
import { creationParameters } from "../calls/creation.ts";
import { isGeneric } from "../calls/instance.ts";
import { routinesNamed } from "../calls/overloads.ts";
import type { Lambda, Parameter } from "../checked-declarations.ts";
import type { Context } from "../context.ts";
import { failed, type Demand } from "../expressions/checked.ts";
import type { Checked } from "../expressions/checked.ts";
import { mayBeVacant } from "../expressions/coerce.ts";
import { expectType } from "../expressions/expect.ts";
import { dryRunType, infer, read } from "../expressions/infer.ts";
import { applyLambda, checkLambda } from "../expressions/lambda.ts";
import { takesTypeFromContext } from "../expressions/literals.ts";
import { isLoopVariable, placeType } from "../places/place-type.ts";
import { resolvePath } from "../places/resolve-path.ts";
import { keepInTemporary, pinKeys } from "../places/temporary.ts";
import { inspect, nameOf } from "../places/track.ts";
import { movesEachTime } from "../problems/assets.ts";
import { temporaryKeepsAsset } from "../problems/losses.ts";
import { stageMissesAsset } from "../problems/mismatches.ts";
import { notAStage } from "../problems/misuses.ts";
import { BRANCHES, OCCASIONS, SUBJECTS } from "../problems/phrases.ts";
import { laterRound, wrongQuantity } from "../problems/quantities.ts";
import { headOf } from "../signature.ts";
import { findMisfit } from "../state/fit.ts";
import { isDroppable } from "../state/holding.ts";
import { isConvertible } from "../types/conversion.ts";
import { checkTypeDeclaration } from "../types/declared-type.ts";
import { lookUpType, resolveType } from "../types/resolve-type.ts";
import { flowingAfter } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";
import { callIn, isOffered, withOffer } from "./offer.ts";
import { usesPlaceholder, withPlaceholder } from "./placeholder.ts";

/** A stage whose other arguments have been evaluated. */
export interface PendingStage {
  readonly node: Ast.Expression;
  readonly call: Ast.Expression;
  readonly lambda?: Lambda;
}

interface StageParameter extends Parameter {
  readonly isGeneric: boolean;
}

/** What is known of a stage's parameters before the type of its element is. */
function parametersOf(cx: Context, call: Ast.Expression): readonly StageParameter[] {
  const marked = (
    parameters: readonly Parameter[],
    generics: readonly Ast.TypeParameter[] = [],
  ): StageParameter[] =>
    parameters.map((parameter) => ({
      ...parameter,
      isGeneric: isGeneric(parameter.type, generics),
    }));
  if (call.kind === "new") {
    const found = lookUpType(cx, call.type);
    if (!found || "type" in found) return [];
    const type = checkTypeDeclaration(cx.checker, found.namespace, found.declaration)?.type;
    return type?.kind === "named"
      ? marked(creationParameters(type), found.declaration.parameters)
      : [];
  }
  if (call.kind !== "call") return [];
  const local = call.callee.kind === "name" ? cx.scopes.lookUp(call.callee.text) : undefined;
  if (local && "lambda" in local) return marked([local.lambda.parameter]);
  const overloads = routinesNamed(cx, call.callee);
  const declaration = overloads?.declarations.find(
    ({ parameters }) => parameters.length === call.args.length,
  );
  return overloads && declaration
    ? marked(
        headOf(cx.checker, overloads.namespace, declaration).parameters,
        declaration.typeParameters,
      )
    : [];
}

function argumentsOf(stage: Ast.Expression): Ast.Expressions {
  const call = callIn(stage);
  return call.kind === "call" || call.kind === "new" ? (call.args ?? []) : [];
}

function isCall({ kind }: Ast.Expression): boolean {
  return kind === "call" || kind === "new" || kind === "yields";
}

/** The type of element that a stage takes, where it has said so. */
export function stageInput(cx: Context, node: Ast.Expression): Type | undefined {
  if (node.kind === "lambda")
    return cx.dryRun(() => resolveType(cx, node.parameter.type).type).result;
  const call = withPlaceholder(cx, node);
  const index = argumentsOf(call).findIndex((arg) => arg.kind === "name" && arg.text === "_");
  const parameter = parametersOf(cx, call)[index];
  return parameter && !parameter.isGeneric ? parameter.type : undefined;
}

/** `needsCopy` tells which variables the flow may change before this stage runs. */
export function prepareStage(
  cx: Context,
  setup: Statement[],
  node: Ast.Expression,
  needsCopy: (variable: Variable) => boolean,
): PendingStage {
  if (node.kind === "lambda") {
    const hole: Ast.Expression = { kind: "name", text: "_", span: node.parameter.span };
    return {
      node,
      call: { kind: "call", callee: node, typeArgs: [], args: [hole], span: node.span },
      lambda: checkLambda(cx, setup, node, needsCopy),
    };
  }
  const call = withPlaceholder(cx, node);
  if (!isCall(call) && read(cx, node).type.kind !== "unknown") {
    cx.report(notAStage(node.span));
  }
  const parameters = parametersOf(cx, call);
  for (const [index, arg] of argumentsOf(call).entries()) {
    if (!usesPlaceholder(arg)) evaluateOnce(cx, setup, arg, parameters[index]);
  }
  return { node, call };
}

function evaluateOnce(
  cx: Context,
  setup: Statement[],
  node: Ast.Expression,
  parameter: StageParameter | undefined,
): void {
  const own = placeType(cx, node);
  const isReference =
    parameter?.byReference &&
    own &&
    !isLoopVariable(cx, node) &&
    (parameter.isGeneric ? isAsset(parameter.type) || !isAsset(own) : isLent(cx, node, parameter));
  const path = isReference ? resolvePath(cx, node) : undefined;
  if (path) return void cx.evaluated.set(node, pinKeys(cx, setup, path));

  const required = parameter && !parameter.isGeneric ? parameter.type : undefined;
  if (
    node.kind === "number" ||
    node.kind === "bool" ||
    (!required && takesTypeFromContext(node) && node.kind !== "record")
  )
    return;
  const given =
    parameter && isAsset(parameter.type)
      ? (own ?? dryRunType(cx, node, { mode: "move", hint: required }))
      : UNKNOWN;
  if (isAsset(given)) cx.report(movesEachTime(node.span, given));
  const value = isAsset(given)
    ? infer(cx, node, { mode: "move", hint: required })
    : required
      ? expectType(cx, node, required, parameter?.span)
      : read(cx, node);
  cx.evaluated.set(node, keepInTemporary(cx, setup, parameter?.name ?? "argument", value));
}

/** Checks what the stage does to one element. `next` is the type of element that follows it. */
export function runStage(
  cx: Context,
  pending: PendingStage,
  flowing: Flowing,
  next: Type | undefined,
  from: Spelling,
): [Stage, Flowing] {
  const { node, call } = pending;
  const check = (): [Variable, Checked] => {
    const firstLoan = cx.uses.loans.length;
    const element = cx.declare(
      { text: "_", span: node.span },
      withDefaultQuantity(flowing.element),
      flowing.each,
    );
    if (flowing.element.kind === "unknown") cx.reporter.suppressFollowUps();
    const result = applyStage(cx, pending, element, from);
    if (!isDroppable(cx.holdings.get(element), element.type)) {
      const wasLent = cx.uses.loans.some(({ path }) => path.root === element);
      cx.report(
        wasLent
          ? temporaryKeepsAsset(flowing.span, element.type, node.span, "call")
          : stageMissesAsset(node.span, element.type),
      );
    }
    for (const loan of cx.uses.loans.slice(firstLoan)) checkLentAgain(cx, loan);
    return [element, result];
  };
  const skipped = { span: node.span, note: BRANCHES.stage };
  const round = (): [[Variable, Checked], boolean] =>
    cx.holdings.round(skipped, () => cx.inZone("stage", check));
  const mayRepeat = !flowing.isSingle && (flowing.count === "any" || flowing.count === "nonempty");
  let [[element, result], knowsLess] = round();
  // A later element finds what the earlier ones left, so the stage must also be right for that.
  while (mayRepeat && knowsLess)
    [[element, result], knowsLess] = cx.reporter.withNote(laterRound(node.span), round);
  for (const arg of argumentsOf(call)) cx.evaluated.delete(arg);

  const staysWhole =
    next !== undefined &&
    !someType(next, ({ kind }) => kind === "unknown") &&
    isConvertible(result.type, next);
  const spreads = mayBeVacant(result) || (shapeOf(result.type) === "collection" && !staysWhole);
  const stage = { element, body: result.core, spreads, text: cx.checker.textOf(node.span) };
  return [stage, flowingAfter(flowing, result, spreads, node.span)];
}

function applyStage(
  cx: Context,
  { node, call, lambda }: PendingStage,
  element: Variable,
  from: Spelling,
): Checked {
  if (lambda && call.kind === "call")
    return applyLambda(cx, call, { text: SUBJECTS.lambda, span: node.span }, lambda);
  if (!isCall(call)) return failed(node.span);
  const demand: Demand = { mode: "keep", allowsNothing: true };
  if (!isOffered(cx, node, element.type)) return infer(cx, call, demand);
  return withOffer(cx, node, infer(cx, node, demand), element, from);
}

/** The next element finds each reference as the whole stage left it, not as one call in it did. */
function checkLentAgain(cx: Context, { path, parameter, inStage }: Loan): void {
  const misfit = inStage && findMisfit(inspect(cx, path).holding, path.type, parameter);
  if (!misfit) return;
  const subject = SUBJECTS.place(nameOf(cx, path));
  cx.report(wrongQuantity(path.span, subject, misfit, OCCASIONS.nextElement, parameter.span));
}
