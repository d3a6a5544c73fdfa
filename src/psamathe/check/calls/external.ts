import type { SourceLocation } from "../../../text/span.ts";
import type { Expression, ExpressionOf } from "../../core/program.ts";
import { isToken, underlying } from "../../core/type-facts.ts";
import { ADDRESS, BYTES, NOTHING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { NOT_A_TRANSACTION, OUTSIDE_CONTRACT } from "../body/permissions.ts";
import type { Context } from "../context.ts";
import { callOut, forgetFields } from "../exits.ts";
import { failed, valueOf } from "../expressions/checked.ts";
import type { Checked } from "../expressions/checked.ts";
import { convert } from "../expressions/coerce.ts";
import { expectType } from "../expressions/expect.ts";
import { dryRunType, infer, read } from "../expressions/infer.ts";
import { isPublic } from "../namespace.ts";
import type { Namespace } from "../namespace.ts";
import { placeType } from "../places/place-type.ts";
import { adviceOnMember, advised } from "../problems/advice.ts";
import { castToHandle } from "../problems/assets.ts";
import { notAContract } from "../problems/misuses.ts";
import { unknownName } from "../problems/names.ts";
import { cannotYield, yieldsWithoutCall } from "../problems/payments.ts";
import { privateRoutine } from "../problems/permissions.ts";
import { ACTIONS, OCCASIONS } from "../problems/phrases.ts";
import { unusedResult } from "../problems/surprises.ts";
import { headOf } from "../signature.ts";
import { slipOfMember } from "../slips.ts";
import { resolveType } from "../types/resolve-type.ts";
import { checkValueArguments, hasArgumentCount, skipArguments } from "./arguments.ts";
import { resultOfCall } from "./call.ts";
import { pickOverload, routinesNamed } from "./overloads.ts";

type Call = Ast.ExpressionOf<"call">;

/** The contract or interface that `C(address)` names. */
function castTarget(cx: Context, node: Ast.Expression): Namespace | undefined {
  if (node.kind !== "call" || node.callee.kind !== "name" || routinesNamed(cx, node.callee))
    return undefined;
  return cx.namespace.file.contracts.get(node.callee.text);
}

function receiverType(cx: Context, node: Ast.Expression): Type {
  return placeType(cx, node) ?? dryRunType(cx, node, { mode: "keep" });
}

export function receiverOf(cx: Context, node: Ast.Expression): Namespace | undefined {
  const cast = castTarget(cx, node);
  if (cast) return cast;
  const type = underlying(receiverType(cx, node));
  return type.kind === "contract" || type.kind === "interface"
    ? cx.namespace.file.contracts.get(type.name)
    : undefined;
}

export function isExternalReceiver(cx: Context, node: Ast.Expression): boolean {
  return receiverOf(cx, node) !== undefined;
}

/** `C(address)` as a value, rather than as the receiver of a call. */
export function inferCast(cx: Context, node: Call, name: Ast.Name, namespace: Namespace): Checked {
  if (namespace.contract?.kind === "contract") cx.report(castToHandle(node.span, name.text));
  const address = addressIn(cx, node, name);
  return valueOf({
    ...convert(cx, address.core, { kind: "interface", name: name.text }),
    span: node.span,
  });
}

function addressIn(cx: Context, cast: Call, name: Ast.Name): Checked {
  if (cast.callee.kind === "name")
    cx.checker.observer?.uses?.(cast.callee, { type: { kind: "contract", name: name.text } });
  const [arg] = cast.args;
  return hasArgumentCount(cx, cast, name, 1) && arg
    ? expectType(cx, arg, ADDRESS)
    : failed(cast.span);
}

export function inferExternalCall(
  cx: Context,
  node: Call,
  callee: Ast.ExpressionOf<"member">,
): Checked {
  const { target, name } = callee;
  const { span } = node;
  const namespace = receiverOf(cx, target);
  const contract = namespace?.contract?.name;
  const address =
    contract && target.kind === "call" && castTarget(cx, target)
      ? addressIn(cx, target, contract)
      : read(cx, target);
  if (!namespace || !contract) {
    if (address.type.kind !== "unknown") {
      const type = receiverType(cx, target);
      cx.report(advised(notAContract(type, name), slipOfMember(cx.checker, callee, type)));
    }
    return skipArguments(cx, node);
  }
  const declarations = namespace.routines.get(name.text);
  if (!declarations && !namespace.mayDeclare(name.text))
    cx.report(
      unknownName(name, "publicRoutine", namespace.routines.keys(), adviceOnMember(contract.text)),
    );
  const declaration = declarations && pickOverload(cx, node, { name, namespace, declarations });
  if (declaration && !isPublic(declaration)) cx.report(privateRoutine(name, contract.text));
  if (!declaration || !isPublic(declaration)) return skipArguments(cx, node);

  const isView = declaration.role === "view";
  cx.permissions.forbid(
    isView ? OUTSIDE_CONTRACT : NOT_A_TRANSACTION,
    ACTIONS.callOut(declaration.role),
    span,
  );
  const signature = headOf(cx.checker, namespace, declaration);
  const args = (checkValueArguments(cx, node, declaration.name, signature.parameters) ?? []).map(
    ({ core }) => core,
  );
  callOut(cx, span, OCCASIONS.call(name.text));
  if (isView) cx.effects.viewCalls++;
  else forgetFields(cx, span);
  const receiver = convert(cx, address.core, ADDRESS);
  return resultOfCall(
    {
      kind: "external",
      contract: contract.text,
      signature,
      address: receiver,
      args,
      type: NOTHING,
      span,
    },
    signature.result,
  );
}

/** `call(to, data)` */
export function inferRawCall(cx: Context, node: Call, name: Ast.Name): Checked {
  const { span } = node;
  cx.permissions.forbid(NOT_A_TRANSACTION, ACTIONS.rawCall, span);
  const [address, data] =
    checkValueArguments(cx, node, name, [
      { name: "to", quantity: "any", type: ADDRESS },
      { name: "data", quantity: "any", type: BYTES },
    ]) ?? [];
  if (!address || !data) return failed(span);
  callOut(cx, span, OCCASIONS.call(name.text));
  forgetFields(cx, span);
  return valueOf({ kind: "rawCall", address: address.core, data: data.core, type: BYTES, span });
}

/** A transaction of another contract, or a raw call: what assets can come back from. */
export function isExchange(core: Expression): core is ExpressionOf<"external" | "rawCall"> {
  return core.kind === "rawCall" || (core.kind === "external" && core.signature.role !== "view");
}

/** `CALL yields T` */
export function inferYields(cx: Context, node: Ast.ExpressionOf<"yields">): Checked {
  const { span } = node;
  const { core } = infer(cx, node.call, { mode: "keep", allowsNothing: true });
  const { type } = resolveType(cx, node.type);
  if (core.type.kind === "unknown" || type.kind === "unknown") return failed(span);
  if (!isExchange(core) || core.yields) {
    cx.report(yieldsWithoutCall(span, node.call.kind === "yields"));
    return failed(span);
  }
  if (type.kind === "ether" || (isToken(type) && type.fungible))
    return valueOf({ ...core, yields: true, type, span });
  cx.report(cannotYield(node.type.span, type));
  return failed(span);
}

/** The result of `call` is dropped. */
export function warnIfResultUnused(
  cx: Context,
  call: Expression,
  span: SourceLocation,
  flow?: SourceLocation,
): void {
  if (call.kind === "external" && underlying(call.type).kind === "bool")
    cx.report(unusedResult(span, call.signature.name, flow));
}
