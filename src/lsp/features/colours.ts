import {
  SemanticTokensBuilder,
  type SemanticTokens,
  type SemanticTokensLegend,
} from "vscode-languageserver";
import { parser as psamatheParser } from "../../psamathe/syntax/parser.ts";
import { parser as scillaParser } from "../../scilla/syntax/scilla-parser.ts";
import { highlightsIn } from "../../text/highlight.ts";
import { isScilla } from "../../text/source-file.ts";
import type { Span } from "../../text/span.ts";
import { withinStack } from "../../text/within-stack.ts";
import type { Asking } from "./feature.ts";

/** Other operators and punctuation stay plain, so that the arrows stand out. */
const TOKEN_TYPES = new Map([
  ["syntax-keyword", "keyword"],
  ["syntax-modifier", "modifier"],
  ["syntax-type", "type"],
  ["syntax-routine", "function"],
  ["syntax-literal", "number"],
  ["syntax-string", "string"],
  ["syntax-comment", "comment"],
  ["syntax-arrow", "operator"],
]);

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...TOKEN_TYPES.values(), "variable"],
  tokenModifiers: ["asset"],
};

interface Token extends Span {
  readonly type: string;
  readonly isAsset?: boolean;
}

export function colours(asking: Asking): SemanticTokens {
  const { document, text } = asking;
  const builder = new SemanticTokensBuilder();
  for (const { from, to, type, isAsset } of tokensOf(asking)) {
    // Most clients take no token that goes on in the next line.
    for (const { 0: part, index } of text.slice(from, to).matchAll(/[^\n]+/g)) {
      const { line, character } = document.positionAt(from + index);
      builder.push(line, character, part.length, LEGEND.tokenTypes.indexOf(type), isAsset ? 1 : 0);
    }
  }
  return { data: builder.build().data };
}

/** In the order of the text. */
function tokensOf({ document, text, service }: Asking): Token[] {
  const tree = withinStack(() => (isScilla(document) ? scillaParser : psamatheParser).parse(text));
  const highlights = tree ? highlightsIn(tree, { from: 0, to: text.length }) : [];
  const tokens = new Map<number, Token>();
  for (const { from, to, className } of highlights) {
    const type = TOKEN_TYPES.get(className);
    if (type) tokens.set(from, { from, to, type });
  }
  for (const { from, to } of service.assets?.(text) ?? [])
    tokens.set(from, { from, to, type: "variable", ...tokens.get(from), isAsset: true });
  // After a syntax error, the checker may see a name inside what the grammar takes for one token.
  let end = 0;
  return [...tokens.values()]
    .toSorted((a, b) => a.from - b.from)
    .filter(({ from, to }) => {
      if (from < end) return false;
      end = to;
      return true;
    });
}
