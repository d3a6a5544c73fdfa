import { expect, test } from "vitest";
import { table, typeOf } from "../testing/index.ts";

test.each(
  table(`
  tfun 'A => fun (a : 'A) => a ==> forall 'A. 'A -> 'A
  let k = tfun 'B => tfun 'A => fun (b : 'B) => fun (a : 'A) => b in tfun 'A => @k 'A ==> forall 'A. forall 'A1. 'A -> 'A1 -> 'A
  tfun 'B => @list_foldl 'B ==> forall 'B. forall 'B1. ('B1 -> 'B -> 'B1) -> 'B1 -> List ('B) -> 'B1
  tfun 'B => tfun 'A => fun (p : Pair 'B 'A) => match p with | Pair a _ => a end ==> forall 'B. forall 'A. Pair ('B) ('A) -> 'B
  let id : forall 'Z. 'Z -> 'Z = tfun 'A => fun (a : 'A) => a in id ==> forall 'A. 'A -> 'A
  let id = tfun 'A => fun (a : 'A) => a in let f = @id (forall 'X. 'X -> 'X) in f id ==> forall 'X. 'X -> 'X
  fun (a : ByStr20 with end) => let b : ByStr20 = a in b ==> ByStr20 with end -> ByStr20 with end
  let list_foldl = True in list_foldl ==> Bool
  fun (p : Pair Bool Nat) => match p with | Pair x x => x end ==> Pair (Bool) (Nat) -> Nat
  fun (a : Int32) => match a with | b => b end ==> Int32 -> Int32
  LittleEndian ==> Conversions.IntegerEncoding
  {_tag : "a"; _eventname : "b"} ==> Message
  let n = Int32 1 in {_eventname : n; a : n; a : n} ==> Event
  {_exception : Int32 1} ==> Exception
  {_replicate_contract : ""} ==> ReplicateContr
  fun (a : ByStr20 with end) => fun (b : ByStr20) => builtin eq a b ==> ByStr20 with end -> ByStr20 -> Bool
  fun (a : ByStr20 with end) => builtin concat a a ==> ByStr20 with end -> ByStr40
  fun (a : ByStr20 with end) => let m = Emp ByStr20 ByStr20 in builtin put m a a ==> ByStr20 with end -> Map (ByStr20) (ByStr20)
  fun (m : Map BNum Nat) => builtin to_list m ==> Map (BNum) (Nat) -> List (Pair (BNum) (Nat))
  fun (m : List Message) => builtin ripemd160hash m ==> List (Message) -> ByStr20
  fun (a : ByStr3) => builtin to_uint32 a ==> ByStr3 -> Uint32
  fun (a : ByStr) => builtin to_bystr7 a ==> ByStr -> Option (ByStr7)
  fun (k : ByStr33) => fun (m : ByStr) => fun (s : ByStr64) => builtin schnorr_verify k m s ==> ByStr33 -> ByStr -> ByStr64 -> Bool
`),
)("%s has its type", (text, type) => expect(typeOf(text)).toBe(type));

