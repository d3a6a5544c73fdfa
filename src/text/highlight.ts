import type { Tree } from "@lezer/common";
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import type { Span } from "./span.ts";
import { withinStack } from "./within-stack.ts";

export interface Highlight extends Span {
  readonly className: string;
}

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "syntax-keyword" },
  { tag: tags.modifier, class: "syntax-modifier" },
  { tag: [tags.typeName, tags.className], class: "syntax-type" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "syntax-routine",
  },
  { tag: [tags.literal, tags.atom], class: "syntax-literal" },
  { tag: tags.string, class: "syntax-string" },
  { tag: tags.comment, class: "syntax-comment" },
  { tag: tags.controlOperator, class: "syntax-arrow" },
  { tag: [tags.operator, tags.punctuation], class: "syntax-punctuation" },
]);

/** The coloured stretches of `span`, in order. */
export function highlightsIn(tree: Tree, span: Span): Highlight[] {
  const highlights: Highlight[] = [];
  const add = (from: number, to: number, className: string): void => {
    highlights.push({ from, to, className });
  };
  withinStack(() => highlightTree(tree, highlighter, add, span.from, span.to));
  return highlights;
}
