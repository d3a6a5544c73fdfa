import { isOneOf, type Token, tokenize } from "../tokens.ts";
import { depthChange } from "./pattern.ts";

/** From the tightest binding to the loosest. */
const LEVELS = ["total", "**", "* / %", "+ -", "= == != < <= > >= ≠ ≤ ≥ in", "not !", "and", "or"];

/** The expression `text`, in parentheses if the tokens around it would take a part of it away. */
export function keptWhole(
  text: string,
  before: Token | undefined,
  after: Token | undefined,
): string {
  const loosest = loosestIn(text);
  const takesPart = (token: Token | undefined): boolean =>
    levelOf(token) >= 0 && levelOf(token) <= loosest;
  const isTorn = takesPart(before) || takesPart(after) || (loosest >= 0 && isOneOf(after, ". ["));
  return isTorn ? `(${text})` : text;
}

function levelOf(token: Token | undefined): number {
  return LEVELS.findIndex((operators) => isOneOf(token, operators));
}

function loosestIn(text: string): number {
  let [loosest, depth] = [-1, 0];
  for (const token of tokenize(text)) {
    if (depth === 0)
      loosest = Math.max(loosest, token.text === "if" ? LEVELS.length : levelOf(token));
    depth += depthChange(token);
  }
  return loosest;
}
