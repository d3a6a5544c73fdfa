import { expect, test } from "vitest";
import { table, verdictOn } from "../testing/index.ts";

const contract = (rest: string, library = "") =>
  verdictOn("a.scilla", `scilla_version 0 library A ${library} contract A${rest}`);

/** An error must be the only one. */
const expectVerdict = (verdict: string, expected: string) =>
  expect(verdict.split("\n")).toEqual([
    expected === "ok" ? "ok" : expect.stringContaining(expected),
  ]);

const SURROUNDINGS = `(other : ByStr20 with contract field n : Nat, field m : Map String Nat end, plain : ByStr20)
  field n : Nat = Zero
  field m : Map String (Map Int32 Bool) = Emp String (Map Int32 Bool)
  field who : ByStr20 = _this_address
  procedure p(a : Nat) end
  procedure two(a : Nat, b : Nat) end
  procedure f(a : Nat) : Bool t = True; _return := t end
  transition Early() end
  transition T(s : String, i : Int32, z : Nat, zs : List Nat)`;

test.each(
  table(`
  x <- n; y = Succ x; n := y ==> ok
  n = s; x <- n; n := x ==> ok
  x = n ==> There is no variable
  x <- z ==> There is no field
  n := s ==> must have the type
  who := _sender; who := _origin ==> ok
  b <- _balance; c = builtin add b _amount; accept ==> ok
  b = _balance ==> There is no variable
  b = _tag ==> There is no variable
  _balance := _amount ==> syntax:
  accept; ==> syntax:
  x <- m[s][i]; y : Bool = x ==> syntax:
  x <- m[s][i]; y = let o : Option Bool = x in o; e <- exists m[s]; m[s][i] := e; delete m[s][i]; delete m[s] ==> ok
  x <- m[s]; match x with | Some inner => m[s] := inner | None => end ==> ok
  x <- m[i] ==> must have the type
  x <- m[s][i][i] ==> cannot take this key
  delete n[s] ==> cannot take this key
  e <- exists m ==> syntax:
  l = Emp String Nat; x <- l[s] ==> There is no field
  x <-& other.n; n := x; y <- & other.m[s]; e <- & exists other.m[s]; h <- & other._codehash; b <- & _sender._balance ==> ok
  x <- & other.gone ==> does not promise a field
  x <- & plain._balance ==> not an address type
  x <- & _this_address._balance ==> not an address type
  x <- & _sender._codehash ==> does not promise a field
  x <- & _sender.n ==> syntax:
  c <- & plain as ByStr20 with library end; match c with | Some a => h <- & a._codehash | None => throw end ==> ok
  c <- & s as ByStr20 with end ==> must have the type
  b <- & BLOCKNUMBER; t <- & TIMESTAMP(b); c <- & CHAINID; x = builtin add c _scilla_version; y = let o : Option Uint64 = t in builtin blt b _creation_block ==> ok
  t <- & TIMESTAMP ==> syntax:
  t <- & TIMESTAMP(i) ==> must have the type
  t <- & REPLICATE_CONTRACT(s) ==> syntax:
  a = {_tag : s; _recipient : _sender; _amount : _amount}; nil = Nil {Message}; l = Cons {Message} a nil; send l ==> ok
  a = {_tag : s; _recipient : _sender; _amount : _amount}; send a ==> must have the type
  a = {_tag : s; _recipient : _sender} ==> A message needs
  a = {_eventname : "E"; s : s}; event a; b = {_exception : s}; throw b ==> ok
  a = {_exception : s}; event a ==> must have the type
  throw s ==> must have the type
  a = {_eventname : s} ==> string literal
  a = {_exception : s; x : s; x : s} ==> is here twice
  a = {_eventname : "E"; s : s; w : _sender}; b = {w : plain; s : "x"; _eventname : "E"} ==> ok
  a = {_eventname : "E"; s : s}; b = {_eventname : "E"; s : i} ==> the first of that name
  a = {_eventname : "E"; s : s}; b = {_eventname : "E"} ==> the first of that name
  match z with | Zero => x = s | Succ _ => end; y = x ==> There is no variable
  match z with | Zero => end ==> has no arm for
  match z with | _ => | Zero => end ==> never reached
  p z; forall zs p; f z; b = f z; match b with | True => c = f z | False => end ==> ok
  p ==> takes 1 argument
  p s ==> must have the type
  x = p z ==> There is no variable
  Early ==> only procedures can be called
  T s i z zs ==> only procedures can be called
  forall z p ==> must have the type
  forall zs two ==> one parameter and no result
  forall zs f ==> one parameter and no result
  _return := z ==> return:
`),
)("the statements %s", (body, expected) =>
  expectVerdict(contract(`${SURROUNDINGS} ${body} end`), expected),
);

