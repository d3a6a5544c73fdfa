import type { Expression } from "../../core/program.ts";
import { collectionOf, isAssetSlot } from "../../core/type-facts.ts";
import { NOTHING } from "../../core/types.ts";
import type { Qualified } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { MAX_CALL_DEPTH } from "../../target/limits.ts";
import { NOT_A_TRANSACTION, OUTSIDE_CONTRACT } from "../body/permissions.ts";
import type { CheckedRoutine } from "../checked-declarations.ts";
import type { Context } from "../context.ts";
import { checkFields, forgetFields } from "../exits.ts";
import type { Checked, Demand } from "../expressions/checked.ts";
import { enumNamed, enumOf } from "../expressions/enums.ts";
import { read } from "../expressions/infer.ts";
import { applyLambda } from "../expressions/lambda.ts";
import { inferOwnership, inferPosition } from "../expressions/queries.ts";
import { checkRoutine } from "../members.ts";
import { tokenNamed } from "../places/ledger.ts";
import { adviceOnCall } from "../problems/advice.ts";
import type { NoRoutine } from "../problems/advice.ts";
import { typeArgumentCount } from "../problems/declarations.ts";
import { callsTooDeep } from "../problems/limits.ts";
import { notCallable } from "../problems/misuses.ts";
import { recursion, unknownName } from "../problems/names.ts";
import { payableCalledInside, tryInCreate } from "../problems/permissions.ts";
import { ACTIONS, OCCASIONS } from "../problems/phrases.ts";
import { adviceOnToken } from "../problems/tokens.ts";
import { slipOfName } from "../slips.ts";
import { builtinType } from "../types/builtin-types.ts";
import { lookUpType } from "../types/resolve-type.ts";
import { checkArguments, skipArguments } from "./arguments.ts";
import { BUILTIN_NAMES, WINS_OVER_CONTRACTS, inferBuiltin } from "./builtins.ts";
import { inferConversion, isConversionTarget } from "./conversions.ts";
import { inferCast, inferExternalCall, isExternalReceiver } from "./external.ts";
import { instanceFor } from "./instance.ts";
import { calleeName, pickOverload, routinesNamed } from "./overloads.ts";
import type { Overloads } from "./overloads.ts";

type Call = Ast.ExpressionOf<"call">;

export function inferCall(cx: Context, node: Call, demand: Demand): Checked {
  const { callee } = node;
  const overloads = routinesNamed(cx, callee);
  if (overloads) return inferInternalCall(cx, node, overloads, demand);
  const name = calleeName(cx, callee);
  if (
    node.typeArgs.length > 0 &&
    (!name ||
      cx.scopes.lookUp(name.text) ||
      BUILTIN_NAMES.includes(name.text) ||
      builtinType(name.text) ||
      enumOf(cx, { name }))
  ) {
    cx.report(
      typeArgumentCount(node.span, cx.checker.textOf(callee.span), 0, node.typeArgs.length),
    );
  }
  if (name) return inferOtherCall(cx, node, name, demand);
  if (callee.kind === "member") {
    const method = callee.name.text;
    const token = tokenNamed(cx, callee.target);
    if (token) {
      cx.report(unknownName(callee.name, "publicRoutine", [], adviceOnToken(token)));
      return skipArguments(cx, node);
    }
    const enumeration = enumNamed(cx, callee);
    if (enumeration) return inferConversion(cx, node, callee.name, enumeration);
    if (method === "at" && !isExternalReceiver(cx, callee.target))
      return inferPosition(cx, node, callee, demand);
    const isOwnership =
      (method === "hasOwner" || method === "ownerOf") && !isExternalReceiver(cx, callee.target);
    return isOwnership
      ? inferOwnership(cx, node, callee.target, callee.name, method)
      : inferExternalCall(cx, node, callee);
  }
  if (read(cx, callee).type.kind !== "unknown") cx.report(notCallable(callee.span));
  return skipArguments(cx, node);
}

