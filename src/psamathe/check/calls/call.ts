import type { Fix } from "../../../text/diagnostic.ts";
import type { Expression } from "../../core/program.ts";
import { collectionOf, isAssetSlot } from "../../core/type-facts.ts";
import { NOTHING } from "../../core/types.ts";
import type { Qualified } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { DETACHED, NOT_A_TRANSACTION } from "../context.ts";
import type { Context } from "../context.ts";
import { checkFields, forgetFields } from "../exits.ts";
import type { Checked, Demand } from "../expressions/checked.ts";
import { read } from "../expressions/infer.ts";
import { applyLambda } from "../expressions/lambda.ts";
import { inferOwnership } from "../expressions/queries.ts";
import type { Namespace } from "../namespace.ts";
import { isBuiltinName } from "../places/resolve-path.ts";
import { typeArgumentCount } from "../problems/declarations.ts";
import { argumentCount, mismatch } from "../problems/mismatches.ts";
import { overLimit, recursion, unknownName } from "../problems/names.ts";
import type { Advice } from "../problems/names.ts";
import { payableCalledInside, tryInCreate } from "../problems/permissions.ts";
import { insertion } from "../problems/problem.ts";
import { checkRoutine } from "../routine.ts";
import type { CheckedRoutine } from "../routine.ts";
import { builtinType } from "../types/builtin-types.ts";
import { lookUpType } from "../types/resolve-type.ts";
import { checkArguments, skipArguments } from "./arguments.ts";
import { BUILTIN_NAMES, inferBuiltin } from "./builtins.ts";
import { inferCast, inferExternalCall, isExternalReceiver } from "./external.ts";
import { instanceFor } from "./instance.ts";

/** Each level of calls takes some of the EVM's 1,024 stack slots. */
const MAX_CALL_DEPTH = 48;

type Call = Ast.ExpressionOf<"call">;

export interface Overloads {
  readonly name: Ast.Name;
  readonly home: Namespace;
  readonly declarations: readonly Ast.RoutineDeclaration[];
}

/** The routines that `f` or `this.f` may mean. */
export function routinesNamed(cx: Context, callee: Ast.Expression): Overloads | undefined {
  const name = calleeName(cx, callee);
  if (!name || (callee.kind === "name" && "lambda" in (cx.lookUp(name.text) ?? {})))
    return undefined;
  const home = cx.home.chain.find(({ routines }) => routines.has(name.text));
  return home && { name, home, declarations: home.routines.get(name.text) ?? [] };
}

function calleeName(cx: Context, callee: Ast.Expression): Ast.Name | undefined {
  if (callee.kind === "name") return callee;
  return callee.kind === "member" && isBuiltinName(cx, callee.target, "this")
    ? callee.name
    : undefined;
}

export function inferCall(cx: Context, node: Call, demand: Demand): Checked {
  const { callee } = node;
  const overloads = routinesNamed(cx, callee);
  if (overloads) return inferInternalCall(cx, node, overloads, demand);
  const name = calleeName(cx, callee);
  if (
    node.typeArgs.length > 0 &&
    (!name || cx.lookUp(name.text) || BUILTIN_NAMES.includes(name.text))
  ) {
    cx.report(
      typeArgumentCount(node.span, cx.checker.textOf(callee.span), 0, node.typeArgs.length),
    );
  }
  if (name) return inferOtherCall(cx, node, name, demand);
  if (callee.kind === "member") {
    const method = callee.name.text;
    const isOwnership =
      (method === "hasOwner" || method === "ownerOf") && !isExternalReceiver(cx, callee.target);
    return isOwnership
      ? inferOwnership(cx, node, callee.target, callee.name, method)
      : inferExternalCall(cx, node, callee);
  }
  if (read(cx, callee).type.kind !== "unknown")
    cx.report(mismatch(callee.span, "This is not something that can be called."));
  return skipArguments(cx, node.args, node.span);
}

