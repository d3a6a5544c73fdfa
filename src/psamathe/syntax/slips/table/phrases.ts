// Parts of statements and types as other languages write them.
import type { SyntaxSlip } from "../slip.ts";
import { BY_FLOW, NO_NULL } from "./names.ts";

const LAMBDA = "A lambda is written `\\x : nat . x + 1`.";
const NO_BITS = "There are no operators on bits.";
const ONE_RESULT = "A routine returns one value.";
const NO_LIMITS = "A type has no members.";
const ANGLES = "A collection's type has no `< >`.";

export const INTERPOLATION = {
  message: "A string holds no expressions.",
  advice: 'Join the parts: `concat("Sum: ", string(n))`.',
};

/** An asset is not changed by arithmetic, so these have a fix only on what is known to be a number. */
function updatesInPlace(operator: string): SyntaxSlip[] {
  const message = `There is no \`${operator}=\`.`;
  const [written, fix] = [`$it ${operator}= $a`, `$it := $it ${operator} $a`];
  return [
    { written, on: ["number"], isStatement: true, message, fix },
    {
      written,
      on: ["list", "set"],
      message,
      advice: "Collections change by flows: `x --> xs` adds, and `xs.at(i) := …` replaces.",
    },
    { written, on: ["text"], message, advice: "Text is joined with `$it := concat($it, …)`." },
    {
      written: [written, `$it ${operator}=`],
      message,
      advice: `For a plain number, write \`$it := $it ${operator} …\`. An asset moves by a flow: \`from --[ amount ]-> to\`.`,
    },
  ];
}

function steps(operator: string): SyntaxSlip[] {
  const step = operator + operator;
  const [written, message] = [[`$it${step}`, `${step}$it`], `There is no \`${step}\`.`];
  const fix = `$it := $it ${operator} 1`;
  return [
    { written, on: ["number"], isStatement: true, message, fix },
    {
      written,
      isStatement: true,
      message,
      advice: `For a plain number, write \`${fix}\`. An asset moves by a flow: \`from --[ amount ]-> to\`.`,
    },
  ];
}

