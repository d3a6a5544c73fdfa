import fc from "fast-check";
import { expect, test } from "vitest";
import token from "../../../examples/scilla/token.scilla?raw";
import { checkFile } from "../check/check-file.ts";
import { table, typeOf, valueOf, verdictOn } from "../testing/index.ts";

test.each(
  table(String.raw`
  (* a (* nested " *) one *) Uint32 007 ==> (Uint32 7)
  "(* not a comment" ==> (String "(* not a comment")
  "a\"b\\c\/" ==> (String "a"b\c/")
  0x ==> (ByStr0 0x)
  0xaBcD ==> (ByStr2 0xabcd)
  Int32 -2147483648 ==> (Int32 -2147483648)
  Uint32 4294967295 ==> (Uint32 4294967295)
  BNum 999999999999999999999999999999999999999999999999999999999999999999999999999999999 ==> (BNum 999999999999999999999999999999999999999999999999999999999999999999999999999999999)
  String 12 ==> (String "12")
  True {} ==> (True)
  let a = Int32 1 in builtin add {} a a ==> (Int32 2)
  let letter = Nil {Bool} in letter ==> (Nil)
`),
)("reads %s", (text, value) => expect(valueOf(text)).toBe(value));

test("a string may span lines, and has its escapes", () => {
  expect(valueOf('"a\nb\\t\\n\\r\\b\\f"')).toBe('(String "a\nb\t\n\r\b\f")');
});

test.each(
  table(String.raw`
  Emp String Option Bool ==> Map (String) (Option (Bool))
  Emp (String) (Map BNum (List (Pair Bool Nat))) ==> Map (String) (Map (BNum) (List (Pair (Bool) (Nat))))
  Emp ByStr20 with end ByStr20 with library end ==> Map (ByStr20 with end) (ByStr20 with library end)
  Nil {Map String Option Bool} ==> List (Map (String) (Option (Bool)))
  fun (f : Bool -> Nat -> Bool) => True ==> (Bool -> Nat -> Bool) -> Bool
  fun (f : (forall 'A. 'A) -> forall 'B. 'B -> 'B) => True ==> ((forall 'A. 'A) -> forall 'B. 'B -> 'B) -> Bool
  Nil {ByStr20 with contract field b : List Nat, field a : Bool end} ==> List (ByStr20 with contract field a : Bool, field b : List (Nat) end)
  Nil {ByStr20 with _codehash end} ==> List (ByStr20 with _codehash end)
  tfun 'A => Emp String (ByStr20 with contract field f : 'A end) ==> forall 'A. Map (String) (ByStr20 with contract field f : 'A end)
`),
)("reads the types of %s", (text, type) => expect(typeOf(text)).toBe(type));

const refusals = table(String.raw`
  (* open (* *) True ==> This comment is never closed.
  // no True ==> cannot stand here
  "open ==> This string is never closed.
  "\q" ==> There is no escape
  "é" ==> only ASCII
  let a' = True in a' ==> cannot stand here
  let _a = True in _a ==> Expected a name.
  let try = True in try ==> reserved word
  tfun 'a => True ==> Expected a type variable.
  7 ==> Expected an expression
  Int32 +7 ==> cannot stand here
  0x123 ==> cannot stand here
  0X12 ==> cannot stand here
  Int32 2147483648 ==> goes from -2147483648 to 2147483647
  Uint64 -1 ==> goes from 0 to
  BNum -1 ==> cannot be negative
  Uint8 1 ==> not a type of numbers
  ByStr 0x00 ==> cannot stand here
  (True) ==> cannot stand here
  Some {Int32} Int32 1 ==> Expected a variable.
  Some {Bool} True ==> Expected a variable.
  let a = True in ==> The file ends too soon.
  let a = True in match a with | Some _x => a end ==> cannot stand here
  let a = Int32 1 in match a with | Int32 1 => a end ==> cannot stand here
  {_tag : "a";} ==> cannot stand here
  Emp Bool Bool ==> A map's key
  Emp Message Bool ==> A map's key
  Emp ((String)) Bool ==> only one pair
  Emp String (List ByStr20 with end) ==> needs parentheses
  Emp (Map String Bool) Bool ==> A map's key
  tfun 'A => Emp String (List 'A) ==> cannot contain a type variable
  Emp String (Bool -> Bool) ==> cannot contain a type variable or a function
  Nil {ByStr32 with end} ==> starts with
  Nil {ByStr20 with _balance end} ==> can follow
  Nil {ByStr20 with contract field a : Bool, field a : Bool end} ==> already has a field
  Nil {ByStr20 with contract field a : Bool, end} ==> cannot stand here
  scilla_version 0 library A ==> without a header
`);

test.each(refusals)("refuses %s", (text, message) => {
  const verdict = verdictOn("a.scilexp", text);
  expect(verdict).toMatch(/^syntax: .*$/);
  expect(verdict).toContain(message);
});

test.each([
  ["a.scilla", "True", "starts with `scilla_version 0`"],
  ["a.scilla", "scilla_version 0 library A", "needs a contract"],
  ["a.scilla", "scilla_version 1 contract A()", "The only version"],
  ["a.scilla", "scilla_version 0 contract A(a : Bool,)", "Expected a name."],
  ["a.scillib", "scilla_version 0", "needs a library"],
  ["a.scillib", "scilla_version 0 library A contract A()", "belongs in a `.scilla` file"],
  ["a.scillib", "", "ends too soon"],
])("%s may not hold %j", (name, text, message) => expect(verdictOn(name, text)).toContain(message));

test("a missing `;` is guessed", () => {
  const text = "scilla_version 0 contract A() transition t() a = True\n b = a end";
  expect(checkFile({ name: "a.scilla", text }, () => undefined).diagnostics).toMatchObject([
    { hint: "A `;` may be missing before this statement." },
  ]);
});

test("spaces pasted from slides count as spaces", () => {
  expect(valueOf('(* " *) Uint32\u00a01')).toBe("(Uint32 1)");
});

test("a long program is read, and a deep one is refused", () => {
  expect(valueOf(`let a = Zero in ${"let a = Succ a in ".repeat(20_000)}a`)).toBe("(Nat 20000)");
  for (const depth of [201, 20_000]) {
    expect(valueOf(`${"fun (a : Bool) => ".repeat(depth)}a`)).toContain(
      "nested more than 200 levels",
    );
    expect(valueOf(`Nil {${"(".repeat(depth)}Bool${")".repeat(depth)}}`)).toContain(
      "nested more than 200 levels",
    );
  }
});

test("any damage to a contract gives errors within its text, and never a crash", () => {
  const words = token.split(/(\s+)/);
  const place = fc.nat(words.length - 1);
  const answers = fc.property(fc.array(fc.tuple(place, place), { maxLength: 4 }), (changes) => {
    const text = changes
      .reduce((all, [at, from]) => all.with(at, words[from] ?? ""), words)
      .join("");
    const { diagnostics, file } = checkFile({ name: "a.scilla", text }, () => undefined);
    expect(file === undefined).toBe(diagnostics.length > 0);
    for (const { span } of diagnostics)
      expect(span.from <= span.to && span.to <= text.length).toBe(true);
  });
  fc.assert(answers, { seed: 1, numRuns: 500 });
});
