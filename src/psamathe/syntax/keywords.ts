export const DECLARATION_KEYWORDS: ReadonlySet<string> = new Set(
  "contract interface type transformer transaction view private event constant".split(" "),
);

/** Words that are never names. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ...DECLARATION_KEYWORDS,
  ..."var if then else try catch only revert return emit pass pack unpack".split(" "),
  ..."new consume total let in not and or true false this everything emptyval".split(" "),
  ..."any one nonempty empty every".split(" "),
]);

/** A line that starts with one of these words, or with `not in`, goes on from the line before. */
export const CONTINUING_WORDS: ReadonlySet<string> = new Set("and or in else catch".split(" "));

/** The same for the first characters of arrows and binary operators, and for `!=`. */
export const CONTINUING_CHARACTERS = "+-*/%=<>.:~|&→←⇒⇔↦⇝≠≤≥";
