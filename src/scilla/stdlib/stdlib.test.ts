import fc from "fast-check";
import { expect, test } from "vitest";
import { support } from "../scilla.ts";
import { call, listOf, valueOf } from "../testing/index.ts";
import { STANDARD_LIBRARIES } from "./stdlib.ts";

test("each library checks, and exports these names with these types", async () => {
  const pages = [...STANDARD_LIBRARIES].map(([name, text]) => {
    const summary = support.summary({ name: `${name}.scillib`, text }, []);
    return [`# ${summary?.title}`, ...(summary?.sections.flatMap(({ lines }) => lines) ?? [])].join(
      "\n",
    );
  });
  await expect(`${pages.join("\n\n")}\n`).toMatchFileSnapshot("signatures.txt");
});

const ints = (...values: number[]) => listOf("Int32", ...values.map((value) => `Int32 ${value}`));
const printed = (...values: number[]) =>
  `(List ${values.map((value) => `(Int32 ${value}), `).join("")}(Nil))`;
const nat = (count: number) => call("builtin to_nat", `Uint32 ${count}`);
const bytes = (hex: string) => call("builtin to_bystr", hex);
const pair = (a: number, b: number) => call("Pair {Int32 Int32}", `Int32 ${a}`, `Int32 ${b}`);
const PAIR = "Pair Int32 Int32";
const ABOVE_ONE = call("int32_lt", "Int32 1");
/** It fails for 0, so a result shows that the search stopped before one. */
const DIVIDES_SIX =
  "fun (n : Int32) => let six = Int32 6 in let zero = Int32 0 in let r = builtin rem six n in builtin eq r zero";
const BY_FIRST = `fun (a : ${PAIR}) => fun (b : ${PAIR}) => let f = @fst Int32 Int32 in let x = f a in let y = f b in builtin lt x y`;
const ADD_WHILE_POSITIVE =
  "fun (z : Int32) => fun (n : Int32) => let zero = Int32 0 in let ok = builtin lt zero n in match ok with | True => let s = builtin add z n in Some {Int32} s | False => None {Int32} end";
const KEEP_ABOVE_ONE =
  "fun (z : Nat) => fun (n : Nat) => match n with | Succ (Succ _) => Some {Nat} n | _ => None {Nat} end";

test.each([
  ["(False)", "andb", "True", "False"],
  ["(True)", "orb", "False", "True"],
  ["(False)", "and_3", "True", "True", "False"],
  ["(True)", "and_4", "True", "True", "True", "True"],
  ["(True)", "orb_4", "False", "False", "False", "True"],
  ['(String "False")', "bool_to_string", call("negb", "True")],
  ["(Int32 2)", "@snd Int32 Int32", pair(1, 2)],
  ["(List (False), (True), (Nil))", "@list_map Int32 Bool", ABOVE_ONE, ints(1, 2)],
  [printed(3, 2), "@list_filter Int32", ABOVE_ONE, ints(3, 1, 2)],
  ["(Some (Int32 1))", "@list_head Int32", ints(1, 2)],
  ["(Some (Nil))", "@list_tail Int32", ints(1)],
  ["(None)", "@list_tail Int32", ints()],
  ["(Int32 3)", "@list_foldl_while Int32 Int32", ADD_WHILE_POSITIVE, "Int32 0", ints(1, 2, 0, 4)],
  [printed(1, 2, 3), "@list_append Int32", ints(1, 2), ints(3)],
  [printed(2, 1), "@list_reverse Int32", ints(1, 2)],
  [printed(1, 2, 3), "@list_flatten Int32", listOf("List Int32", ints(1), ints(), ints(2, 3))],
  ["(True)", "@list_eq Int32", "int32_eq", ints(1, 2), ints(1, 2)],
  ["(False)", "@list_eq Int32", "int32_eq", ints(1), ints(1, 2)],
  ["(False)", "@list_eq Int32", "int32_eq", ints(1, 2), ints(1)],
  [`(Some ${printed(2)})`, "@list_eq_helper Int32", "int32_eq", ints(1), ints(1, 2)],
  ["(True)", "@list_mem Int32", "int32_lt", "Int32 1", ints(0, 2)],
  ["(False)", "@list_mem Int32", "int32_lt", "Int32 1", ints(0)],
  ["(False)", "@list_forall Int32", DIVIDES_SIX, ints(2, 4, 0)],
  ["(True)", "@list_forall Int32", DIVIDES_SIX, ints()],
  ["(True)", "@list_exists Int32", DIVIDES_SIX, ints(4, 2, 0)],
  ["(Some (Int32 3))", "@list_find Int32", ABOVE_ONE, ints(1, 3, 2)],
  [printed(1, 1, 2, 3, 5), "@list_sort Int32", "int32_lt", ints(5, 1, 3, 1, 2)],
  [
    `(Pair ${printed(1, 2, 2)} ${printed(9, 8, 7)})`,
    "@list_unzip Int32 Int32",
    call(`@list_sort (${PAIR})`, BY_FIRST, listOf(PAIR, pair(2, 8), pair(2, 7), pair(1, 9))),
  ],
  ["(List (Pair (Int32 1) (Int32 3)), (Nil))", "@list_zip Int32 Int32", ints(1, 2), ints(3)],
  ["(List (True), (Nil))", "@list_zip_with Int32 Int32 Bool", "int32_lt", ints(1), ints(3, 0)],
  ["(Some (Int32 5))", "@list_nth Int32", "Uint32 1", ints(4, 5)],
  ["(None)", "@list_nth Int32", "Uint32 4000000000", ints(4, 5)],
  ["(Some (Nat 1))", "nat_prev", nat(2)],
  ["(True)", "is_some_zero", nat(0)],
  ["(True)", "nat_eq", nat(2), nat(2)],
  ["(False)", "nat_eq", nat(2), nat(3)],
  ["(False)", "nat_eq", nat(3), nat(2)],
  ["(Uint32 3)", "nat_to_int", nat(3)],
  ["(Nat 2)", "@nat_fold_while Nat", KEEP_ABOVE_ONE, "Zero", nat(5)],
  ["(Some (Nat 3))", "int64_to_nat", "Int64 3"],
  ["(None)", "uint128_to_nat", "Uint128 4294967296"],
  ["(Some (ByStr 0x02))", "substr_safe", bytes("0x0102"), "Uint32 1", "Uint32 1"],
  ["(None)", "substr_safe", bytes("0x0102"), "Uint32 1", "Uint32 4294967295"],
  ["(None)", "substr_safe", bytes("0x0102"), "Uint32 3", "Uint32 0"],
  [
    "(Some (Pair (Uint32 258) (Uint32 5)))",
    "extract_uint32",
    "BigEndian",
    bytes("0xff00000102"),
    "Uint32 1",
  ],
  [
    "(Some (Pair (Uint64 1) (Uint32 8)))",
    "extract_uint64_le",
    bytes("0x0100000000000000"),
    "Uint32 0",
  ],
  ["(None)", "extract_uint256", "BigEndian", bytes("0x01"), "Uint32 0"],
  ["(Some (Pair (ByStr2 0x0203) (Uint32 3)))", "extract_bystr2", bytes("0x010203"), "Uint32 1"],
  ["(ByStr 0xff00000102)", "append_uint32", "BigEndian", bytes("0xff"), "Uint32 258"],
  ["(ByStr 0x02010000)", "append_uint32_le", bytes("0x"), "Uint32 258"],
  ["(False)", "pair_bystr32_eq", "alt_bn128_G1_g", "alt_bn128_G1_zero"],
])("%s comes of %s", (value, head, ...args) => expect(valueOf(call(head, ...args))).toBe(value));

