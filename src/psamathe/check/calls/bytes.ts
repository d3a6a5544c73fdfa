// The built-in functions that join, encode and hash values.
import type { Expression } from "../../core/program.ts";
import { isScalar, someType, underlying } from "../../core/type-facts.ts";
import { BYTES, BYTES32, STRING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { failed, valueOf } from "../expressions/checked.ts";
import type { Checked, Demand } from "../expressions/checked.ts";
import { convert } from "../expressions/coerce.ts";
import { read } from "../expressions/infer.ts";
import {
  mapEncoded,
  needsValues,
  notHashable,
  notJoinable,
  notPackable,
} from "../problems/builtins.ts";
import { hashesEncoding } from "../problems/surprises.ts";
import { plainBase } from "../types/conversion.ts";
import { hasArgumentCount } from "./arguments.ts";

type Call = Ast.ExpressionOf<"call">;

export function inferEncoding(
  cx: Context,
  { callee, args, span }: Call,
  name: "encode" | "keccak256",
): Checked {
  const values = args.map((arg) => read(cx, arg).core);
  const withMap = values.find(({ type }) => someType(type, ({ kind }) => kind === "map"));
  if (withMap) cx.report(mapEncoded(withMap.span, name));
  if (args.length === 0) cx.report(needsValues(span, name));
  const [first] = values;
  if (name === "keccak256" && values.length === 1 && first?.type.kind === "bytes")
    cx.report(hashesEncoding(callee.span, args[0]?.span ?? first.span));
  const type = name === "encode" ? BYTES : BYTES32;
  return valueOf({ kind: "builtin", name, args: values, type, span });
}

export function inferPacked(cx: Context, { args, span }: Call): Checked {
  const values = args.map((arg) => readAsBytes(cx, arg));
  const compound = values.find(({ type }) => !isScalar(type) || type.kind === "parameter");
  if (compound) cx.report(notPackable(compound.span, compound.type));
  if (args.length === 0) cx.report(needsValues(span, "packed"));
  return valueOf({ kind: "builtin", name: "packed", args: values, type: BYTES, span });
}

export function inferHash(
  cx: Context,
  node: Call,
  callee: Ast.Name,
  name: "hash" | "sha256",
): Checked {
  const [arg] = node.args;
  if (!hasArgumentCount(cx, node, callee, 1) || !arg) return failed(node.span);
  const value = readAsBytes(cx, arg);
  if (!joinedType(value.type)) cx.report(notHashable(arg.span, name, value.type));
  return valueOf({ kind: "builtin", name, args: [value], type: BYTES32, span: node.span });
}

/** A string literal is bytes among bytes, so the other arguments decide. */
export function inferConcat(cx: Context, { args, span }: Call, { hint }: Demand): Checked {
  if (args.length === 0) cx.report(needsValues(span, "concat"));
  const others = args.map((arg) => (arg.kind === "string" ? undefined : readAsBytes(cx, arg)));
  const kinds = others.flatMap((value) => (value ? [joinedType(value.type)] : []));
  const wantsBytes =
    kinds.length === 0 ? hint && underlying(hint).kind === "bytes" : kinds.includes(BYTES);
  const type = wantsBytes ? BYTES : STRING;
  const values = args.map((arg, index) => others[index] ?? read(cx, arg, type).core);
  const isSettled = values.some((value) => joinedType(value.type) === type);
  const odd = values.find((value) => joinedType(value.type) !== type);
  if (odd) cx.report(notJoinable(odd.span, odd.type, isSettled ? type : undefined));
  return valueOf({ kind: "builtin", name: "concat", args: values, type, span });
}

function joinedType({ kind }: Type): Type | undefined {
  if (kind === "string") return STRING;
  return kind === "bytes" || kind === "fixedBytes" ? BYTES : undefined;
}

/** Reads a value without the names around its type. Hex stands for its bytes here, and not for a number. */
function readAsBytes(cx: Context, node: Ast.Expression): Expression {
  const { core, type } = read(cx, node, isHex(node) ? BYTES : undefined);
  return isScalar(type) ? convert(cx, core, plainBase(type)) : core;
}

function isHex(node: Ast.Expression): boolean {
  if (node.kind === "if") return isHex(node.whenTrue) || isHex(node.whenFalse);
  return node.kind === "let" ? isHex(node.body) : node.kind === "hex";
}
