import { isAssignable } from "../types/assignable.ts";
import {
  BNUM,
  BOOL,
  BYSTR,
  bytesOf,
  listOf,
  NAT,
  optionOf,
  pairOf,
  STRING,
  UINT32,
} from "../types/built-in.ts";
import { byteLength, integerKind, WIDTHS } from "../types/primitives.ts";
import { primitive, UNKNOWN, type MapType, type Type } from "../types/types.ts";
import { HASHABLE, forbiddenPartOf } from "../types/uses.ts";
import { printType } from "../types/print-type.ts";

export interface BuiltinType {
  readonly arity: number;
  /** Completes "It takes …". */
  readonly takes: string;
  /** Nothing if the arguments fit no overload. */
  readonly result: (args: readonly Type[]) => Type | undefined;
}

/** An address counts as a `ByStr20`. Other types that are not primitive have no name. */
function nameOf(type: Type = UNKNOWN): string {
  return type.kind === "address" ? "ByStr20" : type.kind === "primitive" ? type.name : "";
}

const isInteger = (name: string): boolean => integerKind(name) !== undefined;
const isUnsigned = (name: string): boolean => integerKind(name)?.least === 0n;
const isSized = (name: string): boolean => byteLength(name) !== undefined;
const isBytes = (name: string): boolean => name === "ByStr" || isSized(name);
const isUnsized = (name: string): boolean => name === "String" || name === "ByStr";

/** For builtins on primitive types. `result` takes one name for each argument. */
function on(takes: string, result: (...names: string[]) => Type | false): BuiltinType {
  return {
    arity: result.length,
    takes,
    result: (args) => result(...args.map(nameOf)) || undefined,
  };
}

function fixed(parameters: readonly Type[], result: Type): BuiltinType {
  return {
    arity: parameters.length,
    takes: parameters.map((each) => `\`${printType(each)}\``).join(", "),
    result: (args) =>
      parameters.every((each, at) => isAssignable(each, args[at] ?? UNKNOWN)) ? result : undefined,
  };
}

/** The arguments are a map, then a key, then a value. */
function onMap(arity: number, result: (map: MapType) => Type): BuiltinType {
  return {
    arity,
    takes:
      ["a map", "a map and a key for it", "a map, and a key and a value for it"][arity - 1] ?? "",
    result: ([map, key = UNKNOWN, value = UNKNOWN]) =>
      map?.kind === "map" && isAssignable(map.key, key) && isAssignable(map.value, value)
        ? result(map)
        : undefined,
  };
}

function hash(length: number): BuiltinType {
  return {
    arity: 1,
    takes: "a value without functions or type variables in its type",
    result: ([value = UNKNOWN]) => (forbiddenPartOf(value, HASHABLE) ? undefined : bytesOf(length)),
  };
}

const ARITHMETIC = on(
  "two integers of one type",
  (a, b) => isInteger(a) && a === b && primitive(a),
);
const G1 = pairOf(bytesOf(32), bytesOf(32));
const G2 = pairOf(bytesOf(64), bytesOf(64));
const VERIFY = fixed([bytesOf(33), BYSTR, bytesOf(64)], BOOL);

const CONVERSIONS = WIDTHS.flatMap((bits): [string, BuiltinType][] => {
  const tryTo = (type: string, from: string): Type | false =>
    (isInteger(from) || from === "String") && optionOf(primitive(type));
  return [
    [`to_int${bits}`, on("an integer or a string", (a) => tryTo(`Int${bits}`, a))],
    [
      `to_uint${bits}`,
      on(`an integer, a string, or a \`ByStrN\` of at most ${bits / 8} bytes`, (a) =>
        (byteLength(a) ?? Infinity) <= bits / 8
          ? primitive(`Uint${bits}`)
          : tryTo(`Uint${bits}`, a),
      ),
    ],
  ];
});