function inferOtherCall(cx: Context, node: Call, name: Ast.Name, demand: Demand): Checked {
  const local = cx.lookUp(name.text);
  if (local && "lambda" in local) {
    cx.checker.observer?.uses?.(name, local);
    return applyLambda(cx, node, name, local.lambda);
  }
  const builtin = inferBuiltin(cx, node, name, demand);
  if (builtin) return builtin;
  const contract = cx.checker.file.contracts.get(name.text);
  if (contract) return inferCast(cx, node, name, contract);
  if (!cx.home.mayDeclare(name.text) && !(local && local.variable.type.kind === "unknown")) {
    const candidates = [
      ...cx.home.chain.flatMap(({ routines }) => [...routines.keys()]),
      ...BUILTIN_NAMES,
    ];
    cx.report(unknownName(name, "routine", candidates, adviceOnMisuse(cx, name)));
  }
  return skipArguments(cx, node.args, node.span);
}

function adviceOnMisuse(cx: Context, name: Ast.Name): Advice {
  const prefix = (keyword: string): Fix =>
    insertion(`Write \`${keyword}\` before it`, name.span.from, `${keyword} `);
  if (cx.home.events.has(name.text)) return { hint: "It is an event.", fix: prefix("emit") };
  if (cx.lookUp(name.text) || cx.home.values.has(name.text))
    return {
      hint: `\`${name.text}\` holds a value, so it is used without \`( )\`. The key of a map goes in \`[ ]\`.`,
    };
  if (name.text === "address")
    return {
      hint: "Addresses need no cast: the zero address is `0x0`, and the contract's own is `this.address`.",
    };
  if (builtinType(name.text))
    return {
      hint: "There are no casts. Numbers convert by themselves, and must fit when they do.",
    };
  const found = lookUpType(cx, { name });
  if (!found) return {};
  const base = "declaration" in found ? found.declaration.base.kind : undefined;
  return base === "named" || base === "record"
    ? { hint: "It is a type, and its values come from `new`.", fix: prefix("new") }
    : { hint: "It is a type, and there are no casts." };
}

/** Reports it, if no overload takes this many arguments. */
export function pickOverload(
  cx: Context,
  node: Call,
  { name, home, declarations }: Overloads,
): Ast.RoutineDeclaration | undefined {
  const declaration = declarations.find(({ parameters }) => parameters.length === node.args.length);
  const meant = declaration ?? declarations[0];
  if (meant) cx.checker.observer?.uses?.(name, { declaration: meant, home });
  if (declaration) return declaration;
  const counts = declarations.map(({ parameters }) => parameters.length);
  cx.report(
    argumentCount(node.span, name.text, counts, node.args.length, declarations[0]?.name.span),
  );
  return undefined;
}

function inferInternalCall(cx: Context, node: Call, overloads: Overloads, demand: Demand): Checked {
  const { span } = node;
  const declaration = pickOverload(cx, node, overloads);
  if (!declaration) return skipArguments(cx, node.args, span);
  const { name, role } = declaration;
  cx.forbid(
    role === "transaction" ? NOT_A_TRANSACTION : role === "view" ? DETACHED : ["constant"],
    `call the ${role} \`${name.text}\``,
    span,
  );

  const generic = checkRoutine(cx.checker, overloads.home, declaration);
  if (!generic) cx.report(recursion(name.text, span, name.span, "routine"));
  const callee = generic && instanceFor(cx, node, overloads.home, declaration, generic, demand);
  if (!callee) return skipArguments(cx, node.args, span);

  checkCallee(cx, node, name, callee);
  const args = checkArguments(cx, node, callee);
  if (role !== "transformer") checkFields(cx, span, `before the call of \`${name.text}\``);
  if (role === "transaction") forgetFields(cx, span);
  if (role === "view") cx.viewCalls++;
  return resultOfCall(
    { kind: "call", routine: callee.routine, args, type: NOTHING, span },
    callee.head.result,
  );
}

function checkCallee(
  cx: Context,
  { span }: Call,
  name: Ast.Name,
  { routine, facts, paidAt }: CheckedRoutine,
): void {
  if (paidAt) cx.report(payableCalledInside(span, name, paidAt));
  if (facts.tryAt && cx.role === "constructor") cx.report(tryInCreate(span, facts.tryAt));
  if (facts.changesSupply)
    cx.changeSupply(`call \`${name.text}\`, which creates or consumes assets`, span);
  if ([...routine.references.values()].includes(true))
    cx.forbid(["selector"], `call \`${name.text}\`, which changes its arguments`, span);
  if (facts.depth === MAX_CALL_DEPTH)
    cx.report(overLimit(span, `Calls can be nested at most ${MAX_CALL_DEPTH} deep.`));
  cx.facts.include(facts, span);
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
