// Runs when the parser is built, so that the grammar takes its keywords from the table.
import type { Keyword } from "./keywords.ts";

const USE = /\bkw<"(\w+)">/g;
const TEMPLATES = `
reservedWord<text> { @specialize[@name={text}]<identifier, text> }
contextualWord<text> { @extend[@name={text}]<identifier, text> }
wordWithoutNode<text> { @extend<identifier, text> }
`;

/**
 * The grammar with the right kind of token in place of each `kw<"word">`.
 * Throws for a word that only one of the two has.
 */
export function expandKeywords(grammar: string, keywords: ReadonlyMap<string, Keyword>): string {
  const unused = new Set(keywords.keys());
  const expanded = grammar.replace(USE, (_use: string, word: string) => {
    const keyword = keywords.get(word);
    if (!keyword) throw new Error(`The grammar uses "${word}", which is not in keywords.ts.`);
    unused.delete(word);
    return `${templateFor(keyword)}<"${word}">`;
  });
  const [word] = unused;
  if (word !== undefined) throw new Error(`No rule of the grammar uses the keyword "${word}".`);
  return expanded + TEMPLATES;
}

function templateFor({ isReserved, style }: Keyword): string {
  if (isReserved) return "reservedWord";
  return style ? "contextualWord" : "wordWithoutNode";
}
