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
      const cases =
        declaration.kind === "type" && declaration.base.kind === "cases"
          ? declaration.base.cases.map(caseEntry)
          : undefined;
      const detail =
        declaration.kind === "routine"
          ? declaration.isInvariant
            ? "invariant"
            : declaration.role
          : "type" in declaration
            ? semantics.textOf(declaration.type.span)
            : cases
              ? "enum"
              : kind;
      const children = "members" in declaration ? entriesOf(declaration.members) : (cases ?? []);
      const entry = { name: name.text, kind, detail, span, nameSpan: name.span, children };
      return [
        declaration.kind === "routine"
          ? { ...entry, parameterCount: declaration.parameters.length }
          : entry,
      ];
    });
  return entriesOf(syntax.declarations);
}

function caseEntry({ text, span }: Ast.Name, number: number): OutlineEntry {
  return { name: text, kind: "case", detail: String(number), span, nameSpan: span, children: [] };
}

/** What stands between brackets, and the bodies that have none. */
export function folds({ text, tokens, syntax }: Analysis): Span[] {
  const bodies = syntax.declarations
    .flatMap((declaration) => ("members" in declaration ? declaration.members : [declaration]))
    .filter((each) => each.kind === "routine" && (!each.body || text[each.body.span.from] !== "{"))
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
