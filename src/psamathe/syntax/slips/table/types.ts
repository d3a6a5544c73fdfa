// Types of other languages, for a type that the program does not declare.
import type { Slip } from "../slip.ts";

export const TYPES: readonly Slip[] = [
  { written: "boolean|Boolean|Bool", fix: "bool" },
  { written: "str|String|text|char", fix: "string" },
  { written: "Address", fix: "address" },
  {
    written: "erc20|ERC20|IERC20",
    advice:
      "Another contract's token is a type of its own, with an address: `type Coin is erc20 at token`, where `token` is a parameter of `on create`.",
  },
  {
    written: "erc721|ERC721|IERC721",
    advice:
      "Another contract's NFT is a type of its own, with an address: `type Art is erc721 at gallery`, where `gallery` is a parameter of `on create`.",
  },
  { written: "byte", fix: "bytes1" },
  {
    written: "int|Int|integer|Integer|int256|long|number|Number|bigint|BigInt",
    advice: "There are no negative numbers.",
    fix: "nat",
  },
  ...[8, 16, 32, 64, 128].map((bits) => ({
    written: `int${bits}`,
    advice: "There are no negative numbers.",
    fix: `uint${bits}`,
  })),
  {
    written: "float|double|decimal|Decimal|fixed|ufixed",
    advice: "Numbers are whole. Use `nat`, and count in a smaller unit, such as cents.",
  },
  {
    written: "Date|datetime|timestamp",
    advice: "A time is a `nat`: seconds since 1970, as in `now`.",
  },
  { written: "List|list|Array|array[$type]", fix: "list $type" },
  { written: "Set|set[$type]", fix: "set $type" },
  { written: "Optional|Option|option[$type]", fix: "option $type" },
  { written: "Dict|dict|Map|map|HashMap[$type, $type2]", fix: "map $type => $type2" },
  { written: "List|list|Array|array", advice: "A list's type names its elements: `list nat`." },
  { written: "Set|set", advice: "A set's type names its elements: `set nat`." },
  {
    written: "Dict|dict|Map|map|mapping|HashMap",
    advice: "A map's type names its keys and values: `map address => nat`.",
  },
  {
    written: "tuple|Tuple|object|Object|struct",
    advice: "Several values make a record: `{ low : nat, high : nat }`.",
  },
  {
    written: ["returns void|None", "-> void|None"],
    advice: "A routine without a result declares none.",
    fix: "",
  },
];

/** Our word for another language's. A word with a capital may well be the program's own type. */
export function respeltType(word: string): string {
  if (!/^[a-z]/.test(word)) return word;
  const isFor = ({ written }: Slip): boolean =>
    typeof written === "string" && /^[\w|]+$/.test(written) && written.split("|").includes(word);
  return TYPES.find(isFor)?.fix ?? word;
}