test.each(
  table(`
  let f = fun (a : Bool) => f a in f ==> name: There is no variable
  tfun 'A => tfun 'A => True ==> name: The type variable
  fun (a : 'A) => a ==> name: There is no type variable
  fun (a : Exception) => a ==> name: There is no type
  fun (a : 0x12.Bool) => a ==> name: There is no type
  Maybe ==> name: There is no constructor
  let a = True in builtin not a ==> name: There is no builtin
  fun (a : List) => a ==> takes 1 type argument, but has 0
  fun (a : Int32 Bool) => a ==> takes 0 type arguments
  None ==> takes 1 type argument, but has 0
  Some {Bool} ==> takes 1 argument, but has 0
  let a = Zero in Some {Bool} a ==> must have the type
  let a : Int64 = Int32 1 in a ==> must have the type
  let a = True in a a ==> cannot take this argument
  let a = True in list_head a ==> cannot take this argument
  @negb Bool ==> cannot take this type argument
  let k : forall 'A. forall 'B. 'A -> 'B -> 'B = tfun 'B => tfun 'A => fun (a : 'B) => fun (b : 'A) => a in k ==> must have the type
  tfun 'A => fun (a : 'A) => let f : forall 'A. 'A = tfun 'B => a in f ==> must have the type
  let a = Int32 1 in let b = Int64 1 in builtin add a b ==> two integers of one type
  let a = True in builtin eq a a ==> type:
  tfun 'A => fun (a : 'A) => builtin eq a a ==> type:
  tfun 'A => fun (a : 'A) => builtin sha256hash a ==> type:
  builtin sha256hash negb ==> type:
  let a = BNum 1 in builtin lt a a ==> type:
  let a = BNum 1 in builtin to_string a ==> type:
  let a = BNum 1 in let b = Int32 1 in builtin badd a b ==> type:
  let a = Int32 1 in builtin isqrt a ==> type:
  let a = Int32 1 in builtin pow a a ==> type:
  let a = Int32 1 in builtin to_nat a ==> type:
  let a = Int32 1 in builtin to_bystr4 a ==> type:
  let a = Uint32 1 in builtin to_bystr8 a ==> type:
  let a = 0x0102030405 in builtin to_uint32 a ==> type:
  let a = 0x01 in builtin to_int32 a ==> type:
  let a = 0x01 in builtin strlen a ==> type:
  let a = 0x01 in let b = builtin to_bystr a in builtin concat a b ==> type:
  let m = Emp String Bool in let k = Int32 1 in builtin get m k ==> type:
  let a = Int32 1 in builtin add a ==> takes 2 arguments, but has 1
  builtin add () ==> takes 2 arguments, but has 0
  let a = Int32 1 in builtin add {Int32} a a ==> takes 0 type arguments
  {} ==> message:
  {_tag : Int32 1} ==> must have the type
  {_eventname : "a"; _amount : Uint32 1} ==> must have the type
  {_tag : ""; _recipient : 0x12} ==> must have the type
  let m = Emp String Bool in {_eventname : "a"; m : m} ==> cannot contain a map
  let m = Nil {Message} in {_exception : "a"; m : m} ==> cannot contain a message
  {_tag : ""; f : negb} ==> cannot contain a function
  let a = True in match a with end ==> at least one arm
  let a = True in match a with | Zero => a | _ => a end ==> is not a constructor of
  let a = Int32 1 in match a with | True => a end ==> is not a constructor of
  let a = Zero in match a with | Succ => a | _ => a end ==> takes 1 argument, but has 0
  let a = True in match a with | True => a | False => Zero end ==> This arm has the type
  fun (a : ByStr20) => fun (b : ByStr20 with end) => fun (c : Bool) => match c with | True => a | False => b end ==> This arm has the type
  fun (a : Nat) => let b = match a with | Succ n => n | Zero => a end in n ==> There is no variable
`),
)("%s has one error", (text, error) => {
  expect(typeOf(text).split("\n")).toEqual([expect.stringContaining(error)]);
});

test.each([
  ["Bool", "True", "no arm for `False`"],
  ["Bool", "True | False | _", "never reached"],
  ["Bool", "_ | True", "never reached"],
  ["Int32", "x | y", "never reached"],
  ["Nat", "Zero | Succ Zero", "no arm for `Succ (Succ _)`"],
  ["Nat", "Zero | Succ Zero | Succ (Succ _)", "-> Bool"],
  [
    "List (Option Bool)",
    "Nil | Cons None _ | Cons (Some True) _",
    "no arm for `Cons (Some False) _`",
  ],
  ["Pair Bool Bool", "Pair True _ | Pair _ True | Pair False False", "-> Bool"],
  ["Pair Bool Bool", "Pair True _ | Pair False True | Pair _ True | _", "never reached"],
  ["Pair Bool Bool", "Pair True _ | Pair _ True", "no arm for `Pair False False`"],
])("a match on %s with %s", (type, patterns, verdict) => {
  const arms = patterns.split(" | ").map((pattern) => `| ${pattern} => True`);
  expect(typeOf(`fun (a : ${type}) => match a with ${arms.join(" ")} end`)).toContain(verdict);
});

const ADDRESSES = [
  "",
  "with end",
  "with _codehash end",
  "with library end",
  "with contract end",
  "with contract field a : Bool end",
  "with contract field b : Nat, field a : Bool end",
  "with contract field a : Nat end",
];
const accepts = (expected: string, actual: string) =>
  !typeOf(`fun (a : ${actual}) => let b : ${expected} = a in b`).startsWith("type:");

test("each address type accepts exactly those below it", () => {
  const rows = ADDRESSES.map((expected) =>
    ADDRESSES.map((actual) => Number(accepts(`ByStr20 ${expected}`, `ByStr20 ${actual}`))).join(""),
  );
  expect(rows).toEqual([
    "11111111",
    "01111111",
    "00111111",
    "00010000",
    "00001111",
    "00000110",
    "00000010",
    "00000001",
  ]);
});

test.each([
  "List (#)",
  "Map (#) (#)",
  "Bool -> #",
  "(# -> Bool) -> Bool",
  "forall 'A. #",
  "ByStr20 with contract field f : # end",
])("%s grows with its part", (shape) => {
  const [wide, narrow] = [
    shape.replaceAll("#", "ByStr20"),
    shape.replaceAll("#", "ByStr20 with end"),
  ];
  expect([accepts(wide, narrow), accepts(narrow, wide)]).toEqual([true, false]);
});

test("a type that doubles at each line is refused", () => {
  const lines = "let f = tfun 'A => @f (Pair 'A 'A) in ".repeat(60);
  expect(typeOf(`let f = tfun 'A => Nil {'A} in ${lines} f`)).toContain("more than 10,000 parts");
});
