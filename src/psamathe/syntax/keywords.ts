// The one table of keywords. The grammar (see `expand-keywords.ts`), the colours, the recovery and
// completion all read it. The page's thread loads it, so it imports nothing.

export type KeywordStyle =
  "definition" | "control" | "operator" | "plain" | "modifier" | "self" | "bool" | "null";

export type KeywordRole =
  | "startsDeclaration"
  | "startsRoutine"
  | "declaresName" // The next word is a new name.
  | "onlyInBody" // At the start of a contract's member, it shows a misplaced statement.
  | "continuesLine" // A line that starts with it goes on from the line before.
  | "value"
  | "wholeStatement"
  | "alone" // It is usual with no operand beside it, so that is no sign of its use as a name.
  | "modifier"
  | "typeForm"
  | "quantity"
  // Suggested for a misspelt word: the first of a statement or declaration, or a later one.
  | "suggestFirst"
  | "suggestLater"
  // Where completion offers it, unless a snippet does.
  | "offerMember"
  | "offerStatement"
  | "offerValue"
  | "offerAfterValue"
  | "offerType"
  | "offerModifier";

export interface Keyword {
  /** A reserved word is never a name. Any other is a keyword only where the grammar expects it. */
  readonly isReserved: boolean;
  /** A contextual word may lack one: it then has no node, and the rule around it is coloured. */
  readonly style: KeywordStyle | undefined;
  readonly roles: readonly KeywordRole[];
}

function reserved(style: KeywordStyle, ...roles: KeywordRole[]): Keyword {
  return { isReserved: true, style, roles };
}

function contextual(style: KeywordStyle | undefined, ...roles: KeywordRole[]): Keyword {
  return { isReserved: false, style, roles };
}

const DECLARES: readonly KeywordRole[] = ["startsDeclaration", "declaresName", "suggestFirst"];

/**
 * Completion offers the words in this order, and of two equally close suggestions the earlier wins.
 * `such that` is one token of two words, which `contextual-tokens.ts` reads.
 */
