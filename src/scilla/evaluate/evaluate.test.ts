import { secp256k1 } from "@noble/curves/secp256k1.js";
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { BUILTIN_NAMES } from "../check/builtin-types.ts";
import { call, listOf, mapOf, table, valueOf } from "../testing/index.ts";
import { BUILTINS } from "./builtins/run-builtin.ts";

const builtin = (name: string, ...args: string[]) => valueOf(call(`builtin ${name}`, ...args));
const unsized = (hex: string) => call("builtin to_bystr", hex);
const hexOf = (bytes: Uint8Array) => `0x${Buffer.from(bytes).toString("hex")}`;

test("every builtin that has a type can be run", () => {
  expect([...BUILTINS.keys()].toSorted()).toEqual(BUILTIN_NAMES.toSorted());
});

// `~0x01` is a ByStr.
test.each(
  table(`
  eq, "a", "a" ==> (True)
  eq, BNum 1, BNum 2 ==> (False)
  eq, ~0x01, ~0x0100 ==> (False)
  lt, Int64 -2, Int64 1 ==> (True)
  add, Uint128 340282366920938463463374607431768211454, Uint128 1 ==> (Uint128 340282366920938463463374607431768211455)
  add, Int32 2147483647, Int32 1 ==> failure
  sub, Uint32 0, Uint32 1 ==> failure
  mul, Int32 -65536, Int32 32768 ==> (Int32 -2147483648)
  mul, Int32 65536, Int32 32768 ==> failure
  div, Int32 -7, Int32 2 ==> (Int32 -3)
  div, Int32 1, Int32 0 ==> failure
  div, Int32 -2147483648, Int32 -1 ==> failure
  rem, Int32 -7, Int32 2 ==> (Int32 -1)
  rem, Int32 7, Int32 0 ==> failure
  pow, Int32 0, Uint32 0 ==> (Int32 1)
  pow, Int32 -1, Uint32 4294967295 ==> (Int32 -1)
  pow, Int32 -2, Uint32 31 ==> (Int32 -2147483648)
  pow, Uint256 2, Uint32 256 ==> failure
  pow, Uint256 2, Uint32 4294967295 ==> failure
  isqrt, Uint32 24 ==> (Uint32 4)
  isqrt, Uint32 25 ==> (Uint32 5)
  isqrt, Uint128 340282366920938463463374607431768211455 ==> (Uint128 18446744073709551615)
  to_int32, Uint32 2147483648 ==> (None)
  to_uint256, Int32 5 ==> (Some (Uint256 5))
  to_int32, "-007" ==> (Some (Int32 -7))
  to_uint32, "+1" ==> (Some (Uint32 1))
  to_uint32, "0x1" ==> (None)
  to_uint32, "" ==> (None)
  to_uint32, 0x0102 ==> (Uint32 258)
  to_uint32, 0x ==> (Uint32 0)
  to_nat, Uint32 4294967295 ==> (Nat 4294967295)
  concat, "a", "b" ==> (String "ab")
  concat, 0x01, 0x0203 ==> (ByStr3 0x010203)
  concat, ~0x, ~0xff ==> (ByStr 0xff)
  substr, "abcd", Uint32 1, Uint32 2 ==> (String "bc")
  substr, ~0x01, Uint32 1, Uint32 0 ==> (ByStr 0x)
  substr, "abcd", Uint32 3, Uint32 2 ==> failure
  strlen, ~0x0102 ==> (Uint32 2)
  strrev, "ab" ==> (String "ba")
  strrev, 0x01ff ==> (ByStr2 0xff01)
  to_string, Int32 -1 ==> (String "-1")
  to_string, 0xAB ==> (String "0xab")
  to_ascii, 0x4142 ==> (String "AB")
  to_ascii, 0x41ff ==> failure
  to_bystr2, ~0x0102 ==> (Some (ByStr2 0x0102))
  to_bystr3, ~0x0102 ==> (None)
  to_bystr4, Uint32 258 ==> (ByStr4 0x00000102)
  blt, BNum 9, BNum 10 ==> (True)
  badd, BNum 1, Uint32 4294967295 ==> (BNum 4294967296)
  bsub, BNum 1, BNum 3 ==> (Int256 -2)
  bsub, BNum ${2n ** 255n}, BNum 0 ==> failure
  keccak256hash, "" ==> (ByStr32 0xc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470)
  ripemd160hash, "abc" ==> (ByStr20 0x8eb208f7e05d987a9b044a8e98c6b087f15a0bfc)
  bystr20_to_bech32, "zil", 0x1d19918a737306218b5cbb3241fcdcbd998c3a72 ==> (Some (String "zil1r5verznnwvrzrz6uhveyrlxuhkvccwnju4aehf"))
  bystr20_to_bech32, "tzil", 0x1d19918a737306218b5cbb3241fcdcbd998c3a72 ==> (None)
  bech32_to_bystr20, "zil", "zil1r5verznnwvrzrz6uhveyrlxuhkvccwnju4aehf" ==> (Some (ByStr20 0x1d19918a737306218b5cbb3241fcdcbd998c3a72))
  bech32_to_bystr20, "zil", "zil1r5verznnwvrzrz6uhveyrlxuhkvccwnju4aehg" ==> (None)
`),
)("%s", (line, expected) => {
  const [name = "", ...args] = line.split(", ");
  const result = builtin(
    name,
    ...args.map((each) => (each.startsWith("~") ? unsized(each.slice(1)) : each)),
  );
  expect(result.replace(/^failure: .*/, "failure")).toBe(expected);
});

