import { demote, isAsset } from "../../core/type-facts.ts";
import { typeKey } from "../../core/type-name.ts";
import { BOOL } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { DryRun } from "../body/reporter.ts";
import { inferCall } from "../calls/call.ts";
import { inferNew } from "../calls/creation.ts";
import { inferYields } from "../calls/external.ts";
import type { Context } from "../context.ts";
import { placeType } from "../places/place-type.ts";
import { lambdaTypeDeclared } from "../problems/declarations.ts";
import { freshAssetLost } from "../problems/losses.ts";
import { noValue } from "../problems/mismatches.ts";
import { isDroppable, retype } from "../state/holding.ts";
import { inferIf, inferLet } from "./branching.ts";
import { failed, valueOf } from "./checked.ts";
import type { Checked, Demand } from "./checked.ts";
import { inferCollection, inferRecord } from "./compound-literals.ts";
import { expectType } from "./expect.ts";
import { inferLiteral } from "./literals.ts";
import { inferBinary } from "./operators.ts";
import { inferIn, inferTotal } from "./queries.ts";
import { inferReference } from "./references.ts";

export function read(cx: Context, node: Ast.Expression, hint?: Type): Checked {
  return infer(cx, node, { mode: "read", hint });
}

export function infer(cx: Context, node: Ast.Expression, demand: Demand): Checked {
  const value = inferByKind(cx, node, demand);
  if (value.type.kind === "unknown") cx.reporter.suppressFollowUps();
  if (value.type.kind === "nothing" && !demand.allowsNothing) {
    cx.report(noValue(node.span));
    return failed(node.span);
  }
  if (demand.mode !== "read" || !isAsset(value.type)) return value;
  if (!isDroppable(value.holding, value.type)) cx.report(freshAssetLost(node.span, value.type));
  const type = demote(value.type);
  const core = { kind: "convert", value: value.core, type, span: node.span } as const;
  return { core, type, holding: retype(value.holding, value.type, type) };
}

/** The type that `node` would have, without checking it. */
export function dryRunType(cx: Context, node: Ast.Expression, demand: Demand): Type {
  return dryRunOf(cx, node, demand).result;
}

/** As `dryRunType`, where what is checked next depends on the type: if there is none, this says why. */
export function requireType(cx: Context, node: Ast.Expression, demand: Demand): Type {
  const { result, error } = dryRunOf(cx, node, demand);
  if (error && result.kind === "unknown") cx.report(error);
  return result;
}

function dryRunOf(cx: Context, node: Ast.Expression, demand: Demand): DryRun<Type> {
  const known = cx.dryRunTypes.get(node) ?? new Map<string, DryRun<Type>>();
  const key = `${demand.mode} ${demand.hint ? typeKey(demand.hint) : ""}`;
  const dryRun = known.get(key) ?? cx.dryRun(() => infer(cx, node, demand).type);
  cx.dryRunTypes.set(node, known.set(key, dryRun));
  return dryRun;
}

function inferByKind(cx: Context, node: Ast.Expression, demand: Demand): Checked {
  if (cx.evaluated.has(node)) return inferReference(cx, node, demand);
  switch (node.kind) {
    case "number":
    case "hex":
    case "string":
    case "bool":
    case "emptyval":
      return inferLiteral(cx, node, demand.hint);
    case "list":
    case "set":
      return inferCollection(cx, node, demand);
    case "record":
      return inferRecord(cx, node, demand);
    case "name":
    case "member":
    case "index":
      return inferReference(cx, node, demand);
    case "call":
      return placeType(cx, node) ? inferReference(cx, node, demand) : inferCall(cx, node, demand);
    case "new":
      return inferNew(cx, node);
    case "yields":
      return inferYields(cx, node);
    case "not":
      return valueOf({
        kind: "not",
        operand: expectType(cx, node.operand, BOOL).core,
        type: BOOL,
        span: node.span,
      });
    case "total":
      return inferTotal(cx, node);
    case "binary":
      return inferBinary(cx, node);
    case "in":
      return inferIn(cx, node);
    case "if":
      return inferIf(cx, node, demand);
    case "let":
      return inferLet(cx, node, demand);
    case "lambda":
      cx.report(lambdaTypeDeclared(node.span));
      return failed(node.span);
    case "invalid":
      return failed(node.span);
  }
}
