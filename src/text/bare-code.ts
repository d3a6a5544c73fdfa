// Psamathe and Solidity write comments and strings alike.
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** With blanks for comments and for the insides of strings. Offsets stay as they are. */
export function bareCode(text: string): string {
  return text.replace(COMMENT_OR_STRING, (found) => {
    const blank = found.replace(/./g, " ");
    return found.startsWith("/") ? blank : `"${blank.slice(1)}`;
  });
}