const MAP = mapOf("Int32 String", ["Int32 -1", '"m"'], ["Int32 2", '"x"'], ["Int32 2", '"t"']);

test("maps are values, and list their keys by their bytes", () => {
  expect(valueOf(MAP)).toBe(
    '(Map Int32 String [((Int32 -1) => (String "m")); ((Int32 2) => (String "t"))])',
  );
  expect(builtin("get", MAP, "Int32 2")).toBe('(Some (String "t"))');
  expect(builtin("contains", MAP, "Int32 3")).toBe("(False)");
  expect(builtin("size", call("builtin remove", MAP, "Int32 3"))).toBe("(Uint32 2)");
  expect(
    valueOf(
      `let m = ${MAP} in let k = Int32 2 in let less = builtin remove m k in builtin contains m k`,
    ),
  ).toBe("(True)");
  expect(builtin("size", call("builtin remove", MAP, "Int32 2"))).toBe("(Uint32 1)");
  expect(builtin("to_list", MAP)).toBe(
    '(List (Pair (Int32 2) (String "t")), (Pair (Int32 -1) (String "m")), (Nil))',
  );
  expect(builtin("to_list", mapOf("BNum Nat", ["BNum 9", "Zero"], ["BNum 10", "Zero"]))).toMatch(
    /BNum 10.*BNum 9/,
  );
});

test.each([
  ["Int32 -2", "\xff\xff\xff\xfe"],
  ["BNum 70", "70"],
  [listOf("String", '"a"'), "ConsaNil"],
  [call("Succ", "Zero"), "SuccZero"],
  ["BigEndian", "Conversions.BigEndian"],
  [mapOf("Uint32 String", ["Uint32 5", '"x"'], ["Uint32 7", '"y"']), "\0\0\0\x07y\0\0\0\x05x"],
  ["Emp String String", ""],
  ['{b : "1"; _tag : "t"; a : 0x41}', "_tag:t;a:A;b:1"],
])("hashes %s by its bytes", (value, bytes) => {
  expect(builtin("sha256hash", value)).toBe(
    `(ByStr32 0x${createHash("sha256").update(bytes, "latin1").digest("hex")})`,
  );
});

test.each([
  ["Emp (ByStr20 with end) (List (ByStr20 with library end))", "(Map ByStr20 List (ByStr20) [])"],
  [
    '{_eventname : "E"; n : Uint32 1}',
    '(Message [(_eventname : (String "E")) ; (n : (Uint32 1))])',
  ],
  ['{_eventname : "E"; m : Emp String Bool}', "failure: An entry cannot be a map."],
  ["BigEndian", "(Conversions.BigEndian)"],
  ["negb", "<closure>"],
  ["@list_foldl Bool", "<type_closure>"],
  ["@nat_fold Bool", "<closure>"],
  ["let z = Uint32 0 in tfun 'A => builtin div z z", "<type_closure>"],
  ["let a = True in let f = fun (b : Nat) => a in let a = Zero in f a", "(True)"],
  [
    `let p = ${call("Pair {Bool Nat}", "True", "Zero")} in match p with | Pair False _ => Zero | Pair x x => Succ x end`,
    "(Nat 1)",
  ],
])("%s", (text, value) => expect(valueOf(text)).toBe(value));

