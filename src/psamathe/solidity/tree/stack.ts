// The EVM reaches only sixteen slots down its stack, and solc's legacy pipeline gives up beyond that.
import { blocksIn, codeIn, visitStatements } from "./statement.ts";
import type { SolidityFunction, Statement, Statements } from "./statement.ts";

const REACH = 15;
/** The widest signature whose ABI coder the legacy pipeline can generate. */
export const WIDEST_SIGNATURE = 9;

/**
 * - `flat`: the variables fit as they are.
 * - `scoped`: they fit if each source statement drops its temporaries at its end.
 * - `framed`: they live in a struct in memory.
 */
export type StackPlan = "flat" | "scoped" | "framed";

export function planStack({ parameters, results, body = [] }: SolidityFunction): StackPlan {
  const base = parameters.length + results.length;
  if (peak(body, base, false)[0] <= REACH) return "flat";
  return peak(body, base, true)[0] <= REACH ? "scoped" : "framed";
}

/** The slots that a statement holds while its parts run. */
const OWN_SLOTS: Record<Statement["kind"], number> = {
  line: 0,
  assign: 1,
  if: 0,
  unchecked: 0,
  group: 0,
  declare: 1,
  clauses: 1,
  for: 2,
};

/** The highest that the stack gets, and its height at the end. */
function peak(statements: Statements, start: number, isScoped: boolean): [number, number] {
  let [highest, height] = [start, start];
  const include = (block: Statements, from: number): number => {
    const [top, end] = peak(block, from, isScoped);
    highest = Math.max(highest, top);
    return end;
  };
  for (const statement of statements) {
    const own = OWN_SLOTS[statement.kind];
    for (const code of codeIn(statement)) highest = Math.max(highest, height + own + code.depth);
    if (statement.kind === "group") {
      height = include(statement.declarations, height);
      const end = include(statement.body, height);
      if (!isScoped) height = end;
    } else {
      for (const block of blocksIn(statement)) include(block, height + own);
      if (statement.kind === "declare") highest = Math.max(highest, ++height);
    }
  }
  return [highest, height];
}

/** Whether even a frame leaves too much on the stack, so that only the IR pipeline will do. */
export function needsIR(
  { parameters, results, body = [] }: SolidityFunction,
  plan: StackPlan,
): boolean {
  const base = parameters.length + results.length;
  if (base > WIDEST_SIGNATURE) return true;
  if (plan !== "framed") return false;
  let deepest = 0;
  visitStatements(body, (statement) => {
    for (const code of codeIn(statement)) deepest = Math.max(deepest, code.depth);
  });
  // A pointer to storage cannot move into the frame.
  const below = parameters.some(({ type }) => type.endsWith(" storage")) ? base : results.length;
  return below + 1 + deepest > REACH;
}
