// How both engines read what a token has answered. An answer is ABI-encoded, in hex.

const WORD_DIGITS = 64;

/** Undefined if the answer is too short to hold one. */
export function firstWord(answer: string): bigint | undefined {
  const word = answer.slice(0, "0x".length + WORD_DIGITS);
  return word.length === "0x".length + WORD_DIGITS ? BigInt(word) : undefined;
}

/** The cause of a refusal by a token that did not revert. */
export function describeAnswer(answer: string): string {
  if (answer === "0x") return "It gave no answer.";
  return firstWord(answer) === 0n
    ? "It returned false."
    : "It gave an answer that its standard does not have.";
}