/** The parser gets stuck at one of the tokens that the pattern spells out. */
export const PHRASES: readonly SyntaxSlip[] = [
  {
    written: ["$it.balance +=", "$it.balance -="],
    message: "A balance is not changed in place.",
    advice: `${BY_FLOW} \`pot --[ n ]-> $it.balance\`. In a record, write \`r.f := r.f + n\`.`,
  },
  ...["+", "-", "*", "/", "%"].flatMap(updatesInPlace),
  { written: "$it ** =", message: "There is no `**=`.", advice: "Write `$it := $it ** …`." },
  ...["+", "-"].flatMap(steps),
  {
    written: "$c ? $a : $b ?",
    message: "There is no `? :`.",
    advice: "Write `if $c then $a else if $b then … else …`.",
  },
  { written: "$c ? $a : $b", message: "There is no `? :`.", fix: "if $c then $a else $b" },
  {
    written: "$a if $c else $b",
    message: "The condition comes first in a choice between two values.",
    fix: "if $c then $a else $b",
  },
  {
    written: ["is None|null", "is not None|null"],
    message: "There is no `is None`.",
    advice: NO_NULL,
  },
  { written: ["? ?", "? ."], message: "There is no `??` and no `?.`.", advice: NO_NULL },
  { written: "is not", message: "Inequality is written `!=`, not `is not`.", fix: "!=" },
  {
    written: "$name : : $name2",
    message: "A case or a member follows a dot, not `::`.",
    fix: "$name.$name2",
  },
  {
    written: "await $next",
    message: "Nothing runs in the background: a call has its result at once.",
    advice: "Remove `await`.",
  },

  {
    written: ["typeof $name", "instanceof $name"],
    message: "There is no test of a type.",
    advice: "Every value has the type that is declared for it.",
  },
  {
    written: "catch $name(",
    message: "There is one `catch` for all failures.",
    advice: "Write `catch (why : string) { … }`.",
  },

  // Parameters
  {
    written: ["(self,", "(self)"],
    message: "A routine has no parameter `self`.",
    advice: "Leave it out. A field is `this.x`, or simply `x`.",
  },
  {
    written: ["($name : $type =", ", $name : $type =", "$name ? :"],
    message: "A parameter cannot be left out.",
    advice: "Declare a second public routine of the same name, with fewer parameters.",
  },

  // Lists and ranges
  {
    written: "new $name[](",
    message: "A list is not created with `new`.",
    advice: "It starts empty where it is declared, `var xs : list $name`, and grows by flows.",
  },
  {
    written: ["$it[-$number]", "$it.at(-$number)"],
    on: ["list"],
    message: "There are no negative positions.",
    fix: "$it.at(length($it) - $number)",
  },
  {
    written: ["$it[$sum:", "$it[:"],
    message: "There are no slices.",
    advice: "Count through the positions: `for i in a..b { … $it.at(i) … }`.",
  },
  {
    written: ["[$a for $name in", "($a for $name in"],
    message: "There are no comprehensions.",
    advice:
      "Select with a filter, `xs[any x such that x > 1]`, or fill a list in a loop: `for x in xs { x * 2 --> ys }`.",
  },
  {
    written: "any(",
    message: "`any` starts a filter, and is not called.",
    advice: "Ask whether some element passes: `(nonempty x such that x > 1) in xs`.",
  },
  {
    written: ["for $name in ($sum..$sum2)", "for $name in [$sum..$sum2]"],
    message: "A range has no brackets.",
    fix: "for $name in $sum..$sum2",
  },
  { written: ".. = $sum", message: "A range ends before its second number.", fix: "..$sum + 1" },
  { written: ".. < $sum", message: "A range is written with `..` alone.", fix: "..$sum" },
  {
    written: ["[.. .", "(.. .", ", .. ."],
    message: "There is no spreading with `...`.",
    advice: "Collections are joined by a flow: `copy(ys) --> xs`.",
  },
  {
    written: [".. .", "in $sum to"],
    message: "A range is written with two dots.",
    advice: "`0..n` ends before `n`, and `0..n + 1` includes it.",
  },

  // Literals and lambdas
  { written: "f $text", ...INTERPOLATION },
  {
    written: ["lambda $name", "lambda:", "function($args) {", "($name : $type) =>"],
    message: LAMBDA,
  },
  {
    written: "($name, $name2) =>",
    message: LAMBDA,
    advice: "It has one parameter. For more, declare a `transformer`.",
  },
  {
    written: ["{$text:", "{$number:"],
    message: "A map is not written out.",
    advice:
      'Declare it, `var m : map string => nat`, and fill it: `m["a"] := 1`. A record is `{ a |-> 1 }`.',
  },
  {
    written: [":= ($a,", ": ($type,"],
    message: "There are no tuples.",
    advice: "Use a record: `{ low |-> 1, high |-> 2 }` has the type `{ low : nat, high : nat }`.",
  },
  {
    written: "$number years|year",
    message: "The longest unit of time is `weeks`, since years differ in length.",
    advice: "Count in days: `$number * 365 days`.",
  },
  {
    written: "$number months|month",
    message: "The longest unit of time is `weeks`, since months differ in length.",
    advice: "Count in days: `$number * 30 days`.",
  },
  {
    written: "$name{value:",
    message: "Ether is not an option of a call.",
    advice:
      "It flows into the call, `pot --[ n ]-> Shop(a).buy()`, or to an address: `pot --[ n ]-> a.balance`.",
  },
  {
    written: ") yield|yielding $name",
    message: "What comes back during a call is written with `yields`.",
    fix: ") yields $name",
  },

  // Types. `2 ** 256` would overflow before 1 is taken from it.
  { written: "type(uint|uint256|nat).max", message: NO_LIMITS, fix: "2 ** 255 - 1 + 2 ** 255" },
  ...[8, 16, 32, 64, 96, 128, 160].map((bits) => ({
    written: `type(uint${bits}).max`,
    message: NO_LIMITS,
    fix: `2 ** ${bits} - 1`,
  })),
  {
    written: ["returns ($args,", "-> ($args,"],
    message: ONE_RESULT,
    advice:
      "Put several in a record: `returns { low : nat, high : nat }`, and `return { low |-> a, high |-> b }`.",
  },
  {
    written: "returns ($name : $type)",
    message: "A named result has no parentheses.",
    fix: "returns $name : $type",
  },
  {
    written: [": $type | null|undefined|None", ": $type?"],
    message: "What may be absent has the type `option T`.",
    fix: ": option $type",
  },
  {
    written: ": [$type]",
    message: "A list's type is written `list Element`.",
    fix: ": list $type",
  },
  { written: "Array|List|list<$type>", message: ANGLES, fix: "list $type" },
  { written: "Set|set<$type>", message: ANGLES, fix: "set $type" },
  { written: "Map|map|Record<$type, $type2>", message: ANGLES, fix: "map $type => $type2" },
  {
    written: ": $name[$number]",
    message: "A list has no fixed length.",
    advice: "Write `list $name`.",
  },
];

/** Each stands where one of our operators could, and is no misspelling of one. */
export const OPERATORS: readonly SyntaxSlip[] = [
  {
    written: "..",
    message: "Only a loop has a range: `for i in 0..n { … }`.",
    advice: "To test a number, write `low <= n and n < high`.",
  },
  { written: "?", message: "There is no `? :`.", advice: "Write `if condition then a else b`." },
  { written: "^", message: "There is no `^`.", advice: "A power is written `a ** b`." },
  {
    written: ["<<", ">>", "~"],
    message: NO_BITS,
    advice: "Multiply or divide by a power of two, as in `x * 2 ** n`.",
  },
  {
    written: "&",
    message: NO_BITS,
    advice:
      "The lowest bit is `x % 2`, and the lowest byte `x % 256`. Conditions are joined with `and`.",
  },
  {
    written: "|",
    message: NO_BITS,
    advice: "Keep flags in `bool`s, or in a `set` of an enum. Conditions are joined with `or`.",
  },
  {
    written: ["++", "--"],
    message: "There is no `++` and no `--`.",
    advice: "Change the number in a statement of its own: `n := n + 1`.",
  },
  {
    written: "=>",
    message: LAMBDA,
    advice:
      "It is a stage of a flow, and no argument. Select with `xs[any x such that x > 1]`, or go through a collection with `for x in xs { … }`.",
  },
];
