// solc can put a long list of values in memory only in code that it inlines, and it inlines a
// routine or an ABI coder for certain only if the contract uses it once.
import { spanning } from "../../text/span.ts";
import type { SourceLocation } from "../../text/span.ts";
import {
  routinesOf,
  type Contract,
  type Expression,
  type ExpressionOf,
  type Routine,
} from "../core/program.ts";
import { isAssetSlot } from "../core/type-facts.ts";
import { type Visitor, walkExpression, walkStatements } from "../core/walk.ts";

/** So many values fit the stack beside a return address and a result. */
const WIDEST_SHARED = 14;

export interface RepeatedWideList {
  readonly span: SourceLocation;
  readonly first: SourceLocation;
  readonly width: number;
  /** The longest list that could be used freely. */
  readonly most: number;
}

/** The places where a contract needs the code for a wide list a second time. */
export function repeatedWideLists(contract: Contract): RepeatedWideList[] {
  const { routines, constants } = contract;
  const problems: RepeatedWideList[] = [];
  const firstUses = new Map<Routine | string, SourceLocation>();
  const use = (
    code: Routine | "encoder" | "decoder",
    width: number,
    span: SourceLocation,
  ): void => {
    if (width <= WIDEST_SHARED) return;
    // Lists of different types may still share a coder, once solc has optimised them.
    const key = typeof code === "string" ? `${code} ${width}` : code;
    const first = firstUses.get(key);
    if (first) problems.push({ span, first, width, most: WIDEST_SHARED });
    else firstUses.set(key, span);
  };

  const reached = new Set([...routinesOf(contract), ...contract.invariants]);
  for (const routine of routines.filter(({ isPublic }) => isPublic)) {
    const { parameters } = routine;
    const span = spanning((parameters[0] ?? routine).span, (parameters.at(-1) ?? routine).span);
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
      } else if (node.kind === "external" || node.kind === "deploy" || isEncoding(node)) {
        use("encoder", node.args.length, node.span);
        // Where an id flows in, the arguments are encoded once more, to find the ids that they name.
        if (node.kind === "external" && node.offer && isAssetSlot(node.offer.value.type))
          use("encoder", node.args.length, node.span);
      }
    },
  };
  for (const { value } of constants) walkExpression(value, visitor);
  for (const { body } of reached) walkStatements(body, visitor);
  return problems;
}

/** `concat` and `packed` need no limit, since they can be done a few values at a time. */
function isEncoding(node: Expression): node is ExpressionOf<"builtin"> {
  return node.kind === "builtin" && (node.name === "keccak256" || node.name === "encode");
}
