import { typeName } from "../core/type-name.ts";
import type { Entity } from "./entity.ts";

function routine(name: string, parameters: readonly string[], doc: string): Entity {
  const code = `${name}(${parameters.join(", ")})`;
  return { key: name, name, kind: "routine", code, parameters, doc };
}

export const BUILTIN_ROUTINES: readonly Entity[] = [
  routine("copy", ["value"], "Plain data that equals the value, which stays where it is."),
  routine("demote", ["value"], "Plain data that equals the value, which stays where it is."),
  routine("single", ["element"], "A list of one element."),
  routine("some", ["element"], "An option that holds the element."),
  routine("min", ["a", "b"], "The lesser of two numbers."),
  routine("max", ["a", "b"], "The greater of two numbers."),
  routine("length", ["value"], "How many elements, entries or bytes it has."),
  routine("keccak256", ["value", "…"], "The hash of the arguments, encoded as by `abi.encode`."),
  routine("isContract", ["account"], "Whether there is code at the address."),
  routine("sqrt", ["n"], "The square root, rounded down."),
  routine("mulDiv", ["a", "b", "c"], "`a * b / c`, rounded down. `a * b` may exceed 256 bits."),
  routine("concat", ["part", "…"], "Strings joined, or bytes joined."),
  routine("encode", ["value", "…"], "The arguments as `bytes`, as by Solidity's `abi.encode`."),
  routine(
    "packed",
    ["value", "…"],
    "The arguments as `bytes` without padding, as by Solidity's `abi.encodePacked`.",
  ),
  routine("hash", ["data"], "The Keccak-256 hash of bytes or a string, as they are."),
  routine("sha256", ["data"], "The SHA-256 hash of bytes or a string, as they are."),
  routine(
    "signer",
    ["digest", "signature"],
    "The account that made this 65-byte signature. It fails on a malformed one.",
  ),
  routine(
    "blockhash",
    ["number"],
    "The hash of one of the 256 blocks before this one, and zero for any other.",
  ),
  routine(
    "call",
    ["to", "data"],
    "A raw call, which gives the `bytes` that come back. It fails if the callee does. Ether and tokens can flow into it.",
  ),
];

export const LIST_ROUTINES: readonly Entity[] = [
  routine(
    "at",
    ["position"],
    "The element at a position, counted from 0. It fails beyond the end. A flow from it takes that element out of the list.",
  ),
];

/** A type's name as a function, if the type has that use. */
export function conversionTo({ name, type }: Entity): Entity | undefined {
  const from = (parameter: string, doc: string): Entity => routine(name, [parameter], doc);
  if (type?.kind === "enum")
    return from("number", "The case with this number, counted from 0. It fails if there is none.");
  if (!type || typeName(type) !== name) return undefined;
  if (type.kind === "number")
    return from(
      "value",
      "A number, `bytesN`, address or case as this type of number. It fails if it does not fit.",
    );
  if (type.kind === "address" || type.kind === "fixedBytes")
    return from("number", `A number as \`${name}\`. It fails if it does not fit.`);
  if (type.kind === "bytes") return from("text", "The UTF-8 of a string.");
  return type.kind === "string" ? from("number", "A number's decimal digits.") : undefined;
}

export const LINKING_ROUTINES: readonly Entity[] = [
  routine("hasOwner", ["value"], "Whether the value is under some key."),
  routine("ownerOf", ["value"], "The key that the value is under. It fails if there is none."),
];

/** By the way in which they are written. */
export const BUILTIN_VALUES: ReadonlyMap<string, string> = new Map([
  ["msg.sender", "The account or contract that made this call."],
  ["msg.value", "The ether that came with this call. A routine that uses it must move all of it."],
  ["block.timestamp", "The time of this block, in seconds since 1970."],
  ["block.number", "The number of this block."],
  ["block.chainid", "The number that tells this chain from others."],
  ["this.address", "The address of this contract."],
  ["now", "The time of this block, in seconds since 1970."],
]);
