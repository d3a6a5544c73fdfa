// A Solidity contract's variables, read from its storage by solc's layout.
import {
  bytesToBigInt,
  bytesToHex,
  concat,
  hexToBytes,
  keccak256,
  numberToBytes,
  numberToHex,
  stringToBytes,
} from "viem";
import type { FieldState, PlaceState } from "../../psamathe/report/state.ts";
import { grouped } from "../../text/words.ts";
import type { StorageLayout, StoredType, StoredVariable } from "../build/solc.ts";
import { spellBytes, spellWord, type Spelling } from "./spell-word.ts";
import type { Touch } from "./touched-storage.ts";

const WORD = 32;
const MOST_SLOTS = 3000;
const MOST_ELEMENTS = 200;
/** A longer list gets a place for each element. */
const MOST_IN_A_LINE = 12;
const MOST_BYTES = 1024;
const MOST_GUESSES = 20_000;
/** A lower slot was counted to, not hashed. */
const LEAST_HASH = 2n ** 32n;
const PROXY_SLOTS = new Map(
  ["implementation", "admin", "beacon"].map((name) => [
    hashOf(stringToBytes(`eip1967.proxy.${name}`)) - 1n,
    `ERC-1967 ${name}`,
  ]),
);

interface Location {
  readonly slot: bigint;
  readonly offset: number;
}

export class VariableReader {
  /** There was more than it would read. */
  isPartial = false;
  private guesses = 0;
  private readonly words = new Map<bigint, bigint>();
  private readonly written: ReadonlySet<bigint>;
  /** The keys that were hashed with each slot, in hex. */
  private readonly keys = new Map<bigint, Set<string>>();

  constructor(
    touches: readonly Touch[],
    private readonly load: (slot: bigint) => Promise<bigint>,
    private readonly spelling: Spelling,
    /** The optimiser hashes a key that the source spells out, so the chain never sees it. These are tried too. */
    private readonly spelledKeys: readonly string[],
    /** How many mappings inside an entry they are tried in. */
    private readonly depth: number,
  ) {
    this.written = new Set(touches.flatMap(({ written }) => written));
    for (const preimage of touches.flatMap(({ hashed }) => hashed)) {
      const slot = bytesToBigInt(preimage.subarray(-WORD));
      const key = bytesToHex(preimage.subarray(0, -WORD)).slice("0x".length);
      this.keys.set(slot, (this.keys.get(slot) ?? new Set<string>()).add(key));
    }
  }

  async variables({ storage, types }: StorageLayout): Promise<FieldState[]> {
    const fields: FieldState[] = [];
    for (const variable of storage) {
      const type = types?.[variable.type];
      if (!type) continue;
      const places = await this.placesOf(variable.label, type, locate(variable, 0n), types);
      fields.push({
        name: variable.label,
        type: type.label.replace(/\b(struct|enum|contract) /g, ""),
        places,
      });
    }
    return fields;
  }

  /** The slots that were written and belong to no variable that was read, such as a proxy's. */
  async otherSlots(): Promise<PlaceState[]> {
    const places: PlaceState[] = [];
    for (const slot of this.slotsLeft()) {
      const word = await this.word(slot);
      const place =
        PROXY_SLOTS.get(slot) ??
        `slot ${slot < LEAST_HASH ? slot : numberToHex(slot, { size: WORD })}`;
      const asAddress = this.spelling.nameOf(numberToHex(BigInt.asUintN(160, word), { size: 20 }));
      const contents =
        word < 2n ** 160n && !asAddress.startsWith("0x") ? asAddress : spellUnknown(word);
      if (!this.isPartial) places.push({ place, contents, isEmpty: word === 0n });
    }
    return places;
  }

  /** Whether one of those could be a mapping's entry whose key was not guessed. */
  leavesHashedSlots(): boolean {
    return this.slotsLeft().some((slot) => slot >= LEAST_HASH && !PROXY_SLOTS.has(slot));
  }

