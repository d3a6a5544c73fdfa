// Guesses what a place holds from the declarations of its name, for text that does not parse.
import { depthChange } from "../slips/pattern.ts";
import type { Run } from "../slips/pattern.ts";
import type { Sort } from "../slips/slip.ts";
import type { Token } from "../tokens.ts";

/** Nothing, unless all declarations of the name agree. */
export function declaredSorts(tokens: readonly Token[], place: Run): Sort[] {
  let depth = 0;
  const outside = tokens.slice(place.start, place.end).filter((token) => {
    depth += depthChange(token);
    return depth === 0;
  });
  const name = outside.findLast(({ kind }) => kind === "name")?.text;
  const sorts = tokens.flatMap((token, at) => {
    if (token.text !== name) return [];
    if (tokens[at + 1]?.text === ":") return [sortOfType(tokens, at + 2)];
    return tokens[at - 1]?.text === "var" ? [sortOfValue(tokens[at + 2])] : [];
  });
  const [first] = sorts;
  return first && sorts.every((sort) => sort === first) ? [first] : [];
}

/** A map counts as its values. */
function sortOfType(tokens: readonly Token[], start: number): Sort | undefined {
  let at = start;
  while (tokens[at]?.text === "map" && tokens[at + 2]?.text === "=>") at += 3;
  const word = tokens[at]?.text ?? "";
  if (word === "list" || word === "set") return word;
  if (word === "string") return "text";
  return /^(?:nat|uint\d*)$/.test(word) ? "number" : undefined;
}

function sortOfValue(first: Token | undefined): Sort | undefined {
  if (first?.kind === "number") return "number";
  if (first?.kind === "string") return "text";
  return first?.text === "[" ? "list" : undefined;
}