test.each(["Int32", "Int64", "Int128", "Int256", "Uint32", "Uint64", "Uint128", "Uint256"])(
  "%s has six comparisons",
  (type) => {
    const results = ["eq", "neq", "lt", "le", "gt", "ge"].map((name) =>
      [0, 1, 2]
        .map((a) => valueOf(call(`${type.toLowerCase()}_${name}`, `${type} ${a}`, `${type} 1`))[1])
        .join(""),
    );
    expect(results).toEqual(["FTF", "TFT", "TFF", "TTF", "FFT", "FTT"]);
  },
);

test("list_sort agrees with a stable sort", () => {
  const sortsLikeJavaScript = (keys: number[]) => {
    const sorted = [...keys.entries()].toSorted(([, a], [, b]) => a - b);
    const pairs = listOf(PAIR, ...keys.map((key, index) => pair(key, index)));
    expect(
      valueOf(call("@list_unzip Int32 Int32", call(`@list_sort (${PAIR})`, BY_FIRST, pairs))),
    ).toContain(printed(...sorted.map(([index]) => index)));
  };
  const keys = fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 1, maxLength: 20 });
  fc.assert(fc.property(keys, sortsLikeJavaScript), { seed: 1, numRuns: 60 });
  expect(valueOf(call("@list_sort Int32", "int32_lt", ints()))).toBe("(Nil)");
});

// A quadratic sort reaches the limit of steps at about two thousand.
test.each([
  ["rising", 10_007 - 1],
  ["falling", 1],
  ["shuffled", 4321],
])("list_sort takes 10,007 %s numbers within the limit of steps", (_, stride) => {
  const text = `
    let size = Uint32 10007 in let stride = Uint32 ${stride} in let zero = Uint32 0 in
    let grow = fun (list : List Uint32) => fun (less : Nat) =>
      let next = match list with
        | Nil => zero
        | Cons last _ => let sum = builtin add last stride in builtin rem sum size
      end in
      Cons {Uint32} next list in
    let repeat = @nat_fold (List Uint32) in let count = builtin to_nat size in
    let nil = Nil {Uint32} in let numbers = repeat grow nil count in
    let sort = @list_sort Uint32 in let sorted = sort uint32_lt numbers in
    let one = Uint32 1 in
    let in_order = fun (due : Uint32) => fun (n : Uint32) =>
      let is_due = builtin eq due n in
      match is_due with | True => builtin add due one | False => due end in
    let fold = @list_foldl Uint32 Uint32 in fold in_order zero sorted`;
  expect(valueOf(text)).toBe("(Uint32 10007)");
});
