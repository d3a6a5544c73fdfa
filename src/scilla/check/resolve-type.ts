import { counted, quoted } from "../../text/words.ts";
import type * as Ast from "../syntax/ast.ts";
import { primitiveName } from "../types/primitives.ts";
import { primitive, UNKNOWN, type Type } from "../types/types.ts";
import type { Context } from "./context.ts";

export function resolveType(cx: Context, type: Ast.Type, bound: readonly string[] = []): Type {
  const part = (written: Ast.Type): Type => resolveType(cx, written, bound);
  switch (type.kind) {
    case "named":
      return resolveNamed(cx, type, type.args.map(part));
    case "map":
      return { kind: "map", key: part(type.key), value: part(type.value) };
    case "function":
      return { kind: "function", from: part(type.from), to: part(type.to) };
    case "forall":
      return {
        kind: "forall",
        variable: type.variable,
        body: resolveType(cx, type.body, [...bound, type.variable]),
      };
    case "address":
      return {
        kind: "address",
        of: type.of,
        fields: new Map(type.fields.map((field) => [field.name.text, part(field.type)])),
      };
    case "variable":
      if (bound.includes(type.name) || cx.typeVariables.has(type.name))
        return { kind: "variable", name: type.name };
      cx.reportUnknown(
        "type variable",
        { text: type.name, span: type.span },
        [],
        "`tfun` and `forall` declare type variables.",
      );
      return UNKNOWN;
  }
}

function resolveNamed(
  cx: Context,
  { name, span }: Ast.Type & { kind: "named" },
  args: readonly Type[],
): Type {
  const builtIn = primitiveName(name.text);
  if (builtIn !== undefined && args.length === 0) return primitive(builtIn);
  const of = cx.types.get(name.text);
  if (of?.parameters.length === args.length) return { kind: "data", of, args };
  if (of || builtIn) {
    const wanted = counted(of?.parameters.length ?? 0, "type argument");
    cx.report("type", span, `${quoted(name.text)} takes ${wanted}, but has ${args.length}.`);
  } else {
    cx.reportUnknown("type", name, [
      ...cx.types.keys(),
      "Uint32",
      "Uint128",
      "Int32",
      "String",
      "BNum",
      "ByStr20",
    ]);
  }
  return UNKNOWN;
}
