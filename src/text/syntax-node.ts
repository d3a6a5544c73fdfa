import type { Span } from "./span.ts";

/** A node of a Lezer tree as a plain object, which is quicker to take apart than a cursor. */
export interface SyntaxNode<Self> {
  /** The name of the grammar's rule or token. */
  readonly kind: string;
  readonly span: Span;
  /** Of a node without children. */
  readonly text: string;
  /** Without comments. */
  readonly children: readonly Self[];
}

/** The child that the grammar puts at `index`; a negative index counts from the end. */
export function child<Node extends SyntaxNode<Node>>(node: Node, index: number): Node {
  const found = node.children.at(index);
  if (!found) throw new Error(`${node.kind} has no child ${index}`);
  return found;
}

export function find<Node extends SyntaxNode<Node>>(node: Node, kind: string): Node | undefined {
  return node.children.find((candidate) => candidate.kind === kind);
}

/** The child that follows the token `kind`, if that is there. */
export function after<Node extends SyntaxNode<Node>>(node: Node, kind: string): Node | undefined {
  const index = node.children.findIndex((candidate) => candidate.kind === kind);
  return index < 0 ? undefined : node.children[index + 1];
}

/** For each kind of a language's own tree, the grammar's nodes that can be read as it. */
export type NodeKinds<Kind extends string, Name extends string = string> = Readonly<
  Record<Kind, readonly Name[]>
>;

export type KindIn<Table extends NodeKinds<string>> = Table[keyof Table][number];

/** The node's kind as one of the table's, so that a switch on it can be exhaustive. */
export function kindIn<Name extends string>(
  table: NodeKinds<string, Name>,
  node: { readonly kind: string },
): Name {
  for (const key in table) {
    const name = table[key]?.find((each) => each === node.kind);
    if (name !== undefined) return name;
  }
  throw new RangeError(`${node.kind} cannot be read here`);
}
