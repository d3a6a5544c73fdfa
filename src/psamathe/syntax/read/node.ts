// The Lezer tree as plain objects, which are quicker to take apart than its cursors.
import type { Tree, TreeCursor } from "@lezer/common";
import { MAX_NESTING } from "../../../text/limits.ts";
import type { SourceLocation, Span } from "../../../text/span.ts";
import type { SyntaxNode } from "../../../text/syntax-node.ts";
import type { Name } from "../ast.ts";
import type { Draft } from "../draft.ts";
import { MAX_CHAIN, chainTooLong, tooDeep } from "../limits.ts";
import { NODE_DEPTH } from "./node-depth.ts";

export { after, child, find, kindIn } from "../../../text/syntax-node.ts";

/** Its span is in the original text, also when the tree is of a repaired one. */
export interface Node extends SyntaxNode<Node> {
  readonly span: SourceLocation;
  readonly doc: string | undefined;
}

/** A link counts twice, as `else if` is two levels of the AST. The rest is room for a routine. */
const MAX_DEPTH = 2 * MAX_CHAIN + 30;
const LEAF: readonly Node[] = [];

/** Throws `LimitExceeded` for a tree that is too deep. */
export function nodesOf(tree: Tree, draft: Draft, file: string): Node {
  const cursor: TreeCursor = tree.cursor();
  let docLines: string[] = [];

  function takeDoc(): string | undefined {
    if (docLines.length === 0) return undefined;
    const doc = docLines.join("\n");
    docLines = [];
    return doc;
  }

  function visit(depth: number, nesting: number): Node {
    const { name: kind, from, to } = cursor;
    const original = draft.originalSpan(from, to);
    const span = { file, from: original.from, to: original.to };
    const doc = takeDoc();
    if (!cursor.firstChild()) {
      return { kind, span, text: draft.text.slice(from, to), children: LEAF, doc };
    }
    depth += NODE_DEPTH[kind] === "chains" ? 2 : 1;
    if (NODE_DEPTH[kind] === "nests" && ++nesting > MAX_NESTING) throw tooDeep(span.from);
    if (depth > MAX_DEPTH) throw chainTooLong(span.from);
    const children: Node[] = [];
    do {
      if (!cursor.type.isSkipped) children.push(visit(depth, nesting));
      else if (cursor.name === "DocComment") docLines.push(docLine(draft.text, cursor));
    } while (cursor.nextSibling());
    cursor.parent();
    if (kind === "FlowStatement" && children.length > MAX_DEPTH) throw chainTooLong(span.from);
    return { kind, span, text: "", children, doc };
  }

  return visit(0, 0);
}

function docLine(text: string, { from, to }: Span): string {
  return text
    .slice(from + "///".length, to)
    .replace(/^\s/, "")
    .trimEnd();
}

/** What stands between the commas of a bracketed list, whose first item is child `first`. */
export function items(node: Node | undefined, first = 1): Node[] {
  return node?.children.slice(first, -1).filter((item) => item.kind !== ",") ?? [];
}

export function nameOf({ text, span }: Node): Name {
  return { text, span };
}
