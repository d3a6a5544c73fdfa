const ODD_SPACE = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000\ufeff]/g;
const COMMENT = String.raw`\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)`;
const STRING = String.raw`"(?:\\.|[^"\\\n])*"?`;
const EITHER_STRING = String.raw`(?:${STRING}|'(?:\\.|[^'\\\n])*'?)`;
const SCILLA_STRING = String.raw`"(?:\\[^]|[^"\\])*"?`;

/** The first group is a literal whose spaces are data. */
const TOKENS = {
  psamathe: new RegExp(`${COMMENT}|(${STRING})|${ODD_SPACE.source}`, "g"),
  scilla: new RegExp(`(${SCILLA_STRING})|${ODD_SPACE.source}`, "g"),
  json: new RegExp(`(${STRING})|${ODD_SPACE.source}`, "g"),
  // Solidity's other strings are ASCII, so an odd space in one can only be an accident.
  solidity: new RegExp(
    `${COMMENT}|(unicode${EITHER_STRING})|${EITHER_STRING}|${ODD_SPACE.source}`,
    "g",
  ),
};

/**
 * Turns the non-breaking and typographic spaces that come with text pasted from slides into plain
 * ones, except in strings. Offsets do not change, so spans hold for both texts.
 */
export function withPlainSpaces(text: string, syntax: keyof typeof TOKENS): string {
  if (text.search(ODD_SPACE) < 0) return text;
  return (syntax === "scilla" ? splitAtScillaComments(text) : [text])
    .map((part, index) =>
      index % 2 ? part.replace(ODD_SPACE, " ") : outsideLiterals(part, TOKENS[syntax]),
    )
    .join("");
}

/** Code and comments take turns. The comments nest, so no one expression can match them. */
function splitAtScillaComments(text: string): string[] {
  const inCode = new RegExp(String.raw`${SCILLA_STRING}|\(\*`, "g");
  const inComment = /\(\*|\*\)/g;
  const cuts = [0];
  for (let depth = 0, offset = 0; ;) {
    const marks = depth > 0 ? inComment : inCode;
    marks.lastIndex = offset;
    const mark = marks.exec(text);
    if (!mark) return cuts.map((cut, index) => text.slice(cut, cuts[index + 1]));
    offset = marks.lastIndex;
    if (mark[0] === "(*" && depth++ === 0) cuts.push(mark.index);
    if (mark[0] === "*)" && --depth === 0) cuts.push(offset);
  }
}

function outsideLiterals(text: string, tokens: RegExp): string {
  return text.replace(
    tokens,
    (token: string, literal: string | undefined) => literal ?? token.replace(ODD_SPACE, " "),
  );
}
