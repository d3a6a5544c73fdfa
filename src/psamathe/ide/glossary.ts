/** Words and arrows of the language, by their spellings. */
const ENTRIES: Readonly<Record<string, string>> = {
  "--> →": "A flow: it moves everything in the source on its left to the destination on its right.",
  "<-- ←": "A flow written backwards: it moves everything on its right to the place on its left.",
  "--[ <-[":
    "A flow with a selector: it moves only the amount or values that the brackets name, and fails if they are not there.",
  ":=": "Gives a name or a place its value. A place for assets must be empty first.",
  "|-> ↦": "Gives a field of a record its value.",
  asset: "Values of an `asset` type are never copied or forgotten. They only move.",
  fungible: "A `fungible` type is an amount: it splits and merges, like money.",
  immutable: "Values of an `immutable` type move in one piece, and their parts never change.",
  "unique nonfungible": "No two equal values of a `unique` type exist at once.",
  consumable: "Values of a `consumable` type may be destroyed by a flow to `consume`.",
  empty: "The quantity `empty`: an amount of 0, a collection without elements, or no value.",
  one: "The quantity `one`: exactly one value.",
  nonempty: "The quantity `nonempty`: an amount above 0, or at least one element.",
  any: "The quantity `any`: there may be something, or nothing.",
  every: "In a filter, `every` demands that all elements pass the test.",
  everything: "Selects all that the source holds, which may be nothing.",
  contract: "Declares a contract: stored fields, and the routines that work on them.",
  interface:
    "Declares the transactions and views of some other contract, so that they can be called.",
  type: "Declares a type. Its modifiers say how its values may be used.",
  transaction:
    "A routine that may change the contract's state. If it fails, all that it did is undone.",
  view: "A routine that only reads.",
  transformer: "A routine that works on its arguments alone. It can be a stage of a flow.",
  private: "Only this contract can call a `private` routine, so it may take and return assets.",
  on: "`on create` runs once, when the contract is deployed. `on receive` runs for a plain payment.",
  create: "The constructor, `on create`, runs once, when the contract is deployed.",
  receive: "`on receive` runs for a plain payment, and must move all of `msg.value`.",
  payable: "In an interface: ether can flow into a call of this transaction.",
  reentrant:
    "This view also answers while its contract is calling out. Assets in flight are then in none of its places.",
  yields: "`CALL yields T` is the ether or the tokens that came to this contract during the call.",
  erc20:
    "`erc20 at X` makes the ERC-20 tokens at that address a fungible asset. `T[a]` is what `a` holds of them.",
  erc721:
    "`erc721 at X` makes the ERC-721 tokens at that address a unique asset. `T[a]` is what `a` holds of them.",
  invariant:
    "A condition that should hold after every transaction. The playground tests it; the deployed contract does not. Its parameters stand for every address.",
  event: "Declares a kind of log entry, which `emit` writes.",
  emit: "Writes an event to the log.",
  indexed: "The log can be searched by an `indexed` parameter.",
  constant: "Declares plain data that never changes.",
  returns: "Gives the type of the routine's result, and may name it.",
  var: "Declares a local variable. Without a value it starts empty.",
  let: "`let x := a in b` names a value inside an expression.",
  new: "Creates a value of a declared type, or deploys a contract.",
  consume: "The destination that destroys what flows into it. An asset must be `consumable`.",
  total: "How much a place holds, or how much of an asset type exists.",
  in: "`s in a` asks whether `a --[ s ]->` could take what it selects.",
  "only when": "`only when` goes on if the condition is true, and fails otherwise.",
  "try catch": "If the `try` block fails, all that it did is undone, and the `catch` block runs.",
  for: "`for x in xs` runs its block with a copy of each element, and `for i in a..b` with each number from `a` to `b - 1`.",
  "..": "`a..b` counts from `a` to `b - 1`. There is no round if `a >= b`.",
  break: "Leaves the loop. No asset may remain in the loop's locals.",
  continue: "Ends this round of the loop. No asset may remain in the loop's locals.",
  enum: "Declares a type whose values are the named cases. The first is its default.",
  import:
    "Brings in the declarations of another `.flow` file. The path starts at this file's folder.",
  "**": "`a ** b` is `a` to the power of `b`. It fails above 2²⁵⁶ − 1.",
  "second seconds": "After a number, the unit in which time is counted.",
  "minute minutes": "After a number, a unit of time: 60 seconds.",
  "hour hours": "After a number, a unit of time: 3,600 seconds.",
  "day days": "After a number, a unit of time: 86,400 seconds.",
  "week weeks": "After a number, a unit of time: 604,800 seconds.",
  wei: "After a number, the unit in which ether is counted.",
  gwei: "After a number, a unit of ether: 10⁹ wei.",
  revert: "Fails, and undoes the transaction.",
  return: "Leaves the routine, with a result if it has one.",
  pass: "Does nothing.",
  pack: "Has the checker compare the fields with their declared quantities at this point.",
  unpack: "Has no effect: fields can always be used.",
  emptyval: "The empty value of whatever type is expected.",
  "list multiset": "A collection that keeps its elements in order of arrival, repeats included.",
  set: "A collection of distinct elements.",
  option: "A collection of at most one element.",
  map: "Holds a value under each key. Every key starts empty.",
  linking: "A map to collections that can also find the key from a value.",
  "nat uint uint256": "A whole number from 0 to 2²⁵⁶ − 1. Arithmetic that leaves this range fails.",
  ether: "The chain's own money, counted in wei. After a number, the unit: 10¹⁸ wei.",
  address: "The address of an account or a contract.",
};

const GLOSSARY = new Map(
  Object.entries(ENTRIES).flatMap(([spellings, sentence]) =>
    spellings.split(" ").map((spelling) => [spelling, sentence] as const),
  ),
);

export function explain(spelling: string): string | undefined {
  return GLOSSARY.get(spelling);
}