function inferOtherCall(cx: Context, node: Call, name: Ast.Name, demand: Demand): Checked {
  const local = cx.scopes.lookUp(name.text);
  if (local && "lambda" in local) {
    cx.checker.observer?.uses?.(name, local);
    return applyLambda(cx, node, name, local.lambda);
  }
  const contract = cx.namespace.file.contracts.get(name.text);
  const builtin =
    !contract || WINS_OVER_CONTRACTS.includes(name.text)
      ? inferBuiltin(cx, node, name, demand)
      : undefined;
  if (builtin) return builtin;
  if (contract) return inferCast(cx, node, name, contract);
  const target = enumOf(cx, { name }) ?? builtinType(name.text);
  if (target && isConversionTarget(target)) return inferConversion(cx, node, name, target);
  if (!cx.namespace.mayDeclare(name.text) && !(local && local.variable.type.kind === "unknown")) {
    const candidates = [
      ...cx.namespace.chain.flatMap(({ routines }) => [...routines.keys()]),
      ...BUILTIN_NAMES,
    ];
    const found = whatElseItNames(cx, name);
    // A variable cannot be called, so `sum(xs)` is a slip even beside a variable `sum`.
    const slip =
      found === undefined || found === "value" ? slipOfName(cx.checker, name) : undefined;
    cx.report(unknownName(name, "routine", candidates, slip ?? adviceOnCall(name, found)));
  }
  return skipArguments(cx, node);
}

function whatElseItNames(cx: Context, name: Ast.Name): NoRoutine | undefined {
  if (cx.namespace.events.has(name.text)) return "event";
  if (cx.namespace.invariants.has(name.text)) return "invariant";
  if (cx.scopes.lookUp(name.text) || cx.namespace.values.has(name.text)) return "value";

  if (builtinType(name.text)) return "builtinType";
  const found = lookUpType(cx, { name });
  if (!found) return undefined;
  const base = "declaration" in found ? found.declaration.base.kind : undefined;
  return base === "named" || base === "record" ? "creatableType" : "type";
}

function inferInternalCall(cx: Context, node: Call, overloads: Overloads, demand: Demand): Checked {
  const { span } = node;
  const declaration = pickOverload(cx, node, overloads);
  if (!declaration) return skipArguments(cx, node);
  const { name, role } = declaration;
  cx.permissions.forbid(
    role === "transaction" ? NOT_A_TRANSACTION : role === "view" ? OUTSIDE_CONTRACT : ["constant"],
    ACTIONS.call(role, name.text),
    span,
  );

  const generic = checkRoutine(cx.checker, overloads.namespace, declaration);
  if (!generic) cx.report(recursion(name.text, span, name.span, "routine"));
  const callee =
    generic && instanceFor(cx, node, overloads.namespace, declaration, generic, demand);
  if (!callee) return skipArguments(cx, node);

  checkCallee(cx, node, name, callee);
  const args = checkArguments(cx, node, callee);
  if (role !== "transformer") checkFields(cx, span, OCCASIONS.call(name.text));
  if (role === "transaction") forgetFields(cx, span);
  if (role === "view") cx.effects.viewCalls++;
  return resultOfCall(
    { kind: "call", routine: callee.routine, args, type: NOTHING, span },
    callee.head.result,
  );
}

function checkCallee(
  cx: Context,
  { span }: Call,
  name: Ast.Name,
  { routine, effects, paidAt }: CheckedRoutine,
): void {
  if (paidAt) cx.report(payableCalledInside(span, name, paidAt));
  if (effects.tryAt && cx.permissions.role === "constructor")
    cx.report(tryInCreate(span, effects.tryAt));
  if (effects.supplyChanges > 0) cx.changeSupply(ACTIONS.callChangingSupply(name.text), span);
  if ([...routine.references.values()].includes(true))
    cx.permissions.forbid(["selector"], ACTIONS.callChangingArguments(name.text), span);
  if (effects.depth === MAX_CALL_DEPTH) cx.report(callsTooDeep(span, MAX_CALL_DEPTH));
  cx.effects.include(effects, span);
}

export function resultOfCall(
  call: Expression & { readonly kind: "call" | "external" },
  result: Qualified | undefined,
): Checked {
  const { quantity, type } = result ?? { quantity: "one", type: NOTHING };
  const isOpen = isAssetSlot(type) && quantity !== "one";
  return {
    core: { ...call, type: isOpen ? collectionOf("option", type) : type },
    type,
    holding: { quantity },
  };
}
