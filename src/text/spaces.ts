const ODD_SPACE = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000\ufeff]/g;
const COMMENT = String.raw`\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)`;
const STRING = String.raw`"(?:\\.|[^"\\\n])*"?`;
const SCILLA_COMMENT = String.raw`\(\*[^]*?(?:\*\)|$)`;
const SCILLA_STRING = String.raw`"(?:\\[^]|[^"\\])*"?`;

/** The first group is a literal whose spaces are data. */
const TOKENS = {
  psamathe: new RegExp(`${COMMENT}|(${STRING})|${ODD_SPACE.source}`, "g"),
  scilla: new RegExp(`${SCILLA_COMMENT}|(${SCILLA_STRING})|${ODD_SPACE.source}`, "g"),
  json: new RegExp(`(${STRING})|${ODD_SPACE.source}`, "g"),
  // Solidity's other strings are ASCII, so an odd space in one can only be an accident.
  solidity: new RegExp(`${COMMENT}|(unicode${STRING})|${STRING}|${ODD_SPACE.source}`, "g"),
};

/**
 * Turns the non-breaking and typographic spaces that come with text pasted from slides into plain
 * ones, except in strings. Offsets do not change, so spans hold for both texts.
 */
export function withPlainSpaces(text: string, syntax: keyof typeof TOKENS): string {
  if (text.search(ODD_SPACE) < 0) return text;
  return text.replace(
    TOKENS[syntax],
    (token: string, literal: string | undefined) => literal ?? token.replace(ODD_SPACE, " "),
  );
}
