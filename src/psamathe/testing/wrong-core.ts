import type { Program } from "../core/program.ts";
import { checkProgram } from "../check/check-program.ts";

type Node = Record<string, unknown>;

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null;
}

/**
 * The core of a correct program, as a wrong checker might have made it: the node of this `kind`
 * that is written as `written` gets the `changes`. A place or variable has the kind `undefined`.
 */
export function wrongCore(
  text: string,
  kind: string | undefined,
  written: string,
  changes: (node: Node) => Node,
): Program {
  const { program, diagnostics } = checkProgram(text);
  if (!program) throw new Error(diagnostics[0]?.message);
  const from = text.lastIndexOf(written);
  const nodes = new Set<unknown>([program]);
  for (const node of nodes) {
    if (!isNode(node)) continue;
    const { span } = node;
    if (
      node.kind === kind &&
      isNode(span) &&
      span.from === from &&
      span.to === from + written.length
    ) {
      Object.assign(node, changes(node));
      return program;
    }
    for (const part of Object.values(node)) nodes.add(part);
  }
  throw new Error(`no ${kind} is written as ${written}`);
}
