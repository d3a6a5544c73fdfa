// Solidity puts neighbours that fit into one storage slot, and a transaction pays for each slot.
import { bitsOf, heldType, isScalar, recordOf, underlying } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { StateKey } from "./survey.ts";

const SLOT_BITS = 256;

export interface Packable {
  readonly key: StateKey;
  /** What it needs of a slot. */
  readonly bits: number;
  /** Its type is wider than `bits`, and narrowing it costs code. */
  readonly isNarrowed: boolean;
}

/** What a value of this type takes of a slot. */
export function storedBits(type: Type): number {
  const base = underlying(type);
  if (base.kind === "bool" || base.kind === "enum") return 8;
  if (base.kind === "fixedBytes") return base.size * 8;
  const isAddress = ["address", "contract", "interface"].includes(base.kind);
  return isAddress ? 160 : bitsOf(type);
}

/**
 * Groups them by slot, each slot where its first member was. One is narrowed only to join another
 * that some transaction uses with it.
 */
export function packSlots<Item extends Packable>(
  items: readonly Item[],
  usedTogether: readonly ReadonlySet<StateKey>[],
): Item[][] {
  const slots: Item[][] = [];
  let open: Item[][] = [];
  const room = (slot: readonly Item[]): number =>
    slot.reduce((left, { bits }) => left - bits, SLOT_BITS);
  for (const item of items.toSorted((a, b) => Number(a.isNarrowed) - Number(b.isNarrowed))) {
    const users = item.bits < SLOT_BITS ? usedTogether.filter((used) => used.has(item.key)) : [];
    const fitting = open.filter((slot) => room(slot) >= item.bits);
    const related = fitting.find((slot) =>
      slot.some(({ key }) => users.some((used) => used.has(key))),
    );
    const slot = related ?? (item.isNarrowed ? undefined : fitting[0]) ?? [];
    if (slot.length === 0) {
      slots.push(slot);
      open.push(slot);
    }
    slot.push(item);
    open = open.filter((each) => room(each) > 0);
  }
  const positions = new Map(items.map((item, index) => [item, index]));
  const position = (item: Item | undefined): number => (item && positions.get(item)) ?? 0;
  return slots
    .map((slot) => slot.toSorted((a, b) => position(a) - position(b)))
    .toSorted(([a], [b]) => position(a) - position(b));
}

function slotsTaken(widths: readonly number[]): number {
  let [slots, room] = [0, 0];
  for (const bits of widths) {
    if (bits > room) [slots, room] = [slots + 1, SLOT_BITS];
    room -= bits;
  }
  return slots;
}

/** The members of a struct in an order that takes fewer slots. Undefined if there is none to be had. */
export function repacked<Item extends { readonly name: string }>(
  members: readonly Item[],
  bitsIn: (member: Item) => number,
): Item[] | undefined {
  const items = members.map((member) => ({
    member,
    key: member.name,
    bits: bitsIn(member),
    isNarrowed: false,
  }));
  const packed = packSlots(items, [])
    .flat()
    .map(({ member }) => member);
  return slotsTaken(packed.map(bitsIn)) < slotsTaken(members.map(bitsIn)) ? packed : undefined;
}

/** Whether storage has the same Solidity type for it as memory, where a record keeps its order for the ABI. */
export function isStoredAsInMemory(type: Type): boolean {
  const fields = recordOf(type)?.fields;
  if (!fields) return isScalar(type);
  return (
    fields.every((field) => isStoredAsInMemory(heldType(field.type))) &&
    !repacked(fields, (field) => storedBits(field.type))
  );
}