const LETTERS = listOf("String", '"a"', '"b"', '"c"');
const TWO = call("builtin to_nat", "Uint32 2");
const NATS = "fun (l : List Nat) => fun (n : Nat) =>";

test.each([
  [
    "@list_foldl String String",
    "fun (z : String) => fun (s : String) => builtin concat z s",
    '""',
    LETTERS,
    '(String "abc")',
  ],
  [
    "@list_foldr String String",
    "fun (s : String) => fun (z : String) => builtin concat z s",
    '""',
    LETTERS,
    '(String "cba")',
  ],
  [
    "@list_foldk String String",
    "fun (z : String) => fun (s : String) => fun (k : String -> String) => let r = k s in builtin concat r z",
    '"!"',
    LETTERS,
    '(String "cba!")',
  ],
  [
    "@list_foldk String String",
    "fun (z : String) => fun (s : String) => fun (k : String -> String) => s",
    '""',
    LETTERS,
    '(String "a")',
  ],
  [
    "@nat_fold (List Nat)",
    `${NATS} Cons {Nat} n l`,
    "Nil {Nat}",
    TWO,
    "(List (Nat 0), (Nat 1), (Nil))",
  ],
  [
    "@nat_foldk (List Nat)",
    `${NATS} fun (k : List Nat -> List Nat) => let m = Cons {Nat} n l in k m`,
    "Nil {Nat}",
    TWO,
    "(List (Nat 1), (Nat 2), (Nil))",
  ],
])("%s goes in its order", (fold, step, start, over, value) => {
  expect(valueOf(call(fold, step, start, over))).toBe(value);
});

const repeat = (count: number, type: string, start: string, body: string) =>
  call(
    `@nat_fold (${type})`,
    `fun (a : ${type}) => fun (n : Nat) => ${body}`,
    start,
    call("builtin to_nat", `Uint32 ${count}`),
  );

test("deep computations and values need no stack", () => {
  const long = repeat(100_000, "List Nat", "Nil {Nat}", "Cons {Nat} n a");
  expect(
    valueOf(call("@list_length Nat", call("@list_map Nat Nat", "fun (n : Nat) => n", long))),
  ).toBe("(Uint32 100000)");
  expect(valueOf(long)).toMatch(/\(Nat 99999\), \(Nil\)\)$/);
  expect(
    builtin("sha256hash", long.replace("Cons {Nat} n", "let z = Zero in Cons {Nat} z")),
  ).toMatch(/^\(ByStr32 /);
});

test.each([
  ["a long loop", repeat(4_000_000_000, "Bool", "True", "a")],
  ["a string that doubles", repeat(100, "String", '"ab"', "builtin concat a a")],
  [
    "the hash of a huge number",
    call("builtin sha256hash", call("builtin to_nat", "Uint32 4000000000")),
  ],
  [
    "hashing a long block number inside another value",
    `let q = BNum ${"9".repeat(20_000)} in let m = Some {BNum} q in ${repeat(1000, "Bool", "True", "let r = builtin sha256hash m in a")}`,
  ],
  [
    "printing shared lists",
    `let row = ${repeat(20_000, "List Nat", "Nil {Nat}", "Cons {Nat} n a")} in ${repeat(20_000, "List (List Nat)", "Nil {(List Nat)}", "Cons {(List Nat)} row a")}`,
  ],
])("%s ends at the limit", (_name, text) => {
  expect(valueOf(text)).toBe("limit: This takes more than the limit of 20,000,000 steps.");
});

