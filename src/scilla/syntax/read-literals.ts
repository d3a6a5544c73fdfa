import { hexToBytes } from "@noble/hashes/utils.js";
import { printable } from "../../text/printable.ts";
import { quoted } from "../../text/words.ts";
import { syntaxError } from "../problems.ts";
import { fits, illegalCharacter, integerKind } from "../types/primitives.ts";
import type { Literal } from "./ast.ts";
import { child, type Node } from "./node.ts";
import { readMapParts } from "./read-types.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\",
  '"': '"',
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

export function readLiteral(node: Node): Literal {
  const { kind, span, text } = node;
  if (kind === "Hex") return { kind: "bytes", span, value: hexToBytes(text.slice(2)) };
  if (kind === "String") return { kind: "string", span, value: readString(node) };
  return kind === "EmptyMap" ? { kind: "emptyMap", span, ...readMapParts(node) } : readNumber(node);
}

function readString({ text, span }: Node): string {
  const at = (index: number, length: number): Node["span"] => ({
    from: span.from + index,
    to: span.from + index + length,
  });
  const illegal = illegalCharacter(text);
  if (illegal)
    throw syntaxError(
      at(text.indexOf(illegal), illegal.length),
      `A string can hold only ASCII text, and not ${quoted(printable(illegal))}.`,
    );
  return text.slice(1, -1).replace(/\\([^])/g, (escape: string, letter: string, index: number) => {
    const meaning = ESCAPES[letter];
    if (meaning === undefined)
      throw syntaxError(at(index + 1, 2), `There is no escape ${quoted(printable(escape))}.`);
    return meaning;
  });
}

function readNumber(node: Node): Literal {
  const { span } = node;
  const [type, digits] = [child(node, 0).text, child(node, 1).text];
  if (type === "String") return { kind: "string", span, value: digits };
  const value = BigInt(digits);
  const range = integerKind(type);
  if (type === "BNum") {
    if (digits.startsWith("-")) throw syntaxError(span, "A block number cannot be negative.");
  } else if (!range) {
    throw syntaxError(
      span,
      `${quoted(type)} is not a type of numbers.`,
      "A constructor takes only variables, so name the number with `let` first.",
    );
  } else if (!fits(type, value)) {
    throw syntaxError(
      span,
      `\`${type}\` goes from ${range.least} to ${range.most}, so it cannot be ${quoted(digits)}.`,
    );
  }
  return { kind: "number", span, type, value };
}
