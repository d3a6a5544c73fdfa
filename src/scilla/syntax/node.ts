// The Lezer tree as plain objects, without its comments.
import type { Tree } from "@lezer/common";
import { MAX_NESTING } from "../../text/limits.ts";
import type { SyntaxNode } from "../../text/syntax-node.ts";
import { syntaxError, tooDeep } from "../problems.ts";
import type { Name } from "./ast.ts";

export { after, child, find, kindIn } from "../../text/syntax-node.ts";

export interface Node extends SyntaxNode<Node> {}

const NESTING = new Set(
  `Binding Function TypeFunction Match ForallType FunctionType ParenthesizedType MapType AddressType
   ParenthesizedPattern`.split(/\s+/),
);
const RESERVED = new Set(["try", "catch"]);

export function nodesOf(tree: Tree, source: string): Node {
  const cursor = tree.cursor();
  const visit = (depth: number): Node => {
    const { name: kind, from, to } = cursor;
    const span = { from, to };
    if (NESTING.has(kind) && ++depth > MAX_NESTING) throw tooDeep(from);
    if (!cursor.firstChild()) {
      const text = source.slice(from, to);
      if (RESERVED.has(text)) throw syntaxError(span, `\`${text}\` is a reserved word.`);
      return { kind, span, text, children: [] };
    }
    const children: Node[] = [];
    do {
      if (!cursor.type.isSkipped) children.push(visit(depth));
    } while (cursor.nextSibling());
    cursor.parent();
    return { kind, span, text: "", children };
  };
  return visit(0);
}

export function all(node: Node | undefined, ...kinds: string[]): Node[] {
  return node?.children.filter(({ kind }) => kinds.includes(kind)) ?? [];
}

export function nameOf({ text, span, children }: Node): Name {
  return { text: text || children.map((part) => part.text).join(""), span };
}
