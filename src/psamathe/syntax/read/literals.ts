import type { Expression } from "../ast.ts";
import { fix, replace, syntaxError } from "../syntax-error.ts";
import { child, type Node } from "./node.ts";
import type { Reading } from "./reading.ts";

const DECIMALS: ReadonlyMap<string, number> = new Map([
  ["gwei", 9],
  ["ether", 18],
]);

const ESCAPES: ReadonlyMap<string, string> = new Map([
  ['\\"', '"'],
  ["\\\\", "\\"],
  ["\\n", "\n"],
  ["\\t", "\t"],
]);

export function readNumber(node: Node, reading: Reading): Expression {
  const { span } = node;
  const unit = node.children[1]?.text;
  const [whole = "", fraction] = child(node, 0).text.replaceAll("_", "").split(".");
  const decimals = DECIMALS.get(unit ?? "") ?? 0;
  const isWhole =
    fraction === undefined || (unit !== undefined && !/[1-9]/.test(fraction.slice(decimals)));
  if (isWhole) {
    const digits = whole + (fraction ?? "").slice(0, decimals).padEnd(decimals, "0");
    return { kind: "number", value: BigInt(digits), span };
  }
  reading.report(
    unit === undefined
      ? syntaxError(span, "Numbers are whole: there are no fractions.", {
          hint: "Count in a smaller unit. Only amounts of ether have a point, as in `2.5 ether`.",
        })
      : syntaxError(span, "This is not a whole number of wei.", {
          hint: "A wei is the smallest amount of ether: 1 ether has 18 decimals, and 1 gwei has 9.",
        }),
  );
  return { kind: "invalid", span };
}

export function readHex(node: Node): Expression {
  const digits = child(node, 0).text.slice("0x".length).replaceAll("_", "");
  return { kind: "hex", digits, span: node.span };
}

export function readString(node: Node, reading: Reading): Expression {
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
        hint: 'The escapes are `\\"`, `\\\\`, `\\n` and `\\t`. Write any other character as it is.',
      }),
    );
  }
}