test("signatures are verified, and keys recovered", () => {
  const secret = new Uint8Array(32).fill(7);
  const key = hexOf(secp256k1.getPublicKey(secret));
  const signed = secp256k1.sign(Uint8Array.of(1, 2), secret, { format: "recovered" });
  const [message, signature] = [unsized("0x0102"), hexOf(signed.slice(1))];
  expect(builtin("ecdsa_verify", key, message, signature)).toBe("(True)");
  expect(builtin("ecdsa_verify", key, unsized("0x01"), signature)).toBe("(False)");
  expect(builtin("ecdsa_verify", key.replace("0x0", "0xf"), message, signature)).toContain(
    "failure",
  );
  expect(builtin("ecdsa_recover_pk", message, signature, `Uint32 ${signed[0]}`)).toBe(
    `(ByStr65 ${hexOf(secp256k1.getPublicKey(secret, false))})`,
  );
  expect(builtin("ecdsa_recover_pk", message, signature, "Uint32 4")).toContain("failure");
  const digest = createHash("sha256").update(secp256k1.getPublicKey(secret)).digest();
  expect(builtin("schnorr_get_address", key)).toBe(`(ByStr20 ${hexOf(digest.subarray(12))})`);
  expect(builtin("schnorr_verify", key, message, signature)).toContain(
    "failure: `schnorr_verify` cannot be evaluated",
  );
});

const word = (value: bigint) => value.toString(16).padStart(64, "0");
const point = (x: bigint, y: bigint) =>
  call("Pair {ByStr32 ByStr32}", `0x${word(x)}`, `0x${word(y)}`);
const somePoint = (x: bigint, y: bigint) =>
  `(Some (Pair (ByStr32 0x${word(x)}) (ByStr32 0x${word(y)})))`;
const PRIME = 21888242871839275222246405745257275088696311157297823662689037894645226208583n;
const [G, MINUS_G] = [point(1n, 2n), point(1n, PRIME - 2n)];

test("alt_bn128 adds, multiplies and negates", () => {
  const twice = somePoint(
    0x030644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd3n,
    0x15ed738c0e0a7c92e7845f96b2ae9c0a68a6a449e3538fc7ff3ebf7a5a18a2c4n,
  );
  expect(builtin("alt_bn128_G1_add", G, G)).toBe(twice);
  expect(valueOf(call("alt_bn128_G1_bmul", `0x${word(2n)}`))).toBe(twice);
  expect(builtin("alt_bn128_G1_neg", "alt_bn128_G1_g")).toBe(somePoint(1n, PRIME - 2n));
  expect(builtin("alt_bn128_G1_add", G, MINUS_G)).toBe(somePoint(0n, 0n));
  expect(builtin("alt_bn128_G1_add", G, "alt_bn128_G1_zero")).toBe(somePoint(1n, 2n));
  expect(builtin("alt_bn128_G1_mul", G, call("builtin to_bystr32", "alt_bn128_G1_q"))).toBe(
    somePoint(0n, 0n),
  );
  expect(builtin("alt_bn128_G1_add", G, point(1n, 3n))).toBe("(None)");
  expect(builtin("alt_bn128_G1_neg", point(PRIME + 1n, 2n))).toBe("(None)");
});

test("alt_bn128 checks pairings", () => {
  // The generator of G2, from EIP-197.
  const x =
    word(11559732032986387107991004021392285783925812861821192530917403151452391805634n) +
    word(10857046999023057135944570762232829481370756359578518086990519993285655852781n);
  const y =
    word(4082367875863433681332203403145435568316851327593401208105741076214120093531n) +
    word(8495653923123431417604973247489272438418190587263600148770280649306958101930n);
  const types = "(Pair ByStr32 ByStr32) (Pair ByStr64 ByStr64)";
  const product = (g2: string[], ...points: string[]) =>
    builtin(
      "alt_bn128_pairing_product",
      listOf(
        `Pair ${types}`,
        ...points.map((g1) =>
          call(
            `Pair {${types}}`,
            g1,
            call("Pair {ByStr64 ByStr64}", ...g2.map((each) => `0x${each}`)),
          ),
        ),
      ),
    );
  expect([
    product([x, y]),
    product([x, y], G, MINUS_G),
    product([x, y], G),
    product([y, x], G),
  ]).toEqual(["(Some (True))", "(Some (True))", "(Some (False))", "(None)"]);
});
