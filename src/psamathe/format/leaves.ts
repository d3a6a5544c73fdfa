import type { SyntaxNode, Tree } from "@lezer/common";
import type { Span } from "../../text/span.ts";

/** A token or a comment. The formatter changes only what stands between these. */
export interface Leaf extends Span {
  readonly name: string;
  readonly text: string;
  readonly parent: SyntaxNode;
  /** The white space before it. */
  readonly gap: string;
  /** The innermost statement or declaration around it, if any. */
  readonly member: Span | undefined;
}

const BODIES = new Set(["Program", "ContractBody", "InterfaceBody", "Block", "ColonBody"]);

export function leavesOf(tree: Tree, text: string): Leaf[] {
  const leaves: Leaf[] = [];
  const open: { node: SyntaxNode; member: Span | undefined }[] = [];
  tree.iterate({
    enter({ node, name, from, to }): boolean {
      const around = open.at(-1);
      if (around && !node.firstChild) {
        leaves.push({
          name,
          from,
          to,
          text: tidied(name, text.slice(from, to)),
          parent: around.node,
          gap: text.slice(leaves.at(-1)?.to ?? 0, from),
          member: around.member,
        });
        return false;
      }
      open.push({ node, member: around && isBody(around.node) ? node : around?.member });
      return true;
    },
    leave: () => void open.pop(),
  });
  return leaves;
}

function tidied(name: string, text: string): string {
  if (name === "SuchThat") return text.replace(/^such[^\S\r\n]+that$/, "such that");
  return name === "LineComment" || name === "DocComment" ? text.trimEnd() : text;
}

/** Whether the node's children are statements or declarations. */
export function isBody(node: SyntaxNode): boolean {
  return BODIES.has(node.name);
}

export function isComment({ name }: Leaf): boolean {
  return name.endsWith("Comment");
}

export function lineBreaksIn(text: string): string[] {
  return text.match(/\r\n?|\n/g) ?? [];
}
