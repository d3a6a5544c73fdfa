// Methods and properties of other languages, for a member that the value does not have.
import type { Slip, Sort } from "../slip.ts";
import { BY_FLOW, NO_ORDER } from "./names.ts";

const ELEMENTS: readonly Sort[] = ["list", "set"];
const BY_FLOWS = "Collections change by flows.";
const LAST = "$it.at(length($it) - 1)";

export const MEMBERS: readonly Slip[] = [
  {
    written: ["$it.length|len|size|count()", "$it.length|size"],
    on: ["list", "set", "option", "map", "text"],
    fix: "length($it)",
  },
  { written: "$it.isEmpty()", on: ["list", "set", "option", "map"], fix: "length($it) = 0" },
  {
    written: "$it.includes|contains|has|containsKey|hasOwnProperty($a)",
    on: ["list", "set", "map"],
    fix: "$a in $it",
  },

  // Lists and sets. A flow empties its source, so plain data goes as a copy.
  {
    written: "$it.push|append|add($a)",
    on: ["assets"],
    advice: `${BY_FLOWS} Write \`$a --> $it\`.`,
  },
  {
    written: "$it.push|append|add($number)",
    on: ["list"],
    isStatement: true,
    advice: BY_FLOWS,
    fix: "$number --> $it",
  },
  {
    written: "$it.push|append|add|extend($a)",
    on: ["list"],
    isStatement: true,
    advice: BY_FLOWS,
    fix: "copy($a) --> $it",
  },
  {
    written: "$it.push|append|add($a)",
    on: ["set"],
    isStatement: true,
    advice: "Collections change by flows, and a set refuses what it has already.",
    fix: "if $a not in $it { copy($a) --> $it }",
  },
  {
    written: "$it.pop|shift|remove|delete|discard|clear(",
    on: ["assets"],
    advice:
      "Assets leave by flows: `$it --[ x ]-> …` takes one by its value or key, and `$it --> …` takes all. A list also has positions: `$it.at(i) --> …`.",
  },
  { written: "$it.pop()", on: ["list"], isStatement: true, fix: `${LAST} --> consume` },
  { written: "$it.pop()", on: ["list"], advice: `Write \`${LAST} --> var last\`.` },
  { written: "$it.pop($a)", on: ["list"], advice: "Write `$it.at($a) --> var taken`." },
  { written: "$it.shift|popleft()", on: ["list"], advice: "Write `$it.at(0) --> var first`." },
  { written: "$it.remove($a)", on: ELEMENTS, isStatement: true, fix: "$it --[ $a ]-> consume" },
  {
    written: "$it.delete|discard($a)",
    on: ["set"],
    isStatement: true,
    fix: "if $a in $it { $it --[ $a ]-> consume }",
  },
  { written: "$it.clear()", on: ["list", "set", "map"], isStatement: true, fix: "$it --> consume" },
  { written: "$it.copy|slice()", on: ["list", "set", "map"], fix: "copy($it)" },
  { written: "$it.get($a)", on: ["list"], fix: "$it.at($a)" },
  { written: ["$it.first()", "$it.first"], on: ["list"], fix: "$it.at(0)" },
  { written: ["$it.last()", "$it.last"], on: ["list"], fix: LAST },
  {
    written: "$it.insert|unshift|splice(",
    on: ["list"],
    advice:
      "A list grows only at its end, `x --> $it`. `$it.at(i) --> consume` takes an element out.",
  },
  { written: "$it.sort|reverse(", on: ["list"], advice: NO_ORDER },
  {
    written: "$it.indexOf|index|findIndex|slice(",
    on: ["list"],
    advice: "Count through the positions: `for i in 0..length($it) { … $it.at(i) … }`.",
  },
  {
    written: "$it.filter|find(",
    on: ELEMENTS,
    advice: "Select with a filter: `$it[any x such that …]`.",
  },
  {
    written: "$it.count(",
    on: ELEMENTS,
    advice: "Count what a filter selects: `length($it[any x such that …])`.",
  },
  {
    written: "$it.forEach|map|reduce|join|some|sum|max|min(",
    on: ELEMENTS,
    advice: "Go through the elements: `for x in $it { … }`.",
  },

  // Maps
  { written: "$it.get($a)", on: ["map"], fix: "$it[$a]" },
  { written: "$it.get($a, 0)", on: ["map"], advice: "An absent key reads as 0.", fix: "$it[$a]" },
  { written: "$it.get($a, $b)", on: ["map"], fix: "if $a in $it then $it[$a] else $b" },
  { written: "$it.set|put($a, $b)", on: ["assets"], advice: "Write `$b --> $it[$a]`." },
  { written: "$it.set|put($a, $b)", on: ["map"], isStatement: true, fix: "$it[$a] := $b" },
  {
    written: "$it.delete|remove|pop($a)",
    on: ["map"],
    isStatement: true,
    fix: "$it[$a] --> consume",
  },
  {
    written: "$it.keys|values|items|entries|forEach(",
    on: ["map"],
    advice: "Go through the entries: `for entry in $it { … entry.key … entry.value … }`.",
  },

  // Numbers and text
  { written: "$it.toString()", on: ["number"], fix: "string($it)" },
  { written: "$it.add($a)", on: ["number"], fix: "$it + $a" },
  { written: "$it.sub($a)", on: ["number"], fix: "$it - $a" },
  { written: "$it.mul($a)", on: ["number"], fix: "$it * $a" },
  { written: "$it.div($a)", on: ["number"], fix: "$it / $a" },
  { written: "$it.concat($args)", on: ["text"], fix: "concat($it, $args)" },
  { written: "$it.equals($a)", on: ["text", "address"], fix: "$it = $a" },
  { written: "$it.encode()", on: ["text"], fix: "bytes($it)" },
  { written: "$it.format|join(", on: ["text"], advice: 'Write `concat("Sum: ", string(n))`.' },
  {
    written: "$it.$name(",
    on: ["text"],
    advice:
      "Text cannot be taken apart. It can be compared with `=`, and given to `concat`, `length` and `hash`.",
  },

  // Addresses and assets
  {
    written: "$it.transfer|send|add|sub(",
    on: ["assets"],
    advice: "An asset moves by a flow: `$it --[ amount ]-> to`. Ether goes to `a.balance`.",
  },
  {
    written: "$it.transfer(msg.value)",
    on: ["address"],
    isStatement: true,
    fix: "msg.value --> $it.balance",
  },
  {
    written: "$it.transfer|send($a)",
    on: ["address"],
    advice: `${BY_FLOW} \`pot --[ $a ]-> $it.balance\`.`,
  },
  {
    written: "$it.call($a)",
    on: ["address"],
    advice: "A raw call is a function.",
    fix: "call($it, $a)",
  },
  {
    written: "$it.transferFrom|safeTransferFrom|safeTransfer|balanceOf|approve(",
    on: ["address"],
    advice:
      "Declare the token, `type Coin is erc20 at token`. Then `Coin[a]` is what `a` holds, and `Coin[a] --[ n ]-> …` takes from it.",
  },
  {
    written: "$it.call|delegatecall|staticcall(",
    on: ["address"],
    advice:
      "Call through an interface, `SomeInterface($it).f(…)`. Ether is sent by a flow: `pot --[ n ]-> $it.balance`.",
  },
  { written: "$it.code|codehash", on: ["address"], advice: "Ask `isContract($it)`." },
];
