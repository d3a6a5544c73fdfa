import type { Expression, ExpressionOf } from "../../core/program.ts";
import { NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import { probe } from "../probes.ts";
import { storedBits } from "../state/packing.ts";
import { READS, ZERO, binary, call, operand, sol, withEffect } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { extremum } from "../values/arithmetic.ts";
import { lengthOf } from "../values/arrays.ts";
import { decimalDigits, fromNumber } from "../values/casts.ts";
import { asBytes } from "../values/convert.ts";
import { isText, localType, pin } from "../values/memory-type.ts";
import { signer } from "../values/signer.ts";
import { mulDiv, squareRoot } from "../values/wide-arithmetic.ts";
import { codeSize } from "./expression.ts";
import { lowerOperands } from "./operands.ts";
import type { Scope } from "./scope.ts";

export function lowerBuiltin(scope: Scope, node: ExpressionOf<"builtin">): Code {
  const { name, args, type, span } = node;
  const codes = lowerOperands(scope, args);
  const [first = ZERO] = codes;
  const from = args[0]?.type ?? NAT;
  const failing = (make: (codes: readonly Code[]) => Code): Code => {
    if (!scope.file.isTraced) return make(codes);
    // The helper's error is shared, so a probe has to tell the place.
    const pinned = args.map((arg, index) => pin(scope, "value", arg.type, codes[index] ?? ZERO));
    probe(scope, () => ({ kind: "mark", span }));
    return pin(scope, "result", type, make(pinned));
  };
  switch (name) {
    case "min":
    case "max":
      return extremum(scope, name, codes);
    case "sqrt":
      return squareRoot(scope, first);
    case "mulDiv":
      return failing((numbers) => mulDiv(scope, numbers));
    case "toNumber":
      return call(`uint${storedBits(from)}`, [first]);
    case "fromNumber":
      return failing(([number = ZERO]) => fromNumber(scope, number, type));
    case "decimal":
      return decimalDigits(scope, first);
    case "utf8":
      return asBytes(first, from);
    case "byteLength":
      return lengthOf(asBytes(first, from));
    case "concat":
      return joinAll(scope, `${type.kind}.concat`, type, codes);
    case "packed":
      return joinAll(
        scope,
        "abi.encodePacked",
        type,
        args.map((arg, index) => inFullWidth(arg, codes[index] ?? ZERO)),
      );
    case "encode":
      return call("abi.encode", codes);
    case "keccak256":
      return call("keccak256", [call("abi.encode", codes)]);
    case "hash":
    case "sha256":
      return call(name === "hash" ? "keccak256" : name, [
        isText(from) ? asBytes(first, from) : call("bytes.concat", [first]),
      ]);
    case "signer":
      return failing((values) => signer(scope, values));
    case "isContract":
      return binary(codeSize(first), "!=", ZERO);
    case "balance":
      return withEffect(sol`${operand(first)}.balance`, READS);
    case "blockhash":
      return withEffect(call("blockhash", [first]), READS);
  }
}

/** solc packs a number by its own type, and that of a literal or a narrowed field is not the program's. */
function inFullWidth({ kind, type }: Expression, code: Code): Code {
  if (type.kind !== "number") return code;
  const width = `uint${type.bits}`;
  return code.local?.type === width || kind === "environment" ? code : call(width, [code]);
}

/** More values than this could overflow the stack of the code that solc writes to join them. */
const MOST_JOINED = 6;

function joinAll(scope: Scope, callee: string, type: Type, codes: readonly Code[]): Code {
  if (codes.length <= MOST_JOINED) return call(callee, codes);
  const joined = scope.declare(
    "joined",
    localType(scope.file, type),
    call(callee, codes.slice(0, MOST_JOINED)),
  );
  for (let next = MOST_JOINED; next < codes.length; next += MOST_JOINED - 1)
    scope.assign(joined, call(callee, [joined, ...codes.slice(next, next + MOST_JOINED - 1)]));
  return { ...joined, isStable: true };
}
