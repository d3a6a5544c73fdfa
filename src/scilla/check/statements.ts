import { quoted } from "../../text/words.ts";
import type * as Ast from "../syntax/ast.ts";
import { BNUM, BOOL, bytesOf, listOf, optionOf, UINT128, UINT32 } from "../types/built-in.ts";
import { printType } from "../types/print-type.ts";
import { primitive, UNKNOWN, type Type } from "../types/types.ts";
import { typeName, type Context } from "./context.ts";
import { checkExpression } from "./expressions.ts";
import { checkArity, checkMatch } from "./matches.ts";
import { resolveType } from "./resolve-type.ts";

export interface Signature {
  readonly kind: Ast.Component["kind"];
  readonly name: string;
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
  readonly result?: Type;
}

/** What the statements of one component can reach, beside variables. */
export interface ComponentScope {
  readonly fields: ReadonlyMap<string, Type>;
  /** Those declared earlier. */
  readonly procedures: ReadonlyMap<string, Signature>;
  readonly components: readonly Ast.Component[];
  readonly result?: Type;
}

const QUERY_TYPES = {
  BLOCKNUMBER: BNUM,
  CHAINID: UINT32,
  TIMESTAMP: optionOf(primitive("Uint64")),
};
const OPERAND_TYPES = {
  send: listOf(primitive("Message")),
  event: primitive("Event"),
  throw: primitive("Exception"),
};

export function checkStatements(
  cx: Context,
  around: ComponentScope,
  body: readonly Ast.Statement[],
): void {
  for (const statement of body) checkStatement(cx, around, statement);
}

function checkStatement(cx: Context, around: ComponentScope, statement: Ast.Statement): unknown {
  switch (statement.kind) {
    case "bind":
      return cx.declare(statement.name, boundType(cx, around, statement.value));
    case "load":
    case "exists": {
      const { name, place, kind } = statement;
      const type = placeType(cx, around, place);
      return cx.declare(
        name,
        kind === "exists" ? BOOL : place.keys.length > 0 ? optionOf(type) : type,
      );
    }
    case "cast":
      cx.lookUpAs(bytesOf(20), statement.value);
      return cx.declare(statement.name, optionOf(resolveType(cx, statement.type)));
    case "query":
      if (statement.block) cx.lookUpAs(BNUM, statement.block);
      return cx.declare(statement.name, QUERY_TYPES[statement.query]);
    case "store":
      return cx.lookUpAs(placeType(cx, around, statement.place), statement.value);
    case "delete":
      return placeType(cx, around, statement.place);
    case "accept":
      return undefined;
    case "send":
    case "event":
    case "throw":
      return statement.value && cx.lookUpAs(OPERAND_TYPES[statement.kind], statement.value);
    case "return":
      if (!around.result)
        cx.report(
          "return",
          statement.span,
          "Only a procedure with a result type can return a value.",
        );
      return statement.value && cx.lookUpAs(around.result ?? UNKNOWN, statement.value);
    case "call":
      return checkCall(
        cx,
        lookUpProcedure(cx, around, statement.procedure),
        statement.procedure,
        statement.args,
      );
    case "iteration":
      return checkIteration(cx, around, statement);
    case "match":
      return checkMatch(cx, statement, (body) => checkStatements(cx, around, body));
  }
}

/** `x = p a` is a call if `p` names a procedure with a result. */
function boundType(cx: Context, around: ComponentScope, value: Ast.Expression): Type {
  if (value.kind !== "application") return checkExpression(cx, value).type;
  const procedure = around.procedures.get(value.name.text);
  if (!procedure?.result) return checkExpression(cx, value).type;
  checkCall(cx, lookUpProcedure(cx, around, value.name), value.name, value.args);
  return procedure.result;
}

function lookUpProcedure(
  cx: Context,
  { procedures, components }: ComponentScope,
  name: Ast.Name,
): Signature | undefined {
  const procedure = procedures.get(name.text);
  if (procedure) {
    cx.mentions.push({ span: name.span, describe: () => printSignature(procedure) });
    return procedure;
  }
  const other = components.find((each) => each.name.text === name.text);
  if (!other) cx.reportUnknown("procedure", name, procedures.keys());
  else if (other.kind === "transition")
    cx.report(
      "name",
      name.span,
      `${quoted(name.text)} is a transition, and only procedures can be called.`,
    );
  else
    cx.report(
      "name",
      name.span,
      `A procedure can be called only after its declaration has ended, and ${quoted(name.text)}'s has not.`,
    );
  return undefined;
}

function checkCall(
  cx: Context,
  procedure: Signature | undefined,
  name: Ast.Name,
  args: readonly Ast.Name[],
): void {
  const parameters =
    procedure && checkArity(cx, name, procedure.parameters.length, args.length)
      ? procedure.parameters
      : [];
  for (const [index, argument] of args.entries())
    cx.lookUpAs(parameters[index]?.type ?? UNKNOWN, argument);
}

function checkIteration(
  cx: Context,
  around: ComponentScope,
  { list, procedure: name }: Ast.Statement & { kind: "iteration" },
): void {
  const procedure = lookUpProcedure(cx, around, name);
  const [parameter, another] = procedure?.parameters ?? [];
  const isFit = parameter && !another && !procedure?.result;
  if (procedure && !isFit)
    cx.report("type", name.span, "`forall` needs a procedure with one parameter and no result.");
  cx.lookUpAs(listOf(isFit ? parameter.type : UNKNOWN), list);
}

function placeType(cx: Context, around: ComponentScope, { address, field, keys }: Ast.Place): Type {
  const whole = address ? remoteField(cx, address, field) : ownField(cx, around, field);
  if (whole.kind !== "unknown") cx.mention(field, whole, "field ");
  return keys.reduce((type, key) => {
    if (type.kind !== "map" && type.kind !== "unknown")
      cx.report(
        "type",
        key.span,
        `${quoted(field.text)} has the type ${typeName(whole)}, so it cannot take this key.`,
      );
    cx.lookUpAs(type.kind === "map" ? type.key : UNKNOWN, key);
    return type.kind === "map" ? type.value : UNKNOWN;
  }, whole);
}

function ownField(cx: Context, { fields }: ComponentScope, field: Ast.Name): Type {
  const type = fields.get(field.text);
  const hint = cx.variables.has(field.text)
    ? "This is a variable, and `<-` and `:=` reach only fields."
    : undefined;
  if (!type) cx.reportUnknown("field", field, fields.keys(), hint);
  return type ?? UNKNOWN;
}

function remoteField(cx: Context, address: Ast.Name, field: Ast.Name): Type {
  const { type } = cx.lookUp(address);
  if (type.kind === "unknown") return UNKNOWN;
  if (type.kind !== "address") {
    cx.report(
      "type",
      address.span,
      `${quoted(address.text)} has the type ${typeName(type)}, which is not an address type.`,
      "Address types are written `ByStr20 with … end`.",
    );
    return UNKNOWN;
  }
  if (field.text === "_balance") return UINT128;
  if (field.text === "_codehash" && type.of !== "any") return bytesOf(32);
  const found = type.fields.get(field.text);
  if (!found)
    cx.report(
      "type",
      field.span,
      `${typeName(type)} does not promise a field ${quoted(field.text)}.`,
    );
  return found ?? UNKNOWN;
}

export function printSignature({ kind, name, parameters, result }: Signature): string {
  const list = parameters.map((each) => `${each.name} : ${printType(each.type)}`).join(", ");
  return `${kind} ${name}(${list})${result ? ` : ${printType(result)}` : ""}`;
}
