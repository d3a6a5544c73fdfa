import { quoted } from "../../text/words.ts";
import { syntaxError } from "../problems.ts";
import { primitiveName } from "../types/primitives.ts";
import type { AddressKind, Type, Typed } from "./ast.ts";
import { TYPE_NODES } from "./node-kinds.ts";
import { all, child, find, kindIn, nameOf, type Node } from "./node.ts";

export function readType(node: Node): Type {
  const { span } = node;
  switch (kindIn(TYPE_NODES, node)) {
    case "NamedType":
      return {
        kind: "named",
        span,
        name: nameOf(child(node, 0)),
        args: node.children.slice(1).map(readType),
      };
    case "TypeVariable":
      return { kind: "variable", span, name: node.text };
    case "ForallType":
      return {
        kind: "forall",
        span,
        variable: child(node, 1).text,
        body: readType(child(node, -1)),
      };
    case "FunctionType":
      return {
        kind: "function",
        span,
        from: readType(child(node, 0)),
        to: readType(child(node, -1)),
      };
    case "AddressType":
      return readAddress(node);
    case "ParenthesizedType":
      return readType(child(node, 1));
    case "MapType":
      return { kind: "map", span, ...readMapParts(node) };
  }
}

/** Of any node with `name : type` in it. */
export function readTyped(node: Node): Typed {
  const colon = node.children.findIndex(({ kind }) => kind === ":");
  return { name: nameOf(child(node, colon - 1)), type: readType(child(node, colon + 1)) };
}

/** Of `Map K V` or `Emp K V`. */
export function readMapParts(node: Node): { key: Type; value: Type } {
  const [key, value] = [readType(child(node, 1)), readType(child(node, 2))];
  const name =
    key.kind === "named" && key.args.length === 0 ? primitiveName(key.name.text) : undefined;
  if (key.kind !== "address" && (name === undefined || name === "Message" || name === "Event")) {
    throw syntaxError(
      key.span,
      "A map's key must be an integer, a string, a block number, bytes or an address.",
    );
  }
  const inner = child(node, 1).children[1];
  if (inner?.kind === "ParenthesizedType")
    throw syntaxError(inner.span, "A map's key may have only one pair of parentheses.");
  checkMapValue(child(node, 2));
  return { key, value };
}

function checkMapValue(node: Node): void {
  if (node.kind === "MapType" || node.kind === "AddressType") return;
  if (node.kind === "ParenthesizedType") return checkMapValue(child(node, 1));
  if (node.kind !== "NamedType")
    throw syntaxError(node.span, "A map type cannot contain a type variable or a function.");
  for (const argument of node.children.slice(1)) {
    if (argument.kind === "AddressType")
      throw syntaxError(argument.span, "In a map type, this address type needs parentheses.");
    checkMapValue(argument);
  }
}

function readAddress(node: Node): Type {
  const base = child(node, 0);
  if (primitiveName(base.text) !== "ByStr20")
    throw syntaxError(
      base.span,
      `An address type starts with \`ByStr20\`, not ${quoted(base.text)}.`,
    );
  const special = find(node, "SpecialName");
  if (special && special.text !== "_codehash")
    throw syntaxError(special.span, "Only `library`, `contract` or `_codehash` can follow `with`.");
  const fields = all(node, "AddressField").map(readTyped);
  const seen = new Set<string>();
  for (const { name } of fields) {
    if (seen.has(name.text))
      throw syntaxError(name.span, `This address type already has a field ${quoted(name.text)}.`);
    seen.add(name.text);
  }
  const named = (["library", "contract"] as const).find((word) => find(node, word));
  const of: AddressKind = named ?? (special ? "code" : "any");
  return { kind: "address", span: node.span, of, fields };
}
