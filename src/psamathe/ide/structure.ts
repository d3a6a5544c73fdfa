import type { OutlineEntry } from "../../text/language-service.ts";
import type { Span } from "../../text/span.ts";
import type * as Ast from "../syntax/ast.ts";
import { isOneOf, type Token } from "../syntax/tokens.ts";
import type { Analysis } from "./analysis.ts";

export function outline({ syntax, semantics }: Analysis): OutlineEntry[] {
  const entriesOf = (declarations: readonly (Ast.Declaration | Ast.Member)[]): OutlineEntry[] =>
    declarations.flatMap((declaration): OutlineEntry[] => {
      if (declaration.kind === "invalid") return [];
      const { name, kind, span } = declaration;
      const detail =
        declaration.kind === "routine"
          ? declaration.role
          : "type" in declaration
            ? semantics.textOf(declaration.type.span)
            : kind;
      const children = "members" in declaration ? entriesOf(declaration.members) : [];
      const entry = { name: name.text, kind, detail, span, nameSpan: name.span, children };
      return [
        declaration.kind === "routine"
          ? { ...entry, parameterCount: declaration.parameters.length }
          : entry,
      ];
    });
  return entriesOf(syntax.declarations);
}

/** What stands between brackets, and the bodies that have none. */
export function folds(analysis: Analysis): Span[] {
  const { text, tokens } = analysis;
  const bodies = outline(analysis)
    .flatMap((entry) => [entry, ...entry.children])
    .filter(({ kind, span }) => kind === "routine" && text[span.to - 1] !== "}")
    .map(({ span }) => span);
  return [...bodies, ...bracketed(tokens)]
    .filter(({ from, to }) => text.slice(from, to).includes("\n"))
    .toSorted((a, b) => a.from - b.from);
}

function bracketed(tokens: readonly Token[]): Span[] {
  const open: Token[] = [];
  return tokens.flatMap((token, index) => {
    if (isOneOf(token, "{")) open.push(token);
    const opener = isOneOf(token, "}") ? open.pop() : undefined;
    return opener ? [{ from: opener.from, to: (tokens[index - 1] ?? opener).to }] : [];
  });
}
