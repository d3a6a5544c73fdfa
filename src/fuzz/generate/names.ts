import type { Random } from "../../chain/search/random.ts";

/** Names that Solidity reserves, or that the backend would like to use itself. */
const AWKWARD = [
  "held",
  "sum",
  "state",
  "i",
  "result",
  "value",
  "key",
  "amount",
  "items",
  "self",
  "sender",
  "vars",
  "owner",
  "from",
  "to",
  "memory",
  "storage",
  "after",
  "final",
  "static",
  "default",
  "require",
  "gasleft",
  "abi",
  "tx",
  "uint7",
  "_add",
  "_send",
  "Entry",
  "set",
  "list",
  "map",
  "asset",
  "create",
  "balance",
  "failure",
  "payment",
  "matches",
  "Script",
  "days",
  "super",
  "_1",
  "_2",
  "__",
  "__3x",
  "value_",
];

/** Gives each name once. */
export class NameSupply {
  private readonly unused = [...AWKWARD];
  private count = 0;

  constructor(private readonly random: Random) {}

  plain(stem: string): string {
    return `${stem}${this.count++}`;
  }

  any(stem: string): string {
    if (!this.random.chance(0.2)) return this.plain(stem);
    return (
      this.unused.splice(this.random.between(0, this.unused.length - 1), 1)[0] ?? this.plain(stem)
    );
  }
}
