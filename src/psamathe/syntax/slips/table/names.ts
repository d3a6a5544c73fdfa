// Values and functions of other languages, for a name that the program does not declare.
import type { Slip } from "../slip.ts";

export const OWN_ETHER = "The contract's ether is `this.address.balance`.";

export const NO_NULL =
  'There is no null. An empty place reads as `0`, `false`, `""` or `0x0`. What may be absent is an `option T`, tested with `length(x) = 0`.';

export const NO_PRINTING =
  "A contract cannot print. Declare `event Shown(n : nat)` and write `emit Shown(…)`, or give the value from a `view`.";

export const BY_FLOW = "Ether is sent by a flow from the place that holds it:";

export const NO_ORDER =
  "Nothing sorts or reverses a list. Go through it by position: `for i in 0..length(xs) { … xs.at(i) … }`.";

export const NAMES: readonly Slip[] = [
  { written: "True|TRUE", fix: "true" },
  { written: "False|FALSE", fix: "false" },
  { written: "None|null|NULL|nil|undefined", advice: NO_NULL },
  { written: "self.balance", advice: "A field is `this.x`, or simply `x`. " + OWN_ETHER },
  { written: "self.", fix: "this." },
  { written: "self", advice: "The contract's own address is `this.address`." },
  { written: "super", advice: "There is no inheritance. Code to share is a `transformer`." },
  {
    written: ["print|println|alert|log(", "console."],
    advice: NO_PRINTING,
  },
  {
    written: "input|prompt(",
    advice: "A contract cannot ask. Take the value as a parameter: `transaction f(n : nat)`.",
  },
  { written: "exit|quit(", advice: 'Leave with `return`, or fail with `revert("why")`.' },
  {
    written: "isinstance|typeof(",
    advice: "Every value has the type that is declared for it, so there is nothing to test.",
  },

  // Collections
  { written: "len|size($a)", fix: "length($a)" },
  { written: "for $name in range($sum)", fix: "for $name in 0..$sum" },
  { written: "for $name in range($sum, $sum2)", fix: "for $name in $sum..$sum2" },
  {
    written: "range(",
    advice:
      "Only a loop has a range, and it counts up by one: `for i in 0..n { … }`. For another step, work the number out from `i`.",
  },
  {
    written: "enumerate|zip(",
    advice: "Count through the positions: `for i in 0..length(xs) { … xs.at(i) … }`.",
  },
  {
    written: "sum($a)",
    advice: "Numbers add up when they flow into a number: `copy($a) --> var sum : nat`.",
  },
  {
    written: ["max($a)", "Math.max($a)"],
    advice: "For the greatest of a list, write `for x in $a { most := max(most, x) }`.",
  },
  {
    written: ["min($a)", "Math.min($a)"],
    advice: "For the least of a list, write `for x in $a { least := min(least, x) }`.",
  },
  { written: "max($a, $b, $c)", fix: "max($a, max($b, $c))" },
  { written: "min($a, $b, $c)", fix: "min($a, min($b, $c))" },
  { written: "sorted|reversed|sort(", advice: NO_ORDER },
  { written: "all(", advice: "Ask with a filter: `(every x such that x > 1) in xs`." },
  { written: "filter(", advice: "Select with a filter: `xs[any x such that x > 1]`." },
  { written: "map(", advice: "Pass a copy through a stage: `copy(xs) --> f() --> var ys`." },
  {
    written: ["list|set|dict(", "new Map|Set|Array"],
    advice:
      "A collection starts empty where it is declared: `var xs : list nat`, `var s : set nat` or `var m : map address => nat`.",
  },
  {
    written: "Object.keys|values|entries($a)",
    advice: "Go through the entries: `for entry in $a { … entry.key … entry.value … }`.",
  },

  // Numbers and text
  { written: "str|String($a)", fix: "string($a)" },
  {
    written: "int|Number|BigInt|parseInt(",
    advice:
      "Numbers are whole already. `nat(x)` converts an address, an enum or `bytesN`, but no text.",
  },
  {
    written: ["Math.floor|trunc($a)", "math.floor|trunc($a)"],
    advice: "Numbers are whole, and `/` rounds down.",
    fix: "$a",
  },
  {
    written: ["float|parseFloat|round|floor|ceil(", "Math|math.round|ceil("],
    advice: "Numbers are whole, and `a / b` rounds down. To round up, write `(a + b - 1) / b`.",
  },
  {
    written: ["abs(", "Math.abs("],
    advice: "There are no negative numbers. The distance between two is `max(a, b) - min(a, b)`.",
  },
  { written: ["pow($a, $b)", "Math|math.pow($a, $b)"], fix: "$a ** $b" },
  { written: "Math.max($a, $b)", fix: "max($a, $b)" },
  { written: "Math.min($a, $b)", fix: "min($a, $b)" },
  { written: "Math|math.sqrt|isqrt($a)", fix: "sqrt($a)" },
  { written: "Math.mulDiv($args)", fix: "mulDiv($args)" },
  {
    written: ["random|randint|rand(", "random.", "Math.random("],
    advice:
      "A chain has no chance: every node must get the same result. Let players commit to `hash(secret)`, and reveal it later.",
  },
  {
    written: "Math|math|SafeMath.",
    advice: "The operators check for overflow, and `min`, `max`, `sqrt` and `mulDiv` are built in.",
  },
  { written: "Strings.toString($a)", fix: "string($a)" },
  { written: "string|bytes.concat($args)", fix: "concat($args)" },

  // The chain
  { written: "time.time()", fix: "now" },
  { written: ["Date|datetime.", "new Date"], advice: "The time is `now`, in seconds since 1970." },
  { written: "now()", fix: "now" },
  { written: "block.time|now", fix: "block.timestamp" },
  { written: "block.height", fix: "block.number" },
  {
    written: "block.coinbase|difficulty|prevrandao|gaslimit|basefee",
    advice: "A block shows only `block.timestamp`, `block.number` and `block.chainid`.",
  },
  { written: "_msgSender()", fix: "msg.sender" },
  {
    written: "msg.data|sig",
    advice: "A transaction sees its input only as its parameters, such as `data : bytes`.",
  },
  { written: "tx.origin", advice: "Only the direct caller is known: `msg.sender`." },
  { written: ["gasleft(", "tx.gasprice", "msg.gas"], advice: "A contract cannot see its gas." },
  { written: "address(this)", fix: "this.address" },
  { written: "this.balance", advice: OWN_ETHER },
  {
    written: "payable($a).transfer(msg.value)",
    isStatement: true,
    fix: "msg.value --> $a.balance",
  },
  {
    written: "payable($a).transfer|send($b)",
    advice: `${BY_FLOW} \`pot --[ $b ]-> $a.balance\`.`,
  },
  { written: "payable($a)", advice: "Any address can be sent ether.", fix: "$a" },
  {
    written: "selfdestruct(",
    advice:
      "A contract cannot be removed. Pay out, `pot --> owner.balance`, and mark it as closed.",
  },

  // Hashes. Our `keccak256` encodes its arguments first, so it would give another hash.
  { written: "keccak256(abi.encodePacked($args))", fix: "hash(packed($args))" },
  { written: "keccak256(abi.encode($args))", fix: "hash(encode($args))" },
  { written: "abi.encodePacked($args)", fix: "packed($args)" },
  { written: "abi.encode($args)", fix: "encode($args)" },
  {
    written: "abi.",
    advice:
      "Calls are encoded and decoded for you. Declare an `interface`, and call `SomeInterface(a).f(…)`.",
  },
  {
    written: ["keccak|sha3(", "hashlib."],
    advice: "`hash(b)` is Keccak-256 and `sha256(b)` is SHA-256, of bytes or a string.",
  },
  { written: "ECDSA.recover($a, $b)", fix: "signer($a, $b)" },
  {
    written: "ecrecover(",
    advice: "Write `signer(digest, signature)`, with `r`, `s` and `v` as one 65-byte signature.",
  },
];
