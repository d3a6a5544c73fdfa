import { KEYWORDS } from "../psamathe/syntax/keywords.ts";
import { bareCode } from "../text/bare-code.ts";

const STARTERS = [...KEYWORDS]
  .filter(([, { isReserved, roles }]) => isReserved && roles.includes("startsDeclaration"))
  .map(([word]) => word);

// `enum` and `invariant` are good names too, so they count only once a second name follows.
const DECLARATION = new RegExp(
  String.raw`^([ \t]+)(?:${STARTERS.join("|")}|on (?:create|receive)|reentrant view|(?:enum|invariant) +[A-Za-z_]\w*)$`,
);
const UNIT = "  ";

export function startsDeclaration(line: string): boolean {
  return DECLARATION.test(line);
}

/**
 * A body after a colon has no brace to end it, so Enter keeps its indentation. If `line`, which
 * follows `above`, is the start of a declaration, this gives the lesser indentation that it should have.
 */
export function declarationIndent(above: () => string, line: string): string | undefined {
  const [, typed] = DECLARATION.exec(line) ?? [];
  if (typed === undefined) return undefined;
  const code = bareCode(`${above()}x`);
  // The line is inside a comment.
  if (!code.endsWith("x")) return undefined;
  const open: number[] = [];
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else open.pop();
  }
  const opener = open.at(-1);
  const wanted = opener === undefined ? "" : indentInside(code.slice(0, -1), opener);
  return wanted.length < typed.length ? wanted : undefined;
}

/** That of the first line inside the braces, or one more than that of the line that opens them. */
function indentInside(code: string, opener: number): string {
  const [, first] = /\n([ \t]*)\S/.exec(code.slice(opener)) ?? [];
  const [own = ""] = /^[ \t]*/.exec(code.slice(code.lastIndexOf("\n", opener) + 1)) ?? [];
  return first ?? own + UNIT;
}