  private slotsLeft(): bigint[] {
    return this.isPartial ? [] : [...this.written].filter((slot) => !this.words.has(slot));
  }

  private async word(slot: bigint): Promise<bigint> {
    const known = this.words.get(slot);
    if (known !== undefined) return known;
    this.isPartial ||= this.words.size >= MOST_SLOTS;
    const word = this.words.size >= MOST_SLOTS ? 0n : await this.load(slot);
    this.words.set(slot, word);
    return word;
  }

  private async placesOf(
    place: string,
    type: StoredType,
    at: Location,
    types: StorageLayout["types"],
  ): Promise<PlaceState[]> {
    if (this.words.size >= MOST_SLOTS) {
      this.isPartial = true;
      return [];
    }
    const [key, value, base] = [type.key, type.value, type.base].map((id) => types?.[id ?? ""]);
    const each = async (
      parts: readonly [string, StoredType | undefined, Location][],
    ): Promise<PlaceState[][]> => {
      const found = [];
      for (const [name, part, location] of parts)
        if (part) found.push(await this.placesOf(name, part, location, types));
      return found;
    };
    if (key && value) {
      const entries = this.entriesOf(at.slot, key, value, types);
      return (
        await each(entries.map(([name, slot]) => [`${place}[${name}]`, value, { slot, offset: 0 }]))
      ).flat();
    }
    if (type.members) {
      const names = type.members.map(({ label }) => `${place}.${label}`);
      const members = await each(
        type.members.map((member, index) => [
          names[index] ?? "",
          types?.[member.type],
          locate(member, at.slot),
        ]),
      );
      const spell = (parts: readonly string[]): string =>
        `{ ${parts.map((part, index) => `${type.members?.[index]?.label}: ${part}`).join(", ")} }`;
      return joined(place, names, members, spell);
    }
    if (base) {
      const isDynamic = type.encoding === "dynamic_array";
      const length = isDynamic
        ? await this.word(at.slot)
        : BigInt(/(\d+)\]$/.exec(type.label)?.[1] ?? 0);
      const first = isDynamic ? hashOf(numberToBytes(at.slot, { size: WORD })) : at.slot;
      const names = Array.from(
        { length: Math.min(Number(length), MOST_ELEMENTS) },
        (_, index) => `${place}[${index}]`,
      );
      const elements = await each(
        names.map((name, index) => [name, base, elementAt(first, index, base)]),
      );
      this.isPartial ||= length > MOST_ELEMENTS;
      const size = { place: `${place}.length`, contents: `${length}`, isEmpty: false };
      if (length > MOST_IN_A_LINE) return [size, ...elements.flat()];
      return joined(
        place,
        names,
        elements,
        (parts) => `[${parts.join(", ")}]`,
        isDynamic && length > 0n,
      );
    }
    if (type.encoding === "bytes") return [{ place, ...(await this.textAt(at.slot, type)) }];
    const word = BigInt.asUintN(
      8 * Number(type.numberOfBytes),
      (await this.word(at.slot)) >> BigInt(8 * at.offset),
    );
    const contents = spellWord(word, type.label, Number(type.numberOfBytes), this.spelling);
    return [{ place, contents, isEmpty: word === 0n }];
  }

  /** Whether anything was written in the value at `slot`, or under a key of a mapping in it. */
  private isUsed(
    slot: bigint,
    type: StoredType | undefined,
    types: StorageLayout["types"],
    depth: number,
  ): boolean {
    if (this.written.has(slot) || this.keys.has(slot)) return true;
    if (type?.members)
      return type.members.some((member) =>
        this.isUsed(locate(member, slot).slot, types?.[member.type], types, depth),
      );
    if (type?.value)
      return (
        depth > 0 &&
        this.spelledKeys.some(
          (hex) =>
            this.guesses++ < MOST_GUESSES &&
            this.isUsed(entryAt(slot, hex), types?.[type.value ?? ""], types, depth - 1),
        )
      );
    const length = Math.min(Number(type?.numberOfBytes ?? 0) / WORD, MOST_ELEMENTS);
    return Array.from({ length }).some((_, index) => this.written.has(slot + BigInt(index)));
  }

  private entriesOf(
    slot: bigint,
    key: StoredType,
    value: StoredType,
    types: StorageLayout["types"],
  ): [name: string, slot: bigint][] {
    const isText = key.encoding === "bytes";
    const seen = [...(this.keys.get(slot) ?? [])].filter(
      (hex) => isText || hex.length === 2 * WORD,
    );
    const spelledOut = (isText ? [] : this.spelledKeys).filter((hex) =>
      this.isUsed(entryAt(slot, hex), value, types, this.depth),
    );
    return [...new Set([...spelledOut, ...seen])].slice(0, MOST_SLOTS).map((hex) => {
      const size = Number(key.numberOfBytes);
      const word = isText
        ? 0n
        : BigInt(`0x${/^bytes\d/.test(key.label) ? hex.slice(0, 2 * size) : hex}`);
      const name = isText
        ? spellBytes(hexToBytes(`0x${hex}`), key.label)
        : spellWord(BigInt.asUintN(8 * size, word), key.label, size, this.spelling);
      return [name, entryAt(slot, hex)];
    });
  }

  /** A short string stands in its slot, with twice its length in the last byte. */
  private async textAt(slot: bigint, { label }: StoredType): Promise<Omit<PlaceState, "place">> {
    const head = await this.word(slot);
    const isLong = head % 2n === 1n;
    const length = Number((isLong ? head : head & 0xffn) / 2n);
    const first = hashOf(numberToBytes(slot, { size: WORD }));
    const words = isLong ? [] : [head];
    for (let index = 0; isLong && index * WORD < Math.min(length, MOST_BYTES); index++)
      words.push(await this.word(first + BigInt(index)));
    const bytes = concat(words.map((word) => numberToBytes(word, { size: WORD }))).subarray(
      0,
      length,
    );
    this.isPartial ||= length > MOST_BYTES;
    const rest = length > MOST_BYTES ? `… (${grouped(length)} bytes)` : "";
    return { contents: spellBytes(bytes, label) + rest, isEmpty: length === 0 };
  }
}

