import type { SourceLocation } from "../../../text/span.ts";
import type { Name, Unreadable } from "../ast.ts";
import { hasRole } from "../keywords.ts";
import { isOneOf, isWord, tokenize, type Token } from "../tokens.ts";

/** Other languages' keywords count too, since they are a usual reason for unreadable text. */
function declaresName(token: Token | undefined, level: "statement" | "declaration"): boolean {
  const isMember = level === "declaration";
  if (hasRole(token, "declaresName")) return hasRole(token, "startsDeclaration") === isMember;
  return isOneOf(token, isMember ? "function struct enum" : "const");
}

export function unreadable(
  text: string,
  span: SourceLocation,
  level: "statement" | "declaration",
): Unreadable {
  const tokens = tokenize(text.slice(span.from, span.to));
  const declared = tokens.filter(
    (token, index) => isWord(token) && declaresName(tokens[index - 1], level),
  );
  const nameOf = ({ text, from, to }: Token): Name => ({
    text,
    span: { ...span, from: span.from + from, to: span.from + to },
  });
  return {
    kind: "invalid",
    span,
    declares: (declared.length > 0 ? declared : declaredWithoutKeyword(tokens, level)).map(nameOf),
    mentions: [...new Set(tokens.filter(isWord).map((token) => token.text))],
  };
}

/** The `x` of `x : T` and of `T x`; in a declaration, of `x T` too. */
function declaredWithoutKeyword(
  tokens: readonly Token[],
  level: "statement" | "declaration",
): Token[] {
  const [first, second] = tokens;
  if (first?.kind !== "name" || isOneOf(first, "on constructor")) return [];
  if (second?.text === ":") return [first];
  const headEnd = tokens.findIndex(
    (token, index) =>
      index > 0 &&
      (token.startsLine || isOneOf(token, "= := : ; { --> <-- --[ ( .")) &&
      !isOneOf(tokens[index - 1], "mapping"),
  );
  const head = headEnd < 0 ? tokens : tokens.slice(0, headEnd);
  const last = head.at(-1);
  const named = last?.kind === "name" && head.length > 1 ? [last] : [];
  return level === "declaration" ? [first, ...named] : named;
}
