import { secp256k1 } from "@noble/curves/secp256k1.js";
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { keccak256, sha256 } from "viem";
import { calculate, numberAs } from "../core/numbers.ts";
import type { ExpressionOf } from "../core/program.ts";
import { underlying, valueCountOf } from "../core/type-facts.ts";
import { ADDRESS_BYTES, NAT } from "../core/types.ts";
import { REMEMBERED_BLOCKS, hashOfBlock } from "../report/block.ts";
import { HIGHEST_S, SIGNATURE_BYTES } from "../report/signature.ts";
import type { Typed, Value } from "../report/value.ts";
import { encode } from "./abi.ts";
import type { Frame } from "./machine.ts";
import { Revert } from "./revert.ts";
import { balanceKey } from "./store-keys.ts";
import { asNumber, emptyOf, number, string } from "./values.ts";

export function runBuiltin(
  { machine }: Frame,
  node: ExpressionOf<"builtin">,
  args: readonly Typed[],
): Value {
  const { name, type } = node;
  const [a, b, c] = args.map(({ value }) => value);
  switch (name) {
    case "min":
    case "max":
      machine.observer?.compared(node, number(a), number(b));
      return number(number(a) < number(b) === (name === "min") ? a : b);
    case "sqrt":
      return squareRoot(number(a));
    case "mulDiv":
      return mulDiv(number(a), number(b), number(c));
    case "toNumber":
      return asNumber(a);
    case "fromNumber":
      if (number(a) < valueCountOf(type)) return numberAs(number(a), type);
      throw new Revert({ cause: "outOfRange", what: { type: NAT, value: number(a) }, type });
    case "decimal":
      return `${number(a)}`;
    case "byteLength":
      return BigInt(packed(args).length);
    case "concat":
    case "utf8":
    case "packed":
      if (type.kind === "string") return args.map(({ value }) => string(value)).join("");
      return `0x${bytesToHex(packed(args))}`;
    case "encode":
      return encode(args);
    case "keccak256":
      return keccak256(encode(args));
    case "hash":
      return keccak256(packed(args));
    case "sha256":
      return sha256(packed(args));
    case "signer":
      machine.observer?.wantsSignatureOf(string(a));
      return signer(hexToBytes(string(a).slice(2)), hexToBytes(string(b).slice(2)));
    case "isContract":
      return machine.code.has(string(a));
    case "balance":
      return machine.add(balanceKey(string(a)));
    case "blockhash": {
      const age = BigInt(machine.clock.block) - number(a);
      if (age < 1n || age > REMEMBERED_BLOCKS) return emptyOf(type);
      return `0x${bytesToHex(hashOfBlock(number(a)))}`;
    }
  }
}

/** Newton's method, from above. */
function squareRoot(square: bigint): bigint {
  let root = 1n << BigInt(Math.ceil(square.toString(2).length / 2));
  while (root * root > square) root = (root + square / root) / 2n;
  return root;
}

function mulDiv(a: bigint, b: bigint, c: bigint): bigint {
  const result = calculate("/", a * b, c);
  if (result !== undefined) return result;
  const typed = (value: bigint): Typed => ({ type: NAT, value });
  throw new Revert({ cause: "mulDiv", left: typed(a), right: typed(b), divisor: typed(c) });
}

/** Each scalar in as many bytes as its type has, one after another. */
function packed(values: readonly Typed[]): Uint8Array {
  return concatBytes(
    ...values.map(({ type, value }) => {
      const base = underlying(type);
      if (base.kind === "string") return utf8ToBytes(string(value));
      if (typeof value === "string") return hexToBytes(value.slice(2));
      const digits = base.kind === "number" ? base.bits / 4 : 2;
      const whole = typeof value === "boolean" ? BigInt(value) : number(value);
      return hexToBytes(whole.toString(16).padStart(digits, "0"));
    }),
  );
}

function signer(digest: Uint8Array, signature: Uint8Array): string {
  if (signature.length !== SIGNATURE_BYTES)
    throw new Revert({
      cause: "signatureLength",
      found: { type: NAT, value: BigInt(signature.length) },
    });
  const key = publicKeyOf(digest, signature);
  if (!key) throw new Revert({ cause: "badSignature" });
  return `0x${keccak256(key.subarray(1)).slice(-2 * ADDRESS_BYTES)}`;
}

function publicKeyOf(digest: Uint8Array, signature: Uint8Array): Uint8Array | undefined {
  const v = signature.at(-1);
  if (v !== 27 && v !== 28) return undefined;
  try {
    const parsed = secp256k1.Signature.fromBytes(signature.subarray(0, -1), "compact");
    if (parsed.s > HIGHEST_S) return undefined;
    return parsed
      .addRecoveryBit(v - 27)
      .recoverPublicKey(digest)
      .toBytes(false);
  } catch {
    // `r` or `s` is out of range, or names no point of the curve.
    return undefined;
  }
}