function locate({ slot, offset }: StoredVariable, base: bigint): Location {
  return { slot: base + BigInt(slot), offset };
}

/** Small elements share a slot. */
function elementAt(first: bigint, index: number, { numberOfBytes }: StoredType): Location {
  const size = Number(numberOfBytes);
  if (size >= WORD)
    return { slot: first + (BigInt(index) * BigInt(numberOfBytes)) / BigInt(WORD), offset: 0 };
  const perSlot = Math.floor(WORD / size);
  return { slot: first + BigInt(Math.floor(index / perSlot)), offset: (index % perSlot) * size };
}

function entryAt(slot: bigint, key: string): bigint {
  return hashOf(concat([hexToBytes(`0x${key}`), numberToBytes(slot, { size: WORD })]));
}

function hashOf(bytes: Uint8Array): bigint {
  return BigInt(keccak256(bytes));
}

/** One place for the whole, unless some part has several places or none, as a mapping may. */
function joined(
  place: string,
  names: readonly string[],
  parts: readonly (readonly PlaceState[])[],
  spell: (parts: readonly string[]) => string,
  isFilled = false,
): PlaceState[] {
  const all = parts.flat();
  if (all.length !== names.length || all.some((each, index) => each.place !== names[index]))
    return all;
  const isEmpty = !isFilled && all.every((each) => each.isEmpty);
  return [{ place, contents: spell(all.map(({ contents }) => contents)), isEmpty }];
}

function spellUnknown(word: bigint): string {
  return word < 2n ** 128n ? `${word}` : numberToHex(word, { size: WORD });
}
