import { closestName } from "../../../text/suggest.ts";
import type { ExpressionOf, Statement } from "../../core/program.ts";
import { demote, isAsset, isList, recordOf, underlying } from "../../core/type-facts.ts";
import { ADDRESS, NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { OUTSIDE_CONTRACT } from "../body/permissions.ts";
import { BUILTIN_NAMES } from "../calls/builtins.ts";
import type { Context } from "../context.ts";
import { moveFromPosition, select } from "../flows/implicit.ts";
import { mintedType } from "../flows/mint.ts";
import { constantOf, fieldsOf } from "../members.ts";
import { movePlace, readPlace } from "../places/access.ts";
import { asLedger, tokenNamed } from "../places/ledger.ts";
import {
  asPositional,
  isBuiltinName,
  isCapturedAsset,
  isPayment,
  placeType,
} from "../places/place-type.ts";
import { resolvePath, stepInto, usePayment } from "../places/resolve-path.ts";
import { afterSetup, keepInTemporary } from "../places/temporary.ts";
import {
  adviceOnBareCase,
  adviceOnField,
  adviceOnHiddenEnum,
  adviceOnMember,
  adviceOnValue,
  advised,
  type NoValue,
} from "../problems/advice.ts";
import { notAValue } from "../problems/mismatches.ts";
import { outOfScope, unknownName } from "../problems/names.ts";
import { notForOperator } from "../problems/operands.ts";
import { placeholderOutsideStage } from "../problems/permissions.ts";
import { ACTIONS } from "../problems/phrases.ts";
import { positionInBrackets } from "../problems/positions.ts";
import { selectsByValue } from "../problems/surprises.ts";
import { adviceOnToken } from "../problems/tokens.ts";
import { adviceOnOperand, slipOfMember, slipOfName } from "../slips.ts";
import { lookUpType } from "../types/resolve-type.ts";
import { failed, valueOf } from "./checked.ts";
import type { Checked, Demand } from "./checked.ts";
import { coerce } from "./coerce.ts";
import { enumNamed, enumOf, inferCase } from "./enums.ts";
import { dryRunType, read } from "./infer.ts";
import { inferLedger, inferTokenAddress } from "./ledger.ts";

type Environment = ExpressionOf<"environment">["name"];

export const ENVIRONMENT: Record<string, ReadonlyMap<string, readonly [Environment, Type]>> = {
  msg: new Map([
    ["sender", ["sender", ADDRESS]],
    ["value", ["value", NAT]],
  ]),
  block: new Map([
    ["timestamp", ["time", NAT]],
    ["number", ["block", NAT]],
    ["chainid", ["chain", NAT]],
  ]),
  this: new Map([["address", ["self", ADDRESS]]]),
};

/** A name, or a field or index of something. */
export function inferReference(cx: Context, node: Ast.Expression, demand: Demand): Checked {
  cx.checker.observer?.enters?.(cx, node.span);
  const type = placeType(cx, node);
  const moves =
    type !== undefined &&
    demand.mode === "move" &&
    isAsset(type) &&
    (demand.isExact === true || !isCapturedAsset(cx, node));
  if (moves && asPositional(node) && !cx.evaluated.has(node))
    return moveFromPosition(cx, node, type);
  const path = moves || !isPayment(cx, node) ? resolvePath(cx, node, moves) : undefined;
  if (path) return moves ? movePlace(cx, path) : readPlace(cx, path);
  if (node.kind === "name") return inferName(cx, node);
  if (node.kind === "member") return inferMember(cx, node);
  return node.kind === "index" ? inferIndex(cx, node, demand) : failed(node.span);
}

function environment(cx: Context, node: Ast.Expression, name: Environment, type: Type): Checked {
  cx.permissions.forbid(
    name === "self" ? OUTSIDE_CONTRACT : ["constant"],
    ACTIONS.use(cx.checker.textOf(node.span)),
    node.span,
  );
  if (name === "value") usePayment(cx, node);
  if (name === "sender") cx.effects.readsSender = true;
  return valueOf({ kind: "environment", name, type, span: node.span });
}

function inferConstant(cx: Context, name: Ast.Name, span = name.span): Checked | undefined {
  const declaration = cx.namespace.values.get(name.text);
  if (declaration?.kind !== "constant") return undefined;
  cx.checker.observer?.uses?.(name, { declaration, namespace: cx.namespace });
  const { constant, holding } = constantOf(cx.checker, cx.namespace, declaration, span);
  const { type } = constant.value;
  return { core: { kind: "constant", constant, type, span }, type, holding };
}

/** Checks the end of a flow that names no place, to find out what it is instead. */
export function readDestination(cx: Context, node: Ast.Expression): Checked {
  if (node.kind !== "name") return read(cx, node);
  return inferName(cx, node, true);
}

function inferName(cx: Context, node: Ast.ExpressionOf<"name">, isDestination = false): Checked {
  const { text } = node;
  const isLambda = cx.scopes.lookUp(text) !== undefined;
  const constant = isLambda ? undefined : inferConstant(cx, node);
  if (constant) return constant;
  if (isBuiltinName(cx, node, "now")) return environment(cx, node, "time", NAT);
  if (isLambda) cx.report(notAValue(node, "lambda"));
  else if (text === "_") cx.report(placeholderOutsideStage(node.span));
  else if (Object.hasOwn(ENVIRONMENT, text))
    cx.report(advised(notAValue(node, "namespace"), slipOfName(cx.checker, node)));
  else if (cx.namespace.chain.some(({ routines }) => routines.has(text)))
    cx.report(notAValue(node, "routine"));
  else if (!cx.namespace.mayDeclare(text)) reportUnknownValue(cx, node, isDestination);
  return failed(node.span);
}

function reportUnknownValue(cx: Context, name: Ast.Name, isDestination: boolean): void {
  const endedAt = cx.scopes.endedAt(name.text);
  if (endedAt) return cx.report(outOfScope(name, endedAt));
  const candidates = [
    ...cx.scopes.locals.map(([name]) => name),
    ...cx.namespace.values.keys(),
    "now",
    "msg",
    "block",
    "true",
    "false",
    "consume",
  ];
  const found = kindOfName(cx, name);
  const enums = enumsWithCase(cx, name.text);
  const advice =
    enums.length > 0
      ? adviceOnBareCase(name, enums)
      : (slipOfName(cx.checker, name) ?? adviceOnValue(name, found, isDestination));
  cx.report(unknownName(name, "value", candidates, advice));
  mentionMeant(cx, name);
}

function kindOfName(cx: Context, name: Ast.Name): NoValue | undefined {
  const found = lookUpType(cx, { name });
  if (!found) return BUILTIN_NAMES.includes(name.text) ? "builtin" : undefined;
  const base = "declaration" in found ? found.declaration.base.kind : undefined;
  if (base === "cases") return "enum";
  return base === "token" ? "token" : "type";
}

function enumsWithCase(cx: Context, text: string): string[] {
  const namespaces = new Set([...cx.namespace.chain, ...cx.namespace.file.contracts.values()]);
  return [...namespaces]
    .flatMap(({ types }) => [...types.values()])
    .filter(({ base }) => base.kind === "cases" && base.cases.some((each) => each.text === text))
    .map(({ name }) => name.text);
}

/** The statement may have moved or filled the variable whose name it misspells. */
function mentionMeant(cx: Context, { text }: Ast.Name, withPayment = false): void {
  const payment = withPayment && cx.payment ? [cx.payment.variable] : [];
  const variables = [...cx.scopes.variables(), ...fieldsOf(cx.checker, cx.namespace)];
  const meant = closestName(
    text,
    variables.map(({ name }) => name),
  );
  for (const variable of [...payment, ...variables.filter(({ name }) => name === meant)])
    cx.uses.mentioned.push(variable);
}

/** Whether `node` is `a.balance`, and not a record's field of that name. */
export function isBalance(cx: Context, node: Ast.Expression): node is Ast.ExpressionOf<"member"> {
  if (node.kind !== "member" || node.name.text !== "balance" || placeType(cx, node)) return false;
  const { kind } = underlying(
    demote(
      placeType(cx, node.target) ?? dryRunType(cx, node.target, { mode: "read", hint: ADDRESS }),
    ),
  );
  return kind === "address" || kind === "interface";
}

function inferMember(cx: Context, node: Ast.ExpressionOf<"member">): Checked {
  const { target, name, span } = node;
  const parts =
    target.kind === "name" &&
    Object.hasOwn(ENVIRONMENT, target.text) &&
    isBuiltinName(cx, target, target.text)
      ? ENVIRONMENT[target.text]
      : undefined;
  if (parts && target.kind === "name") {
    const part = parts.get(name.text);
    const found = part
      ? environment(cx, node, ...part)
      : target.text === "this"
        ? inferConstant(cx, name, span)
        : undefined;
    if (found) return found;
    const candidates = [
      ...parts.keys(),
      ...(target.text === "this" ? cx.namespace.values.keys() : []),
    ];

    if (!cx.namespace.mayDeclare(name.text))
      cx.report(
        unknownName(name, "field", candidates, {
          ...adviceOnMember(target.text),
          ...slipOfName(cx.checker, name),
        }),
      );
    mentionMeant(cx, name, target.text === "msg");
    return failed(span);
  }
  const token = tokenNamed(cx, target);
  if (token && name.text === "address") return inferTokenAddress(cx, token, span);
  if (token) {
    cx.report(unknownName(name, "field", ["address"], adviceOnToken(token)));
    return failed(span);
  }
  const enumeration = enumNamed(cx, target);
  if (enumeration) return inferCase(cx, node, enumeration);
  if (isBalance(cx, node)) {
    cx.permissions.forbid(OUTSIDE_CONTRACT, ACTIONS.readBalance, span);
    return valueOf({
      kind: "builtin",
      name: "balance",
      args: [coerce(cx, read(cx, target, ADDRESS), ADDRESS).core],
      type: NAT,
      span,
    });
  }
  const setup: Statement[] = [];
  const whole = keepInTemporary(cx, setup, "record", read(cx, target));
  const path = stepInto(cx, whole, node);
  if (path) return afterSetup(setup, readPlace(cx, path));
  if (whole.type.kind !== "unknown") reportNoField(cx, node, placeType(cx, target) ?? whole.type);
  return failed(span);
}

function reportNoField(cx: Context, node: Ast.ExpressionOf<"member">, type: Type): void {
  const candidates = recordOf(type)?.fields.map((field) => field.name) ?? [];
  const { target, name } = node;
  const hidden = target.kind === "name" ? enumOf(cx, { name: target }) : undefined;
  const advice = hidden?.cases.includes(name.text)
    ? adviceOnHiddenEnum(hidden)
    : slipOfMember(cx.checker, node, type);
  cx.report(unknownName(name, "field", candidates, { ...adviceOnField(type), ...advice }));
}

/** Whether it is `xs[n]`, for a list and a number. */
export function looksLikePosition(
  cx: Context,
  { target, selector }: Ast.ExpressionOf<"index">,
): boolean {
  if (selector.kind !== "value" || mintedType(cx, target)) return false;
  const list = placeType(cx, target) ?? dryRunType(cx, target, { mode: "keep" });
  if (!isList(list)) return false;
  const value = dryRunType(cx, selector.value, { mode: "read", hint: demote(list.element.type) });
  return underlying(value).kind === "number";
}

function inferIndex(cx: Context, node: Ast.ExpressionOf<"index">, demand: Demand): Checked {
  const { target, selector } = node;
  const ledger = asLedger(cx, node);
  if (ledger) return inferLedger(cx, ledger);
  const isMinting = mintedType(cx, target) !== undefined;
  const type = isMinting
    ? undefined
    : (placeType(cx, target) ?? dryRunType(cx, target, { mode: "keep" }));
  if (type?.kind === "map" && selector.kind === "value") {
    const setup: Statement[] = [];
    const path = stepInto(cx, keepInTemporary(cx, setup, "entries", read(cx, target)), node);
    return path ? afterSetup(setup, readPlace(cx, path)) : failed(node.span);
  }
  const hint =
    type &&
    selector.kind === "value" &&
    selector.value.kind === "number" &&
    adviceOnOperand("[ ]", type);
  if (hint) {
    cx.report(notForOperator(node.span, "[ ]", type, { hint }));
    return failed(node.span);
  }
  if (isList(type) && looksLikePosition(cx, node)) {
    const holdsNumbers = underlying(demote(type.element.type)).kind === "number";
    cx.report(
      (holdsNumbers ? selectsByValue : positionInBrackets)(node.span, target.span, selector.span),
    );
  }
  return select(
    cx,
    node,
    !type || (isAsset(type) && (demand.mode === "move" || !placeType(cx, target))),
  );
}
