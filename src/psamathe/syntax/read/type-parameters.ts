import type { Modifier, TypeParameter, Written } from "../ast.ts";
import { child, find, items, nameOf, type Node } from "./node.ts";

const MODIFIERS: readonly Modifier[] = ["asset", "fungible", "immutable", "consumable"];

export function readTypeParameters(declaration: Node): TypeParameter[] {
  return items(find(declaration, "TypeParameters")).map((node) => ({
    name: nameOf(child(node, 0)),
    bound: readModifiers(node),
    span: node.span,
  }));
}

export function readModifiers(parent: Node): Written<Modifier>[] {
  return parent.children
    .filter((node) => node.kind === "Modifier")
    .map(({ text, span }) => ({
      // What is left is `unique` and its other spelling, `nonfungible`.
      value: MODIFIERS.find((modifier) => modifier === text) ?? "unique",
      span,
    }));
}
