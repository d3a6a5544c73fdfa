// solc's legacy pipeline inlines the ABI coders of nested values, until they overflow the stack.
// The costs are in stack slots, rounded up from trials of nested types beside more and more words.
import type { FileUnit } from "./file-unit.ts";
import { WIDEST_SIGNATURE } from "./tree/stack.ts";

const COST = { array: 3.5, text: 3, struct: 1.5 };
const ROOM = 11;

/** Notes that values of these Solidity types are ABI-coded together, which may take the IR pipeline. */
export function noteSignature(file: FileUnit, types: readonly string[]): void {
  const deepest = Math.max(0, ...types.map((type) => costOf(file, type)));
  if (types.length > WIDEST_SIGNATURE || types.length + deepest > ROOM) file.viaIR = true;
}

function costOf(file: FileUnit, declared: string): number {
  const [type = ""] = declared.split(" ");
  if (type.endsWith("[]")) return COST.array + costOf(file, type.slice(0, -2));
  if (type === "string" || type === "bytes") return COST.text;
  const struct = [...file.structs.values()].find(({ name }) => name === type);
  if (!struct) return 0;
  return COST.struct + Math.max(0, ...struct.members.map((member) => costOf(file, member.type)));
}
