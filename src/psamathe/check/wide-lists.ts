// solc can put a long list of values in memory only in code that it inlines, and it inlines a
// routine or an ABI coder for certain only if the contract uses it once.
import type { Diagnostic } from "../../text/diagnostic.ts";
import type { Span } from "../../text/span.ts";
import type { Contract, Expression, Routine } from "../core/program.ts";
import { walkExpression, walkStatements, type Visitor } from "../core/walk.ts";
import { wideListRepeated } from "./problems/names.ts";

/** So many values fit the stack beside a return address and a result. */
const WIDEST_SHARED = 14;

/** The places where a contract needs the code for a wide list a second time. */
export function repeatedWideLists({ onCreate, routines, constants }: Contract): Diagnostic[] {
  const problems: Diagnostic[] = [];
  const firstUses = new Map<Routine | string, Span>();
  const use = (code: Routine | "encoder" | "decoder", width: number, span: Span): void => {
    if (width <= WIDEST_SHARED) return;
    // Lists of different types may still share a coder, once solc has optimised them.
    const key = typeof code === "string" ? `${code} ${width}` : code;
    const first = firstUses.get(key);
    if (first) problems.push(wideListRepeated(span, first, width, WIDEST_SHARED));
    else firstUses.set(key, span);
  };

  const reached = new Set(onCreate ? [onCreate, ...routines] : routines);
  for (const routine of routines.filter(({ isPublic }) => isPublic)) {
    const { parameters } = routine;
    const span = { from: parameters[0]?.span.from ?? 0, to: parameters.at(-1)?.span.to ?? 0 };
    use("decoder", parameters.length, span);
    use(routine, parameters.length, span);
  }
  const visitor: Visitor = {
    statement(node) {
      if (node.kind !== "emit") return;
      use("encoder", node.event.parameters.filter(({ indexed }) => !indexed).length, node.span);
    },
    expression(node: Expression) {
      if (node.kind === "call") {
        reached.add(node.routine);
        use(node.routine, node.args.length, node.span);
      } else if (node.kind === "builtin" || node.kind === "external" || node.kind === "deploy") {
        use("encoder", node.args.length, node.span);
      }
    },
  };
  for (const { value } of constants) walkExpression(value, visitor);
  for (const { body } of reached) walkStatements(body, visitor);
  return problems;
}
