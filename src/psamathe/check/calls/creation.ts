import type { SourceLocation } from "../../../text/span.ts";
import { recordOf, shapeOf, withDefaultQuantity } from "../../core/type-facts.ts";
import { UNKNOWN } from "../../core/types.ts";
import type { NamedType, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { NOT_A_TRANSACTION } from "../body/permissions.ts";
import type { Parameter } from "../checked-declarations.ts";
import type { Context } from "../context.ts";
import { checkFields } from "../exits.ts";
import { failed, valueOf } from "../expressions/checked.ts";
import type { Checked } from "../expressions/checked.ts";
import { coerce } from "../expressions/coerce.ts";
import { recordValue } from "../expressions/compound-literals.ts";
import { infiniteSource, notCreatable } from "../problems/assets.ts";
import { ACTIONS, OCCASIONS } from "../problems/phrases.ts";
import { headOf } from "../signature.ts";
import { ONE } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import { checkTypeDeclaration, declaredType } from "../types/declared-type.ts";
import { lookUpType, resolveType } from "../types/resolve-type.ts";
import { checkValueArguments, skipArguments } from "./arguments.ts";
import { inferFromArguments } from "./instance.ts";

type New = Ast.ExpressionOf<"new">;

/** A record's fields in order, or else its one base value. */
export function creationParameters(type: NamedType): readonly Parameter[] {
  const isWrapper = type.base.kind === "named" && type.base.asset;
  return (
    (isWrapper ? undefined : recordOf(type)?.fields) ?? [
      { name: "value", ...withDefaultQuantity(type.base) },
    ]
  );
}

export function inferNew(cx: Context, node: New): Checked {
  const { args, span } = node;
  const type = createdType(cx, node);
  if (type.kind === "contract" && args) return inferDeployment(cx, { args, span }, node.type.name);
  if (!checkCreatable(cx, type, span)) return skipArguments(cx, { args: args ?? [], span });
  if (!args) {
    cx.report(infiniteSource(span, type));
    return failed(span);
  }
  const parameters = creationParameters(type);
  const values = checkValueArguments(cx, { args, span }, node.type.name, parameters);
  if (!values) return failed(span);
  const [first = failed(span)] = values;
  const record = recordOf(type);
  const isByFields = record?.fields === parameters;
  const content = isByFields
    ? recordValue(
        record,
        record.fields.map((field, index) => [field, values[index] ?? first]),
        span,
      )
    : first;
  if (!type.asset) return coerce(cx, { ...content, core: { ...content.core, span } }, type);
  return {
    core: { kind: "create", content: coerce(cx, content, type.base).core, type, span },
    type,
    holding: createdHolding(type, content.holding),
  };
}

export function createdHolding(type: NamedType, content: Holding): Holding {
  if (shapeOf(type) === "amount")
    return { quantity: content.quantity === "nonempty" ? "nonempty" : "any" };
  return recordOf(type) ? { ...ONE, fields: content.fields } : ONE;
}

/** Type arguments that are left out are inferred from the values. */
function createdType(cx: Context, node: New): Type {
  const found = lookUpType(cx, node.type);
  if (
    !found ||
    "type" in found ||
    !node.args ||
    node.type.args.length > 0 ||
    found.declaration.parameters.length === 0
  ) {
    return resolveType(cx, node.type).type;
  }
  const { namespace, declaration } = found;
  const generic = checkTypeDeclaration(cx.checker, namespace, declaration)?.type;
  if (generic?.kind !== "named") return generic ?? UNKNOWN;
  const patterns = creationParameters(generic).map(({ type }) => type);
  const args = inferFromArguments(
    cx,
    { args: node.args, span: node.span },
    node.type.name,
    declaration.parameters,
    patterns,
  );
  return (args && declaredType(cx, namespace, declaration, args, node.span)?.type) ?? UNKNOWN;
}

export function checkCreatable(cx: Context, type: Type, span: SourceLocation): type is NamedType {
  if (
    type.kind === "named" &&
    type.standard === undefined &&
    (!type.asset || type.owner === undefined || type.owner === cx.namespace.contract?.name.text)
  ) {
    if (!type.asset) return true;
    cx.changeSupply(ACTIONS.create, span);
    return true;
  }
  if (type.kind !== "unknown") cx.report(notCreatable(span, type));
  return false;
}

function inferDeployment(
  cx: Context,
  site: { args: Ast.Expressions; span: SourceLocation },
  name: Ast.Name,
): Checked {
  const { span } = site;
  cx.permissions.forbid(NOT_A_TRANSACTION, ACTIONS.deploy, span);
  const namespace = cx.namespace.file.contracts.get(name.text);
  if (namespace?.hasSyntaxError && !namespace.onCreate) return skipArguments(cx, site);
  const parameters = namespace?.onCreate
    ? headOf(cx.checker, namespace, namespace.onCreate).parameters
    : [];
  const args = checkValueArguments(cx, site, name, parameters);
  if (!args) return failed(span);
  if (!cx.effects.deploys.has(name.text)) cx.effects.deploys.set(name.text, span);
  // Unless the new contract can call back, the fields may be out of order: one may await the handle.
  if (cx.namespace.hasReentrantView && cx.permissions.role !== "constructor")
    checkFields(cx, span, OCCASIONS.deployment);
  cx.effects.callsOut = true;
  return valueOf({
    kind: "deploy",
    contract: name.text,
    args: args.map(({ core }) => core),
    type: { kind: "contract", name: name.text },
    span,
  });
}
