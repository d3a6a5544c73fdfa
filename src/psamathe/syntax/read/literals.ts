import type { Expression, ExpressionOf } from "../ast.ts";
import { fix, replace, syntaxError } from "../syntax-error.ts";
import { child, type Node } from "./node.ts";
import type { Reading } from "./reading.ts";

const ESCAPES: ReadonlyMap<string, string> = new Map([
  ['\\"', '"'],
  ["\\\\", "\\"],
  ["\\n", "\n"],
  ["\\t", "\t"],
]);

export function readHex(node: Node): Expression {
  const digits = child(node, 0).text.slice("0x".length).replaceAll("_", "");
  return { kind: "hex", digits, span: node.span };
}

export function readString(node: Node, reading: Reading): ExpressionOf<"string"> {
  const { span } = node;
  const content = child(node, 0).text.slice(1, -1);
  let isReported = false;
  const value = content.replace(/\\[^]|\p{Surrogate}/gu, (written, offset: number) => {
    const meaning = ESCAPES.get(written);
    if (meaning !== undefined) return meaning;
    if (!isReported)
      reportBadCharacter(
        written,
        Math.min(span.from + 1 + offset, span.to - written.length),
        reading,
      );
    isReported = true;
    return "\ufffd";
  });
  return { kind: "string", value, span };
}

function reportBadCharacter(written: string, from: number, reading: Reading): void {
  const span = { from, to: from + written.length };
  if (!written.startsWith("\\")) {
    reading.report(syntaxError(span, "This string holds half of a Unicode character."));
  } else if (written === "\\'") {
    reading.report(
      syntaxError(span, "A `'` needs no backslash in a string.", {
        fix: fix("Remove the backslash", replace(span, "'")),
      }),
    );
  } else {
    reading.report(
      syntaxError(span, `\`${written}\` is not an escape.`, {
        hint:
          written === "\\x"
            ? 'A byte stands outside the string, in hex: `packed(0x19, "Ethereum Signed Message:\\n32", digest)`.'
            : 'The escapes are `\\"`, `\\\\`, `\\n` and `\\t`. Write any other character as it is.',
      }),
    );
  }
}
