// Each use of a place brings its own checks. This drops those that an earlier test has settled.
import { fingerprint, mayWrite, not, sidesOf, WRITES } from "./code.ts";
import type { Code, Local } from "./code.ts";
import { alwaysLeaves, effectOf, mapBlocks, mentionedIn, neverReturns } from "./statement.ts";
import type { Statement, Statements } from "./statement.ts";

/** What has to stay the same for a condition to stay false. */
interface Inputs {
  readonly variables: readonly Local[];
  readonly readsChain: boolean;
}

/** The conditions that are known to be false, by their fingerprints. */
type Refuted = Map<string, Inputs>;

/** It may remove a function's only reading of the chain, so take the effect of the result. */
export function withoutDeadChecks(body: Statements): Statements {
  return prune(body, new Map());
}

/** `refuted` becomes what is still known after the statements. */
function prune(statements: Statements, refuted: Refuted): Statements {
  const kept: Statement[] = [];
  for (const statement of statements) {
    if (statement.kind === "group") {
      kept.push(mapBlocks(statement, (block) => prune(block, refuted)));
    } else if (statement.kind !== "if") {
      // Forgetting first makes what is left true of every round of a loop.
      forget(refuted, [statement]);
      kept.push(mapBlocks(statement, (block) => prune(block, new Map(refuted))));
    } else if (!isCheck(statement) || !refuted.has(fingerprint(statement.condition))) {
      kept.push(pruneBranches(statement, refuted));
    }
  }
  return kept;
}

type If = Statement & { readonly kind: "if" };

function isCheck({ body, otherwise }: If): boolean {
  return otherwise.length === 0 && neverReturns(body);
}

function pruneBranches(statement: If, refuted: Refuted): If {
  const { condition } = statement;
  if (mayWrite(condition)) refuted.clear();
  const [whenTrue, whenFalse] = [new Map(refuted), new Map(refuted)];
  if (!mayWrite(condition)) {
    refute(whenTrue, not(condition));
    refute(whenFalse, condition);
  }
  const body = prune(statement.body, whenTrue);
  const otherwise = prune(statement.otherwise, whenFalse);
  const goesOn = !alwaysLeaves(body);
  refuted.clear();
  for (const [key, inputs] of whenFalse) if (!goesOn || whenTrue.has(key)) refuted.set(key, inputs);
  return { ...statement, body, otherwise };
}

/** Enough for what a reader would notice, and few enough to copy at each branch. */
const MOST_REFUTED = 32;

function refute(refuted: Refuted, condition: Code): void {
  if (condition.operator === "||")
    for (const side of sidesOf(condition) ?? []) refute(refuted, side);
  const inputs = inputsOf(condition);
  if (inputs) refuted.set(fingerprint(condition), inputs);
  const [oldest] = refuted.keys();
  if (oldest !== undefined && refuted.size > MOST_REFUTED) refuted.delete(oldest);
}

/** Any statement that mentions a variable may assign it. */
function forget(refuted: Refuted, statements: Statements): void {
  if (refuted.size === 0) return;
  const [mentioned, writes] = [mentionedIn(statements), effectOf(statements) === WRITES];
  for (const [key, { variables, readsChain }] of refuted)
    if ((writes && readsChain) || variables.some((local) => mentioned.has(local)))
      refuted.delete(key);
}

/** Undefined unless it only compares and combines words. Memory can change through another variable. */
function inputsOf(code: Code): Inputs | undefined {
  if (code.loads !== undefined) return { variables: [], readsChain: true };
  if (code.local?.type.includes(" ")) return undefined;
  if (code.local) return { variables: code.isStable ? [] : [code.local], readsChain: false };
  if (code.isStable && code.parts.every((part) => typeof part === "string"))
    return { variables: [], readsChain: false };
  const variables: Local[] = [];
  let readsChain = false;
  for (const part of code.parts) {
    if (typeof part === "string" && /^[\s!()<>=&|]*$/.test(part)) continue;
    const inputs = typeof part === "string" ? undefined : inputsOf(part);
    if (!inputs) return undefined;
    variables.push(...inputs.variables);
    readsChain ||= inputs.readsChain;
  }
  return { variables, readsChain };
}
