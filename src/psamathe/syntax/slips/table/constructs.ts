// Statements and declarations of other languages, known by how they start.
import type { SyntaxSlip } from "../slip.ts";
import { NO_PRINTING } from "./names.ts";

const COUNTING = "A loop counts through a range, which ends before its second number.";
const EACH = "A loop names its variable without a keyword or parentheses.";
const IMPORT = "An `import` names only a file, and brings in all that it declares.";
const NO_EXCEPTIONS = "There are no exceptions to throw.";

export const NO_MODIFIERS = {
  message: "There are no function modifiers.",
  advice: "Start the transaction with a precondition: `only when msg.sender = owner`.",
};

export const DESTRUCTURING = {
  message: "A statement declares or assigns one variable.",
  advice: "Write one for each: `var low := pair.low`, then `var high := pair.high`.",
};

/** The head of a loop that counts up by one, in each of its spellings. */
function countingWhile(comparison: string): string[] {
  return ["uint|uint256|uint8|int|let|var ", ""].flatMap((keyword) =>
    ["$name++", "++$name", "$name += 1"].map(
      (step) => `for (${keyword}$name = $sum; $name ${comparison} $sum2; ${step})`,
    ),
  );
}

export const CONSTRUCTS: readonly SyntaxSlip[] = [
  { written: countingWhile("<"), message: COUNTING, fix: "for $name in $sum..$sum2" },
  { written: countingWhile("<="), message: COUNTING, fix: "for $name in $sum..$sum2 + 1" },
  ...["$sum..$sum2", "$a"].flatMap((over) => [
    {
      written: [
        `for (const|let|var $name of ${over})`,
        `for ($name of|in ${over})`,
        `for const|let|var $name of|in ${over}`,
        `for ($name2 $name : ${over})`,
      ],
      message: EACH,
      fix: `for $name in ${over}`,
    },
    {
      written: `for $name : $type in ${over}`,
      message: "A loop's variable has no written type.",
      fix: `for $name in ${over}`,
    },
  ]),
  { written: "for $name of", message: "A loop says `in`, not `of`.", fix: "for $name in" },
  {
    written: "for $name, $name2 in enumerate($a)",
    message: "A loop has one variable.",
    advice: "Write `for $name in 0..length($a) { … $a.at($name) … }`.",
  },
  {
    written: ["for $name,", "for ($name,", "for (const|let|var ["],
    message: "A loop has one variable.",
    advice: "Over a map it is a record: `for entry in m { … entry.key … entry.value … }`.",
  },
  {
    written: ["for ($args;", "for (const|let|var", "for $name in $sum..$sum2 step|by"],
    message: "A loop goes through a collection, or counts up by one.",
    advice:
      "Write `for x in xs { … }` or `for i in 0..n { … }`. For another step or direction, work the number out from `i`.",
  },
  {
    written: "foreach|while|do|loop $next",
    message: "The only loop is `for`.",
    advice: "Write `for x in xs { … }` or `for i in 0..n { … }`, and leave early with `break`.",
  },
  {
    written: "for $name in $sum..{",
    message: "A range needs its end.",
    advice: "Write `for $name in $sum..n { … }`, and leave early with `break`.",
  },
  {
    written: "break|continue $name",
    isStatement: true,
    message: "A loop has no label, so only the innermost can be left.",
    advice: "To leave several, put them in a routine and `return`.",
  },
  {
    written: "switch|match $next",
    message: "There is no statement for choosing between cases.",
    advice: "Write `if … { … } else if … { … } else { … }`.",
  },
  {
    written: ["throw new $name($text)", "throw|raise $name($text)", "throw|raise $text"],
    isStatement: true,
    message: NO_EXCEPTIONS,
    fix: "revert($text)",
  },
  {
    written: "throw|raise $next",
    message: NO_EXCEPTIONS,
    advice: 'Fail with `revert("why")`, or with `only when …`.',
  },
  {
    written: "assert $a, $text",
    message: "A precondition starts with `only when`, and quotes its condition when it fails.",
    fix: "only when $a",
  },
  {
    written: "delete|del $next",
    message: "There is no statement that deletes.",
    advice: "To empty a place, flow what it holds away: `x --> consume`.",
  },
  {
    written: [
      "var|let|const (",
      "var|let|const [",
      "var|let|const {",
      "var|let|const $name,",
      "$it, $args =",
      "$it, $args :=",
      "($a, $args) =",
      "($a, $args) :=",
    ],
    ...DESTRUCTURING,
  },
  {
    written: "unchecked|assembly $next",
    message: "There is no way around the language's checks.",
    advice: "Write the statements without this block.",
  },
  { written: "print $text", message: "There is no `print`.", advice: NO_PRINTING },
  {
    written: "global|nonlocal $name",
    isStatement: true,
    message: "A routine sees the fields of its contract without declaring them.",
    advice: "Remove the line.",
  },

  // Declarations
  {
    written: [
      "import {$args} from $text",
      "import $name from $text",
      "import * as $name from $text",
      "import $text as $name",
    ],
    message: IMPORT,
    fix: "import $text",
  },
  {
    written: ["from $name import", "import $name"],
    message: IMPORT,
    advice: 'Write `import "$name.flow"`. `min`, `max`, `sqrt` and `hash` need no import.',
  },
  {
    written: "export $next",
    message: "There is no `export`.",
    advice: 'Remove the word. `import "file.flow"` brings in all that a file declares.',
  },
  {
    written: "using SafeERC20 for",
    message: "There is no `using`.",
    advice:
      "Declare the token, `type Coin is erc20 at token`. Its flows make the checks of SafeERC20.",
  },
  {
    written: "using $name for",
    message: "There is no `using`.",
    advice: "Remove the line. Arithmetic is always checked, and code to share is a `transformer`.",
  },
  {
    written: "@",
    message: "There are no decorators.",
    advice: "Write `view` for a routine that only reads, and `private` to hide one.",
  },
  {
    written: "async $next",
    message: "Nothing runs in the background: a call has its result at once.",
    advice: "Write a `transaction` or a `view`, and call it without `await`.",
  },
  {
    written: "struct $next",
    message: "There is no `struct`.",
    advice: "Declare a record type: `type Point is { x : nat, y : nat }`.",
  },
  {
    written: [
      "class $name(Enum",
      "enum $name:",
      "enum $name(",
      "enum $name =",
      "enum $name { $text",
      "type $name = $text",
      "type $name is $text",
    ],
    message: "An enum lists its cases in braces.",
    advice: "Write `enum $name { Open, Closed }`.",
  },
  {
    written: "contract $name:",
    message: "The members of a contract stand in braces.",
    advice: "Write `contract $name { … }`.",
  },
  {
    written: "contract $name(",
    message: "A contract has no parameters and no parent.",
    advice: "Write `contract $name { … }`, with `on create(…)` inside for what it is given.",
  },
  {
    written: "static|readonly|immutable|final $name",
    message: "A field is only a name and a type.",
    advice:
      "For a fixed value, write `constant LIMIT : nat := 5`. Only `on create` sets a field whose type is `immutable`.",
  },
  {
    written: "internal|protected transaction|view",
    message: "A routine is public, or else `private`.",
    advice: "Write `private` before it.",
  },
  {
    written: "transaction $name($args) view|pure",
    message: "A routine that only reads starts with `view`.",
    fix: "view $name($args)",
  },
  {
    written: "view $name($args) =>",
    message: "A view says what it returns, and then gives it after `:=`.",
    advice: "Write, for example, `view $name($args) returns nat := …`.",
  },
  { written: "modifier $next", ...NO_MODIFIERS },
  {
    written: "error $next",
    message: "There are no error declarations.",
    advice:
      'A flow or an `only when` that fails explains itself. For your own words, write `revert("…")`.',
  },
  {
    written: "receive() external|public payable { }",
    message: "A plain payment runs `on receive`.",
    advice: "It must keep the ether: `on receive(): msg.value --> pot`.",
  },
  {
    written: [
      "receive() external|public payable",
      "receive() payable external|public",
      "receive()",
    ],
    message: "A plain payment runs `on receive`.",
    fix: "on receive()",
  },
  {
    written: ["receive|fallback $next", "on fallback|payment|pay|deposit"],
    message: "A contract answers only to its routines, and to a plain payment.",
    advice: "For that, write `on receive(): msg.value --> pot`.",
  },
  { written: "on receive:", message: "`on receive` is followed by `()`.", fix: "on receive():" },
  {
    written: ["on receive() returns", "on receive() ->"],
    message: "`on receive` has no result.",
    advice: "A plain payment gets no answer. To give one, write a transaction.",
  },
  {
    written: ["view reentrant $name", "view $name($args) reentrant"],
    message: "`reentrant` stands before `view`.",
    advice: "Write `reentrant view $name(…) returns …`.",
  },
  {
    written: ["type $name is erc20|ERC20|IERC20($a)", "type $name is ERC20|IERC20 at $a"],
    message: "A token type is written `erc20 at`, and then its address.",
    fix: "type $name is erc20 at $a",
  },
  {
    written: ["type $name is erc721|ERC721|IERC721($a)", "type $name is ERC721|IERC721 at $a"],
    message: "A token type is written `erc721 at`, and then its address.",
    fix: "type $name is erc721 at $a",
  },
  {
    written: "def __init__",
    message: "A constructor is written `on create(…)`.",
    advice: "It has no `self`, and its parameters have types: `on create(limit : nat): …`.",
  },
  {
    written: "class|library|abstract $next",
    message: "Code with state is declared with `contract`.",
    advice: "Write `contract Name { … }`. Code to share is a `transformer` at the top of the file.",
  },
];

export interface Attribute {
  readonly written: string;
  /** If the word has a use elsewhere. */
  readonly message?: string;
  readonly advice: string;
}

/** Words that Solidity puts on a declaration, and that can simply be left out. */
export const ATTRIBUTES: readonly Attribute[] = [
  {
    written: "public external",
    advice: "Routines are public unless marked `private`. A `view` makes a field readable.",
  },
  {
    written: "payable",
    message: "`payable` is not written here.",
    advice:
      "A transaction that uses `msg.value` is payable, and any address can be sent ether. Only an interface says it: `payable transaction f()`.",
  },
  {
    written: "nonReentrant",
    advice: "A contract refuses all calls while it is calling out, without being told to.",
  },
  { written: "memory storage calldata", advice: "The compiler chooses where a value is kept." },
  { written: "virtual override", advice: "There is no inheritance." },
];
