import { SYMBOL_KINDS } from "../../text/editor-kinds.ts";
import type { OutlineEntry } from "../../text/language-service.ts";
import { codeMarkdown, proseMarkdown } from "../../text/markdown.ts";
import type { SourceLocation } from "../../text/span.ts";
import { ask } from "../ask-language.ts";
import { documentOf, importsChanged } from "../document.ts";
import { excerptLanguage } from "../excerpts.ts";
import { languages, type editor } from "../monaco.ts";
import { previewOf } from "../open-documents.ts";
import { rangeOf } from "../ranges.ts";

export function provideHover(id: string): void {
  languages.registerHoverProvider(id, {
    async provideHover(model, position) {
      const hover = await ask(model, "hover", model.getOffsetAt(position));
      if (!hover) return undefined;
      const code = hover.code === undefined ? [] : [codeMarkdown(hover.code, excerptLanguage(id))];
      const prose = hover.paragraphs.map(proseMarkdown).join("\n\n");
      return {
        range: rangeOf(model, hover.span),
        contents: [...code, prose].map((value) => ({ value })),
      };
    },
  });
}

export function provideHints(id: string): void {
  languages.registerInlayHintsProvider(id, {
    onDidChangeInlayHints: importsChanged.event,
    async provideInlayHints(model, range) {
      const hints = ((await ask(model, "hints")) ?? [])
        .map(({ offset, label }) => ({
          label,
          position: model.getPositionAt(offset),
          paddingLeft: true,
        }))
        .filter(({ position }) => range.containsPosition(position));
      return { hints, dispose: () => undefined };
    },
  });
}

export function provideDefinition(id: string): void {
  languages.registerDefinitionProvider(id, {
    async provideDefinition(model, position) {
      const span = await ask(model, "definition", model.getOffsetAt(position));
      return span && locationsOf(model, [span]);
    },
  });
}

export function provideReferences(id: string): void {
  languages.registerReferenceProvider(id, {
    async provideReferences(model, position) {
      return locationsOf(
        model,
        (await ask(model, "references", model.getOffsetAt(position))) ?? [],
      );
    },
  });
}

function locationsOf(
  model: editor.ITextModel,
  places: readonly SourceLocation[],
): languages.Location[] {
  const document = documentOf(model);
  if (!document) return [];
  const { files } = document;
  return places.flatMap((place) => {
    const file = files.find(({ name }) => name === place.file);
    const target = place.file === document.name ? document : file && previewOf(file, document);
    return target ? { uri: target.model.uri, range: rangeOf(target.model, place) } : [];
  });
}

export function provideMentions(id: string): void {
  languages.registerDocumentHighlightProvider(id, {
    async provideDocumentHighlights(model, position) {
      const spans = await ask(model, "mentions", model.getOffsetAt(position));
      return spans?.map((span) => ({ range: rangeOf(model, span) }));
    },
  });
}

export function provideOutline(id: string): void {
  languages.registerDocumentSymbolProvider(id, {
    async provideDocumentSymbols(model) {
      return (await ask(model, "outline"))?.map((entry) => symbolOf(model, entry));
    },
  });
}

function symbolOf(model: editor.ITextModel, entry: OutlineEntry): languages.DocumentSymbol {
  return {
    name: entry.name,
    detail: entry.detail,
    kind: languages.SymbolKind[SYMBOL_KINDS[entry.kind]],
    tags: [],
    range: rangeOf(model, entry.span),
    selectionRange: rangeOf(model, entry.nameSpan),
    children: entry.children.map((child) => symbolOf(model, child)),
  };
}

export function provideFolds(id: string): void {
  languages.registerFoldingRangeProvider(id, {
    async provideFoldingRanges(model) {
      return (await ask(model, "folds"))?.map((span) => {
        const { startLineNumber: start, endLineNumber: end } = rangeOf(model, span);
        return { start, end };
      });
    },
  });
}
