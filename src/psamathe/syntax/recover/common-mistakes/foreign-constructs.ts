// Constructs of other languages that have no direct counterpart, known by their first word.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";

const CONSTRUCTS: readonly (readonly [words: string, message: string, hint: string])[] = [
  [
    "foreach while do loop",
    "The only loop is `for`.",
    "Write `for x in xs { … }` or `for i in 0..n { … }`, and leave early with `break`.",
  ],
  [
    "switch match",
    "There is no statement for choosing between cases.",
    "Write `if … { … } else if … { … } else { … }`.",
  ],
  [
    "throw raise",
    "There are no exceptions to throw.",
    'Fail with `revert("why")`, or with `only when …`.',
  ],
  [
    "delete del",
    "There is no statement that deletes.",
    "To empty a place, flow what it holds away: `x --> consume`.",
  ],

  [
    "struct",
    "There is no `struct`.",
    "Declare a record type: `type Point is { x : nat, y : nat }`.",
  ],

  [
    "modifier",
    "There are no function modifiers.",
    "Start the transaction with a precondition: `only when msg.sender = owner`.",
  ],
  [
    "error",
    "There are no error declarations.",
    'A flow or an `only when` that fails explains itself. For your own words, write `revert("…")`.',
  ],
  [
    "receive fallback",
    "A contract receives ether only through its transactions.",
    "Write one that moves it: `transaction deposit(): msg.value --> pot`.",
  ],
  [
    "unchecked assembly",
    "There is no way around the language's checks.",
    "Write the statements without this block.",
  ],
  [
    "class library abstract",
    "Code with state is declared with `contract`.",
    "Write `contract Name { … }`. Code to share is a `transformer` at the top of the file.",
  ],
];

export function foreignConstruct(site: ErrorSite): Diagnostic | undefined {
  const { first, second } = site;
  // These words are also good names, as in `error := 1`.
  const isUsedAsKeyword = isWord(second) || second.kind === "string" || isOneOf(second, "( {");
  const construct = CONSTRUCTS.find(([words]) => isOneOf(first, words));
  if (!construct || !isUsedAsKeyword) return undefined;
  const [, message, hint] = construct;
  return syntaxError(first, message, { hint });
}
