// Guesses at a token's role from its spelling and layout, for text that does not parse.
import { CONTINUING_CHARACTERS, hasRole } from "../keywords.ts";
import { isOneOf, isWord, type Token } from "../tokens.ts";

const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["--[", "]"],
  ["<-[", "]"],
  ["{", "}"],
]);

export function closerOf(token: Token): string | undefined {
  return CLOSERS.get(token.text);
}

export function isCloser(token: Token): boolean {
  return isOneOf(token, ") ] }");
}

export function mayEndStatement(token: Token | undefined): boolean {
  if (!token) return false;
  if (token.kind === "symbol") return isCloser(token);
  if (token.kind === "keyword") return hasRole(token, "value") || hasRole(token, "wholeStatement");
  return !isOneOf(token, "is returns when that");
}

export function continuesStatement(token: Token): boolean {
  if (isWord(token)) {
    return (
      hasRole(token, "continuesLine") || isOneOf(token, "returns elif elsif elseif except finally")
    );
  }
  if (token.kind !== "symbol") return false;
  return (
    token.text.startsWith("!=") || `${CONTINUING_CHARACTERS}–—?`.includes(token.text.charAt(0))
  );
}

export function startsRoutine(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (hasRole(token, "startsRoutine")) return true;
  const next = tokens[index + 1];
  if (isOneOf(token, "payable reentrant"))
    return isOneOf(next, "transaction view") && !next?.startsLine;
  return token?.text === "on" && isOneOf(next, "create receive");
}

export function startsField(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (!token || !isWord(token) || isOneOf(token, "try catch else except finally")) return false;
  return tokens[index + 1]?.text === ":";
}

export function startsWithDeclarationKeyword(tokens: readonly Token[], index: number): boolean {
  return (
    hasRole(tokens[index], "startsDeclaration") ||
    startsRoutine(tokens, index) ||
    startsWithName(tokens, index, "enum") ||
    startsWithName(tokens, index, "invariant")
  );
}

/** Whether `word` stands here as a keyword, which only the name after it shows. */
export function startsWithName(
  tokens: readonly Token[],
  index: number,
  word: "enum" | "for" | "invariant",
): boolean {
  const next = tokens[index + 1];
  return isOneOf(tokens[index], word) && next?.kind === "name" && !next.startsLine;
}

/** Such as `function f`, `uint x` and `constructor(`. */
export function startsForeignDeclaration(tokens: readonly Token[], index: number): boolean {
  const [token, next] = [tokens[index], tokens[index + 1]];
  if (token?.kind !== "name" || !next || next.startsLine) return false;
  if (isOneOf(token, "for while")) return false;
  if (isOneOf(token, "constructor mapping receive fallback")) return next.text === "(";
  if (next.text === "[") return tokens[index + 2]?.text === "]";
  return next.kind === "name" || hasRole(next, "startsDeclaration");
}

/** How many more `{` than `}` there are. */
export function braceSurplus(tokens: readonly Token[]): number {
  return tokens.reduce((sum, { text }) => sum + Number(text === "{") - Number(text === "}"), 0);
}
