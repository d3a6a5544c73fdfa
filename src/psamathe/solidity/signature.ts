// solc's legacy pipeline inlines the ABI coders of nested values, until they overflow the stack.
// The costs are in stack slots, rounded up from trials of nested types beside more and more words.
import type { Member } from "./names.ts";
import { WIDEST_SIGNATURE } from "./tree/stack.ts";

const COST = { array: 3.5, text: 3, struct: 1.5 };
const ROOM = 11;

/** Tells which lists of Solidity types the legacy pipeline can ABI-code together. */
export class Signatures {
  private readonly costs = new Map([
    ["string", COST.text],
    ["bytes", COST.text],
  ]);

  addStruct(name: string, members: readonly Member[]): void {
    this.costs.set(name, COST.struct + this.deepest(members.map(({ type }) => type)));
  }

  fits(types: readonly string[]): boolean {
    return types.length <= WIDEST_SIGNATURE && types.length + this.deepest(types) <= ROOM;
  }

  private deepest(types: readonly string[]): number {
    return types.reduce((most, type) => {
      const [name = "", ...arrays] = type.replace(/ .*/, "").split("[]");
      return Math.max(most, (this.costs.get(name) ?? 0) + arrays.length * COST.array);
    }, 0);
  }
}