export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map([
  ["contract", reserved("definition", ...DECLARES)],
  ["interface", reserved("definition", ...DECLARES)],
  ["type", reserved("definition", ...DECLARES)],
  ["transformer", reserved("definition", ...DECLARES, "startsRoutine")],
  ["transaction", reserved("definition", ...DECLARES, "startsRoutine", "suggestLater")],
  ["view", reserved("definition", ...DECLARES, "startsRoutine", "suggestLater")],
  [
    "private",
    reserved("modifier", "startsDeclaration", "startsRoutine", "suggestFirst", "offerMember"),
  ],
  ["event", reserved("definition", ...DECLARES)],
  ["constant", reserved("definition", ...DECLARES)],
  ["enum", contextual("definition", "suggestFirst")],
  ["invariant", contextual("definition", "suggestFirst")],
  ["import", contextual("definition", "suggestFirst")],
  ["on", contextual("definition")],
  ["create", contextual("definition", "suggestLater")],
  ["receive", contextual("definition", "suggestLater")],
  ["payable", contextual("modifier")],
  ["reentrant", contextual("modifier")],
  ["returns", contextual("plain", "suggestLater", "offerAfterValue")],

  ["var", reserved("definition", "declaresName", "suggestFirst")],
  ["only", reserved("control", "onlyInBody", "suggestFirst")],
  ["when", contextual("control", "suggestLater", "offerAfterValue")],
  ["emit", reserved("control", "onlyInBody", "suggestFirst", "offerStatement")],
  [
    "return",
    reserved("control", "onlyInBody", "wholeStatement", "alone", "suggestFirst", "offerStatement"),
  ],
  ["revert", reserved("control", "onlyInBody", "wholeStatement", "alone")],

  ["is", contextual("plain", "offerAfterValue")],
  ["asset", contextual(undefined, "modifier", "suggestLater", "offerModifier")],
  ["fungible", contextual(undefined, "modifier", "suggestLater", "offerModifier")],
  ["unique", contextual(undefined, "modifier", "suggestLater", "offerModifier")],
  ["nonfungible", contextual(undefined, "modifier")],
  ["immutable", contextual(undefined, "modifier", "suggestLater", "offerModifier")],
  ["consumable", contextual(undefined, "modifier", "suggestLater", "offerModifier")],

  ["erc20", contextual("plain")],
  ["erc721", contextual("plain")],
  ["at", contextual("plain")],
  ["map", contextual("plain", "typeForm", "suggestLater")],
  ["linking", contextual("plain", "typeForm", "suggestLater")],
  ["list", contextual("plain", "typeForm", "suggestLater", "offerType")],
  ["multiset", contextual("plain", "typeForm")],
  ["set", contextual("plain", "typeForm", "suggestLater", "offerType")],
  ["option", contextual("plain", "typeForm", "suggestLater", "offerType")],
  ["any", reserved("modifier", "quantity", "offerType")],
  ["one", reserved("modifier", "quantity", "offerType")],
  ["nonempty", reserved("modifier", "quantity", "suggestLater", "offerType")],
  ["empty", reserved("modifier", "quantity", "offerType")],
  ["every", reserved("modifier", "quantity")],

  ["new", reserved("operator", "onlyInBody", "suggestLater", "offerStatement", "offerValue")],
  ["total", reserved("operator", "suggestLater", "offerValue")],
  ["and", reserved("operator", "continuesLine", "offerAfterValue")],
  ["or", reserved("operator", "continuesLine", "offerAfterValue")],
  ["in", reserved("operator", "continuesLine", "offerAfterValue")],
  ["not", reserved("operator", "offerValue", "offerAfterValue")],
  ["yields", contextual("operator", "suggestLater", "offerAfterValue")],
  ["true", reserved("bool", "value", "offerValue")],
  ["false", reserved("bool", "value", "offerValue")],
  ["this", reserved("self", "value", "onlyInBody")],
  ["emptyval", reserved("null", "value")],
  ["everything", reserved("plain", "value", "suggestLater", "offerValue")],
  ["consume", reserved("operator", "value")],

  ["if", reserved("control", "onlyInBody", "offerValue")],
  ["then", reserved("control", "alone", "suggestLater", "offerAfterValue")],
  [
    "else",
    reserved(
      "control",
      "continuesLine",
      "alone",
      "suggestLater",
      "offerStatement",
      "offerAfterValue",
    ),
  ],
  ["let", reserved("definition", "declaresName", "offerValue")],
  ["try", reserved("control", "onlyInBody", "alone", "suggestFirst")],
  ["catch", reserved("control", "continuesLine", "alone", "suggestLater", "offerAfterValue")],
  ["for", contextual("control", "suggestFirst")],
  ["break", contextual("control", "offerStatement")],
  ["continue", contextual("control", "offerStatement")],
  ["pass", reserved("control", "wholeStatement", "alone", "offerStatement")],
  ["pack", reserved("control", "wholeStatement", "alone")],
  ["unpack", reserved("control", "alone")],

  ["indexed", contextual("modifier", "suggestLater", "offerAfterValue")],
  ["wei", contextual(undefined)],
  ["gwei", contextual(undefined)],
  ["ether", contextual(undefined, "suggestLater")],
  ["second", contextual(undefined)],
  ["seconds", contextual(undefined, "suggestLater")],
  ["minute", contextual(undefined)],
  ["minutes", contextual(undefined, "suggestLater")],
  ["hour", contextual(undefined)],
  ["hours", contextual(undefined, "suggestLater")],
  ["day", contextual(undefined)],
  ["days", contextual(undefined, "suggestLater")],
  ["week", contextual(undefined)],
  ["weeks", contextual(undefined, "suggestLater")],
]);

function keywordsWhere(test: (keyword: Keyword) => boolean): string[] {
  return [...KEYWORDS].filter(([, keyword]) => test(keyword)).map(([word]) => word);
}

export function keywordsWith(role: KeywordRole): string[] {
  return keywordsWhere(({ roles }) => roles.includes(role));
}

export function hasRole(word: { readonly text: string } | undefined, role: KeywordRole): boolean {
  return KEYWORDS.get(word?.text ?? "")?.roles.includes(role) ?? false;
}

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  keywordsWhere(({ isReserved }) => isReserved),
);

/** A line goes on from the line before if it starts with one of these, or with `!=`. */
export const CONTINUING_CHARACTERS = "+-*/%=<>.:~|&→←⇒⇔↦⇝≠≤≥";
