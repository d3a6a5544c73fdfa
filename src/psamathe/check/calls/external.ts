import type { Span } from "../../../text/span.ts";
import { underlying } from "../../core/type-facts.ts";
import { ADDRESS, NOTHING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { DETACHED, NOT_A_TRANSACTION } from "../context.ts";
import type { Context } from "../context.ts";
import { checkFields, forgetFields } from "../exits.ts";
import { failed, valueOf } from "../expressions/checked.ts";
import type { Checked } from "../expressions/checked.ts";
import { convert, expectType } from "../expressions/coerce.ts";
import { peekType, read } from "../expressions/infer.ts";
import { isPublic } from "../namespace.ts";
import type { Namespace } from "../namespace.ts";
import { placeType } from "../places/resolve-path.ts";
import { notCreatable } from "../problems/assets.ts";
import { mismatch } from "../problems/mismatches.ts";
import { unknownName } from "../problems/names.ts";
import { notAllowed } from "../problems/permissions.ts";
import { quoted } from "../problems/problem.ts";
import { headOf } from "../signature.ts";
import { checkValueArguments, hasArgumentCount, skipArguments } from "./arguments.ts";
import { pickOverload, resultOfCall, routinesNamed } from "./call.ts";

type Call = Ast.ExpressionOf<"call">;

/** The contract or interface that `C(address)` names. */
function castTarget(cx: Context, node: Ast.Expression): Namespace | undefined {
  if (node.kind !== "call" || node.callee.kind !== "name" || routinesNamed(cx, node.callee))
    return undefined;
  return cx.checker.file.contracts.get(node.callee.text);
}

function receiverType(cx: Context, node: Ast.Expression): Type {
  return placeType(cx, node) ?? peekType(cx, node, { mode: "keep" });
}

export function receiverOf(cx: Context, node: Ast.Expression): Namespace | undefined {
  const cast = castTarget(cx, node);
  if (cast) return cast;
  const type = underlying(receiverType(cx, node));
  return type.kind === "contract" || type.kind === "interface"
    ? cx.checker.file.contracts.get(type.name)
    : undefined;
}

export function isExternalReceiver(cx: Context, node: Ast.Expression): boolean {
  return receiverOf(cx, node) !== undefined;
}

/** `C(address)` as a value, rather than as the receiver of a call. */
export function inferCast(cx: Context, node: Call, name: Ast.Name, home: Namespace): Checked {
  if (home.contract?.kind === "contract") {
    const hint = `Call it at once, as in \`${name.text}(a).f()\`, or keep the plain address.`;
    cx.report(
      notCreatable(
        node.span,
        { kind: "contract", name: name.text },
        "a handle is an asset, and only `new` gives one",
        hint,
      ),
    );
  }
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
  { target, name }: Ast.ExpressionOf<"member">,
): Checked {
  const { span } = node;
  const home = receiverOf(cx, target);
  const contract = home?.contract?.name;
  const address =
    contract && target.kind === "call" && castTarget(cx, target)
      ? addressIn(cx, target, contract)
      : read(cx, target);
  if (!home || !contract) {
    if (address.type.kind !== "unknown") reportNotAContract(cx, target, name);
    return skipArguments(cx, node.args, span);
  }
  const declarations = home.routines.get(name.text);
  if (!declarations && !home.mayDeclare(name.text))
    cx.report(
      unknownName(name, "transaction or view", home.routines.keys(), {
        where: `in \`${contract.text}\``,
      }),
    );
  const declaration = declarations && pickOverload(cx, node, { name, home, declarations });
  if (declaration && !isPublic(declaration))
    cx.report(notAllowed(name.span, `\`${name.text}\` is private to \`${contract.text}\`.`));
  if (!declaration || !isPublic(declaration)) return skipArguments(cx, node.args, span);

  const isView = declaration.role === "view";
  cx.forbid(
    isView ? DETACHED : NOT_A_TRANSACTION,
    `call a ${declaration.role} of another contract`,
    span,
  );
  const signature = headOf(cx.checker, home, declaration);
  const args = (checkValueArguments(cx, node, declaration.name, signature.parameters) ?? []).map(
    ({ core }) => core,
  );
  callOut(cx, span, `before the call of \`${name.text}\``);
  if (isView) cx.viewCalls++;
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

export function callOut(cx: Context, span: Span, occasion: string): void {
  cx.facts.callsOut = true;
  checkFields(cx, span, occasion);
}

function reportNotAContract(cx: Context, target: Ast.Expression, name: Ast.Name): void {
  const type = receiverType(cx, target);
  const hints: Partial<Record<Type["kind"], string>> = {
    address: ["transfer", "send", "call"].includes(name.text)
      ? "To send ether, flow it to the address's balance: `pot --[ n ]-> a.balance`."
      : `Say what kind of contract is there: \`SomeInterface(a).${name.text}(…)\`.`,
    collection: "Collections change by flows: `x --> xs` adds, and `xs --[ x ]-> …` takes.",
  };
  cx.report(
    mismatch(
      name.span,
      `${quoted(type)} is not a contract, so it has no routine \`${name.text}\`.`,
      hints[type.kind],
    ),
  );
}
