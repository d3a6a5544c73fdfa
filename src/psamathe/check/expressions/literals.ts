import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { SourceLocation } from "../../../text/span.ts";
import { collectionOf, isAssetSlot, underlying } from "../../core/type-facts.ts";
import { ADDRESS, BOOL, MAX_NAT, NAT, STRING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { hexLength, numberTooLarge, typeUnclear } from "../problems/mismatches.ts";
import { EMPTY } from "../state/holding.ts";
import { failed, valueOf } from "./checked.ts";
import type { Checked } from "./checked.ts";

const ADDRESS_DIGITS = 40;

type Literal = Ast.ExpressionOf<"number" | "hex" | "string" | "bool" | "emptyval">;

/** Whether its type depends on what is expected of it. */
export function takesTypeFromContext(node: Ast.Expression): boolean {
  switch (node.kind) {
    case "hex":
    case "string":
    case "emptyval":
      return true;
    case "list":
    case "set":
      return !(node.kind === "list" && node.element) && node.items.every(takesTypeFromContext);
    case "record":
      return node.fields.some(({ value }) => takesTypeFromContext(value));
    case "invalid":
    case "number":
    case "bool":
    case "name":
    case "member":
    case "index":
    case "call":
    case "new":
    case "yields":
    case "not":
    case "total":
    case "binary":
    case "in":
    case "if":
    case "let":
    case "lambda":
      return false;
  }
}

export function inferLiteral(cx: Context, node: Literal, hint: Type | undefined): Checked {
  const { span } = node;
  const wanted = hint && underlying(hint);
  switch (node.kind) {
    case "number":
      return numberLiteral(cx, node.value, span);
    case "bool":
      return literal(node.value, BOOL, span);
    case "string":
      return wanted?.kind === "bytes"
        ? literal(`0x${bytesToHex(utf8ToBytes(node.value))}`, wanted, span)
        : literal(node.value, STRING, span);
    case "hex":
      return hexLiteral(cx, node.digits.toLowerCase(), wanted, span);
    case "emptyval":
      return emptyValue(cx, hint, span);
  }
}

export function literal(
  value: bigint | boolean | string,
  type: Type,
  span: SourceLocation,
): Checked {
  return valueOf({ kind: "literal", value, type, span });
}

export function numberLiteral(cx: Context, value: bigint, span: SourceLocation): Checked {
  if (value <= MAX_NAT)
    return {
      ...valueOf({ kind: "literal", value, written: cx.checker.textOf(span), type: NAT, span }),
      holding: { quantity: value > 0n ? "nonempty" : "empty" },
    };
  cx.report(numberTooLarge(span));
  return failed(span);
}

export function emptyValue(cx: Context, type: Type | undefined, span: SourceLocation): Checked {
  // A dry run that found no type for a neighbour has reported nothing.
  if (type && (type.kind !== "unknown" || cx.checker.hasFailed))
    return {
      core: { kind: "empty", type: isAssetSlot(type) ? collectionOf("option", type) : type, span },
      type,
      holding: EMPTY,
    };
  cx.report(typeUnclear(span));
  return failed(span);
}

function hexLiteral(
  cx: Context,
  digits: string,
  wanted: Type | undefined,
  span: SourceLocation,
): Checked {
  const sized = (type: Type, length: number, isRight: boolean, rule: number | "even"): Checked => {
    if (isRight)
      return literal(
        `0x${digits.padStart(length, "0").slice(-length || digits.length)}`,
        type,
        span,
      );
    cx.report(hexLength(span, digits.length, type, rule));
    return failed(span);
  };
  if (wanted?.kind === "address" || wanted?.kind === "interface")
    return sized(ADDRESS, ADDRESS_DIGITS, digits.length <= ADDRESS_DIGITS, ADDRESS_DIGITS);
  if (wanted?.kind === "fixedBytes") {
    const length = wanted.size * 2;
    return sized(wanted, length, digits.length === length || /^0*$/.test(digits), length);
  }
  if (wanted?.kind === "bytes")
    return sized(wanted, digits.length, digits.length % 2 === 0, "even");
  return numberLiteral(cx, BigInt(`0x0${digits}`), span);
}