test.each(
  table(`
  (a : Uint32) with builtin lt a _scilla_version => ==> ok
  (a : Uint32) with a => ==> The constraint must have the type
  () with _amount => ==> There is no variable
  () field a : Bool = True field b : Bool = a ==> There is no variable
  () field a : Bool = Zero ==> The first value of
  () field a : Event = {_eventname : "E"; a : "a"; a : "a"} ==> ok
  (a : Bool, a : Bool) ==> already a parameter
  () field a : Bool = True field a : Bool = True ==> already a field
  () transition a() end procedure a() end ==> already a transition or procedure
  () transition a(b : Bool, b : Nat) end ==> already a parameter
  (a : Bool) field a : Bool = a procedure a(a : Nat) end ==> ok
  () procedure p() p end ==> only after its declaration
  () procedure p() q end procedure q() end ==> only after its declaration
  () procedure p() b = a end transition t(a : Bool) p end ==> There is no variable
  () procedure p() : Bool accept end ==> must end in
  () procedure p(a : Nat) : Bool _return := a end ==> must have the type
  () procedure p(a : Bool) : Bool _return := a; accept end ==> Nothing may follow
  () procedure p(a : Bool) : Bool match a with | True => _return := a | False => _return := a end end ==> ok
  () procedure p(a : Bool) : Bool match a with | True => _return := a | False => throw end end ==> this one must too
  () procedure p(a : Bool) : Bool match a with | _ => _return := a end; accept end ==> Nothing may follow
  () procedure p(a : Bool) : Bool match a with | _ => accept end; _return := a end ==> ok
  () procedure p() : ByStr20 _return := _sender end transition t() a = p; b = builtin eq a _origin end ==> ok
`),
)("the contract %s", (rest, expected) => expectVerdict(contract(rest), expected));

const TYPES =
  "type Holder = | Nothing | Holds of (Map String Bool) type Action = | Idle | Acts of (Bool -> Bool)";

test.each([
  ["Option (Map String Bool)", "ok no no no ok"],
  ["Holder", "ok no no no ok"],
  ["List Message", "no no ok no ok"],
  ["Action", "no no no no no"],
  ["forall 'A. Bool", "no no no no no"],
  ["Event", "ok ok ok ok ok"],
  ["ByStr20 with contract field m : Map String Bool end", "ok ok ok ok ok"],
  ["ByStr20 with contract field m : Message end", "no no no ok ok"],
])("%s as stored, as a parameter of a transition and a procedure, sent and hashed", (type, row) => {
  const verdicts = [
    contract(`(a : ${type})`, TYPES),
    contract(`() transition t(a : ${type}) end`, TYPES),
    contract(`() procedure p(a : ${type}) end`, TYPES),
    contract("()", `${TYPES} let f = fun (a : ${type}) => {_exception : ""; a : a}`),
    contract("()", `${TYPES} let f = fun (a : ${type}) => builtin sha256hash a`),
  ];
  expect(verdicts.map((verdict) => verdict.replace(/^type: .*/, "no")).join(" ")).toBe(row);
});

test.each(
  table(`
  type Never let a = True let a = Zero ==> ok
  type Bool = | Yes | True let a : Bool = True ==> ok
  type Bool = | Yes let a = Int32 1 let b : Bool = builtin eq a a ==> must have the type
  type T = | A type T = | B ==> already a type
  type T = | A | A ==> already a constructor
  type T = | A type U = | A ==> already a constructor
  type T = | A of (List T) ==> cannot contain itself
  type T = | A of U type U = | B ==> There is no type
  type T = | A of 'X ==> There is no type variable
  type T = | A of (forall 'X. 'X) ==> cannot contain
  let a = b let b = True ==> There is no variable
  let a = _this_address ==> There is no variable
  let a = andb ==> There is no variable
  let a = {_tag : ""} ==> A message needs
`),
)("the library %s", (library, expected) => expectVerdict(contract("()", library), expected));

const LIBRARIES = Object.fromEntries(
  Object.entries({
    One: 'library One type T = | A let a = A let m = {_tag : ""}',
    Two: "library Two let a = True",
    Empty: "library Empty",
    Twin: "library One type T = | A",
    User: "import One as O library User let use = fun (t : O.T) => t",
    Broken: "library Broken\nlet a = b",
    Hen: "import Egg library Hen",
    Egg: "import Hen library Egg",
  }).map(([name, text]) => [name, `scilla_version 0 ${text}`]),
);

test.each(
  table(`
  One User library L let b = use a ==> ok
  One as N User as N library L let b : N.T = N.use N.a let c = match b with | N.A => b end ==> ok
  One User as N library L let b : T = N.use a ==> ok
  One library L let a = Zero ==> ok
  ListUtils as L BoolUtils library L let f = @L.list_map Bool Bool let g = f negb ==> ok
  One as N library L type T = | A ==> ok
  One library L type T ==> already a type
  One library L type U = | A ==> already a constructor
  One as N library L let b = a ==> There is no variable
  User library L let b = O.a ==> There is no variable
  Conversions library L let b = uint32_le ==> There is no variable
  One as N Twin library L let b : T = N.a ==> must have the type
  One Two library L ==> has already been imported from
  One as N Two as N library L ==> has already been imported from
  Two Two library L ==> has already been imported.
  Two Two as N library L ==> has already been imported.
  Two as N Two library L ==> has already been imported.
  Two as M Two as N library L ==> has already been imported.
  Empty Empty library L ==> has already been imported.
  Gone library L let b = gone ==> There is no standard library
  Broken library L ==> Broken.scillib has an error at line 2
  Hen library L ==> go in a circle: Hen, Egg, Hen
  L library L ==> go in a circle: L, L
`),
)("import %s", (text, expected) =>
  expectVerdict(verdictOn("L.scillib", `scilla_version 0 import ${text}`, LIBRARIES), expected),
);
