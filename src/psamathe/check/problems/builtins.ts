// A built-in function that gets a value which it does not work on.
import type { SourceLocation } from "../../../text/span.ts";
import { underlying, valueCountOf } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import type { Type } from "../../core/types.ts";
import { mismatch } from "./mismatches.ts";
import { error, quoted, warning, wrapping } from "./problem.ts";
import type { Problem } from "./problem.ts";

export function needsValues(span: SourceLocation, name: string): Problem {
  return mismatch(span, `\`${name}\` needs at least one value.`);
}

export function mapEncoded(span: SourceLocation, name: string): Problem {
  const verb = name === "encode" ? "encoded" : "hashed";
  return error("bad-type", span, `A map or linking cannot be ${verb}.`, {
    hint: "Its entries have no fixed order. Take the values that matter, or a list of them.",
  });
}

export function notPackable(span: SourceLocation, type: Type): Problem {
  return mismatch(
    span,
    `\`packed\` takes no records or collections, and ${quoted(type)} ${type.kind === "parameter" ? "may be" : "is"} one.`,
    "Pass its parts one by one, or use `encode`.",
  );
}

export function notHashable(span: SourceLocation, name: string, type: Type): Problem {
  return mismatch(
    span,
    `\`${name}\` takes bytes or a string, but this is ${quoted(type)}.`,
    `Turn values into bytes first: \`${name}(packed(a, b))\` or \`${name}(encode(a, b))\`.`,
  );
}

/** `joined` is what the other arguments are, if that is settled. */
export function notJoinable(span: SourceLocation, type: Type, joined: Type | undefined): Problem {
  const base = underlying(type).kind;
  const conversion =
    base === "number" && joined?.kind !== "bytes"
      ? "string"
      : base === "string"
        ? "bytes"
        : undefined;
  return error(
    "type-mismatch",
    span,
    `\`concat\` joins ${joined ? (joined.kind === "bytes" ? "bytes here" : "strings here") : "strings or bytes"}, but this is ${quoted(type)}.`,
    conversion
      ? { fix: wrapping(`Convert it with \`${conversion}(…)\``, span, conversion) }
      : { hint: "`packed(…)` joins values of different types into bytes." },
  );
}

export function noConversion(span: SourceLocation, from: Type, to: Type): Problem {
  return mismatch(
    span,
    `There is no conversion from ${quoted(from)} to ${quoted(to)}.`,
    wayRound(underlying(from), to),
  );
}

function wayRound(from: Type, to: Type): string {
  if (to.kind === "bytes") return "`packed(…)` and `encode(…)` turn any value into bytes.";
  if (from.kind === "bool")
    return `Write \`if … then ${to.kind === "string" ? '"yes" else "no"' : "1 else 0"}\`.`;
  if (to.kind === "string")
    return "Only a number converts to a string: `string(n)` gives its digits.";
  if (from.kind === "fixedBytes" && to.kind === "fixedBytes" && from.size !== to.size) {
    const shift = `${from.size > to.size ? "/" : "*"} 2 ** ${8 * Math.abs(from.size - to.size)}`;
    return `To keep the first bytes first, as Solidity does, write \`${typeName(to)}(nat(…) ${shift})\`.`;
  }
  if (from.kind === "fixedBytes" && to.kind === "address" && from.size > 20)
    return "To keep the last 20 bytes, write `address(nat(…) % 2 ** 160)`.";
  if (["enum", "address", "fixedBytes"].includes(from.kind))
    return `Go through a number: \`${typeName(to)}(nat(…))\`.`;
  return "Numbers convert to and from addresses, enums and `bytes1` to `bytes32`. For a short stand-in for text or bytes, use `hash(…)`.";
}

export function noSuchValue(span: SourceLocation, value: bigint, type: Type): Problem {
  return warning(
    "always-fails",
    span,
    `${value} does not fit in ${quoted(type)}, so this always fails.`,
    { hint: `The most that converts to it is ${valueCountOf(type) - 1n}.` },
  );
}