const BUILTINS = new Map<string, BuiltinType>([
  ...CONVERSIONS,
  ...Object.entries({
    eq: on(
      "two integers, strings, block numbers or byte strings of one type",
      (a, b) => a === b && (isInteger(a) || isBytes(a) || a === "String" || a === "BNum") && BOOL,
    ),
    lt: on("two integers of one type", (a, b) => isInteger(a) && a === b && BOOL),
    add: ARITHMETIC,
    sub: ARITHMETIC,
    mul: ARITHMETIC,
    div: ARITHMETIC,
    rem: ARITHMETIC,
    pow: on("an integer and a `Uint32`", (a, b) => isInteger(a) && b === "Uint32" && primitive(a)),
    isqrt: on("an unsigned integer", (a) => isUnsigned(a) && primitive(a)),
    to_nat: fixed([UINT32], NAT),
    concat: on("two of `String`, two of `ByStr`, or two of `ByStrN`", (a, b) => {
      const length = (byteLength(a) ?? NaN) + (byteLength(b) ?? NaN);
      return Number.isNaN(length) ? isUnsized(a) && a === b && primitive(a) : bytesOf(length);
    }),
    substr: on(
      "a `String` or `ByStr`, and two of `Uint32`",
      (a, start, length) =>
        isUnsized(a) && start === "Uint32" && length === "Uint32" && primitive(a),
    ),
    strlen: on("a `String` or `ByStr`", (a) => isUnsized(a) && UINT32),
    strrev: on("a string or bytes", (a) => (isBytes(a) || a === "String") && primitive(a)),
    to_string: on("an integer or bytes", (a) => (isInteger(a) || isBytes(a)) && STRING),
    to_ascii: on("bytes", (a) => isBytes(a) && STRING),
    to_bystr: on("a `ByStrN`", (a) => isSized(a) && BYSTR),
    blt: fixed([BNUM, BNUM], BOOL),
    badd: on("a `BNum` and an unsigned integer", (a, b) => a === "BNum" && isUnsigned(b) && BNUM),
    bsub: fixed([BNUM, BNUM], primitive("Int256")),
    put: onMap(3, (map) => map),
    remove: onMap(2, (map) => map),
    get: onMap(2, ({ value }) => optionOf(value)),
    contains: onMap(2, () => BOOL),
    size: onMap(1, () => UINT32),
    to_list: onMap(1, ({ key, value }) => listOf(pairOf(key, value))),
    sha256hash: hash(32),
    keccak256hash: hash(32),
    ripemd160hash: hash(20),
    schnorr_verify: VERIFY,
    ecdsa_verify: VERIFY,
    ecdsa_recover_pk: fixed([BYSTR, bytesOf(64), UINT32], bytesOf(65)),
    schnorr_get_address: fixed([bytesOf(33)], bytesOf(20)),
    alt_bn128_G1_add: fixed([G1, G1], optionOf(G1)),
    alt_bn128_G1_mul: fixed([G1, bytesOf(32)], optionOf(G1)),
    alt_bn128_G1_neg: fixed([G1], optionOf(G1)),
    alt_bn128_pairing_product: fixed([listOf(pairOf(G1, G2))], optionOf(BOOL)),
    bech32_to_bystr20: fixed([STRING, STRING], optionOf(bytesOf(20))),
    bystr20_to_bech32: fixed([STRING, bytesOf(20)], optionOf(STRING)),
  }),
]);

export const BUILTIN_NAMES: readonly string[] = [...BUILTINS.keys()];

/** The N of the builtin `to_bystrN`. */
export function targetLength(builtin: string): number | undefined {
  return byteLength(builtin.replace(/^to_bystr/, "ByStr"));
}

export function builtinType(name: string): BuiltinType | undefined {
  const length = targetLength(name);
  if (length === undefined) return BUILTINS.get(name);
  return on(`a \`ByStr\`, or an unsigned integer of ${8 * length} bits`, (a) =>
    a === "ByStr" ? optionOf(bytesOf(length)) : a === `Uint${8 * length}` && bytesOf(length),
  );
}
