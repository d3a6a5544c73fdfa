import type { Parser } from "@lezer/common";
import { highlightsIn } from "../text/highlight.ts";
import { IncrementalTree } from "./incremental-tree.ts";
import { languages } from "./monaco.ts";

const NO_STATE: languages.IState = { clone: () => NO_STATE, equals: () => true };

/** Code in a hover has no document to take its colours from, so it has a language of its own. */
export function excerptLanguage(id: string): string {
  return `${id}-excerpt`;
}

export function colourExcerpts(id: string, parser: Parser): void {
  languages.register({ id: excerptLanguage(id) });
  languages.setTokensProvider(excerptLanguage(id), {
    getInitialState: () => NO_STATE,
    tokenize(line) {
      const { tree } = new IncrementalTree(parser, line);
      const scopes = new Map([[0, ""]]);
      for (const { from, to, className } of highlightsIn(tree, { from: 0, to: line.length }))
        scopes.set(from, className).set(to, "");
      const tokens = [...scopes].map(([startIndex, scope]) => ({ startIndex, scopes: scope }));
      return { tokens, endState: NO_STATE };
    },
  });
}
