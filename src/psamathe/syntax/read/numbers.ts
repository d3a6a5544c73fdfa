import type { Node } from "./node.ts";
import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import { child } from "../../../text/syntax-node.ts";
import type { Expression } from "../ast.ts";
import { syntaxError } from "../syntax-error.ts";
import type { Reading } from "./reading.ts";

const WEI: ReadonlyMap<string, bigint> = new Map([
  ["wei", 1n],
  ["gwei", 10n ** 9n],
  ["ether", 10n ** 18n],
]);

/** Each unit has a plural too. */
const SECONDS: ReadonlyMap<string, bigint> = new Map([
  ["second", 1n],
  ["minute", 60n],
  ["hour", 3600n],
  ["day", 86_400n],
  ["week", 604_800n],
]);

export function isUnit(word: string): boolean {
  return WEI.has(word) || SECONDS.has(word.replace(/s$/, ""));
}

/** A shift by more digits makes any number but 0 too large, so it is not worked out. */
const LONGEST_SHIFT = 100;

export function readNumber(node: Node, reading: Reading): Expression {
  const { span } = node;
  const [number, unit] = [child(node, 0), node.children[1]];
  const [, whole = "", fraction = "", exponent] =
    /^(\d+)\.?(\d*)(?:e(\d+))?$/i.exec(number.text.replaceAll("_", "")) ?? [];
  const seconds = unit && SECONDS.get(unit.text.replace(/s$/, ""));
  if (unit && seconds && /[\r\n]/.test(reading.text.slice(number.span.to, unit.span.from))) {
    reading.report(syntaxError(unit.span, "A unit stands on the same line as its number."));
    return { kind: "invalid", span };
  }
  const shift = Math.min(Number(exponent ?? 0) - fraction.length, LONGEST_SHIFT);
  const scaled = BigInt(whole + fraction) * (seconds ?? WEI.get(unit?.text ?? "") ?? 1n);
  const scale = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return { kind: "number", value: scaled * scale, span };
  if (scaled % scale === 0n && (unit || exponent))
    return { kind: "number", value: scaled / scale, span };
  reading.report(notWhole(span, unit && (seconds ? "seconds" : "wei")));
  return { kind: "invalid", span };
}

function notWhole(span: Span, smallest: "seconds" | "wei" | undefined): Diagnostic {
  if (!smallest)
    return syntaxError(span, "Numbers are whole: there are no fractions.", {
      hint: "Count in a smaller unit. A point needs a unit or an exponent, as in `2.5 ether` or `2.5e3`.",
    });
  return syntaxError(span, `This is not a whole number of ${smallest}.`, {
    hint:
      smallest === "wei"
        ? "A wei is the smallest amount of ether: 1 ether has 18 decimals, and 1 gwei has 9."
        : "Time is counted in seconds.",
  });
}
