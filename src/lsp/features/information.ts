import {
  MarkupKind,
  SymbolKind,
  type DocumentHighlight,
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type InlayHint,
  type Location,
  type Position,
  type Range,
  type SymbolInformation,
} from "vscode-languageserver";
import { SYMBOL_KINDS } from "../../text/editor-kinds.ts";
import type { OutlineEntry } from "../../text/language-service.ts";
import { codeMarkdown, proseMarkdown } from "../../text/markdown.ts";
import { languageOfFile } from "../../text/source-file.ts";
import type { Asking } from "./feature.ts";

export function hover(asking: Asking, position: Position): Hover | undefined {
  const { document, text, service, client } = asking;
  const found = service.hover?.(text, document.offsetAt(position));
  if (!found) return undefined;
  const code = found.code === undefined ? [] : [found.code];
  const language = languageOfFile(document.name) ?? "";
  const parts = client.markdownInHover
    ? [...code.map((each) => codeMarkdown(each, language)), ...found.paragraphs.map(proseMarkdown)]
    : [...code, ...found.paragraphs];
  const kind = client.markdownInHover ? MarkupKind.Markdown : MarkupKind.PlainText;
  return { range: document.rangeOf(found.span), contents: { kind, value: parts.join("\n\n") } };
}

export function inlayHints({ document, text, service }: Asking, range: Range): InlayHint[] {
  const { from, to } = document.spanOf(range);
  return (service.hints?.(text) ?? [])
    .filter(({ offset }) => from <= offset && offset <= to)
    .map(({ offset, label }) => ({
      position: document.positionAt(offset),
      label,
      paddingLeft: true,
    }));
}

export function definition(asking: Asking, position: Position): Location[] {
  const { document, text, service, sources } = asking;
  const place = service.definition?.(text, document.offsetAt(position));
  return sources.locationsOf(place ? [place] : []);
}

export function references(
  { document, text, service, sources }: Asking,
  position: Position,
  withDeclaration: boolean,
): Location[] {
  const offset = document.offsetAt(position);
  const left = withDeclaration ? undefined : service.definition?.(text, offset);
  const places = service.references?.(text, offset) ?? [];
  return sources.locationsOf(
    places.filter(({ file, from }) => file !== left?.file || from !== left.from),
  );
}

export function mentions(asking: Asking, position: Position): DocumentHighlight[] {
  const { document, text, service } = asking;
  const spans = service.mentions?.(text, document.offsetAt(position)) ?? [];
  return spans.map((span) => ({ range: document.rangeOf(span) }));
}

export function outline(asking: Asking): DocumentSymbol[] | SymbolInformation[] {
  const { document, text, service, client } = asking;
  const nested = (entries: readonly OutlineEntry[]): DocumentSymbol[] =>
    entries
      // VS Code drops the whole outline for one name that is still to be typed.
      .filter(({ name }) => name !== "")
      .map(({ name, detail, kind, span, nameSpan, children }) => ({
        name,
        detail,
        kind: SymbolKind[SYMBOL_KINDS[kind]],
        range: document.rangeOf(span),
        selectionRange: document.rangeOf(nameSpan),
        children: nested(children),
      }));
  const flat = (symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    symbols.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, location: { uri: document.uri, range }, containerName },
      ...flat(children, name),
    ]);
  const symbols = nested(service.outline?.(text) ?? []);
  return client.nestedOutline ? symbols : flat(symbols);
}

export function folds({ document, text, service }: Asking): FoldingRange[] {
  return (service.folds?.(text) ?? []).map((span) => {
    const { start, end } = document.rangeOf(span);
    return { startLine: start.line, endLine: end.line };
  });
}
