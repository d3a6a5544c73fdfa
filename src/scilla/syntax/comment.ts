import { ExternalTokenizer } from "@lezer/lr";
import { Comment } from "./scilla.grammar.terms";

const [OPEN, STAR, CLOSE] = ["(", "*", ")"].map((character) => character.charCodeAt(0));

/** Comments nest. One that is never closed takes the rest of the text, and `parse` reports it. */
export const comment = new ExternalTokenizer((input) => {
  if (input.next !== OPEN || input.peek(1) !== STAR) return;
  let depth = 0;
  do {
    const opens = input.next === OPEN && input.peek(1) === STAR;
    const closes = input.next === STAR && input.peek(1) === CLOSE;
    depth += Number(opens) - Number(closes);
    input.advance(opens || closes ? 2 : 1);
  } while (depth > 0 && input.next >= 0);
  input.acceptToken(Comment);
});
