// Operators that other languages allow on more than we do.
import type { Slip } from "../slip.ts";

/** `written` is the operator, and `on` the sort of an operand. */
export const OPERANDS: readonly Slip[] = [
  { written: "+", on: ["text"], advice: 'Text is joined with `concat("Sum: ", string(n))`.' },
  { written: "%", on: ["text"], advice: 'Text is built with `concat("Sum: ", string(n))`.' },
  {
    written: "+",
    on: ["list", "set"],
    advice:
      "Collections are joined by a flow: `copy(ys) --> xs` adds the elements of `ys` to `xs`.",
  },
  {
    written: "-",
    on: ["list", "set"],
    advice: "Elements leave by a flow: `xs --[ x ]-> consume`.",
  },
  {
    written: "*",
    on: ["list", "text"],
    advice: "To repeat something, write a loop: `for i in 0..n { … }`.",
  },
  {
    written: "[ ]",
    on: ["text"],
    advice: "Text cannot be taken apart. Keep its parts in a list, and write `xs.at(i)`.",
  },
  {
    written: ["<", "<=", ">", ">="],
    on: ["text"],
    advice: "Text has no order. It is compared only with `=` and `!=`.",
  },
];
