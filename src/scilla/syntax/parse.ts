import type { Span } from "../../text/span.ts";
import { runStrictly } from "../../text/strict-parse.ts";
import { syntaxError, tooDeep } from "../problems.ts";
import type { File } from "./ast.ts";
import { child, nodesOf } from "./node.ts";
import { parser } from "./scilla-parser.ts";
import { readExpression } from "./read-expressions.ts";
import { readModule } from "./read-module.ts";
import { unexpected } from "./unexpected.ts";

const strictParser = parser.configure({ strict: true });

/** Throws `Abandoned` at the first error. */
export function parse(text: string): File {
  const unclosed = unclosedComment(text);
  if (unclosed) throw syntaxError(unclosed, "This comment is never closed.");
  const tree = runStrictly(strictParser, text, { longestChain: Infinity, errorAt: tooDeep });
  if ("offset" in tree) throw unexpected(text, tree);
  const file = nodesOf(tree, text);
  return child(file, 0).kind === "Header" ? readModule(file) : readExpression(child(file, 0));
}

function unclosedComment(text: string): Span | undefined {
  const outside = /\(\*|"(?:\\[^]|[^"\\])*"?/g;
  const inside = /\(\*|\*\)/g;
  for (let start = outside.exec(text); start; start = outside.exec(text)) {
    if (start[0] !== "(*") continue;
    inside.lastIndex = outside.lastIndex;
    for (let depth = 1; depth > 0;) {
      const mark = inside.exec(text);
      if (!mark) return { from: start.index, to: outside.lastIndex };
      depth += mark[0] === "(*" ? 1 : -1;
    }
    outside.lastIndex = inside.lastIndex;
  }
  return undefined;
}
