import { nodeId } from "../../core/identity.ts";
import type { Variable } from "../../core/program.ts";
import {
  collectionOf,
  demote,
  elementOf,
  heldType,
  isRegistered,
  ownsKeys,
  recordOf,
  underlying,
} from "../../core/type-facts.ts";
import { typeKey } from "../../core/type-name.ts";
import { BOOL } from "../../core/types.ts";
import type { MapType, NamedType, Type } from "../../core/types.ts";
import type { ContractUnit } from "../contract-unit.ts";
import type { Struct } from "../file-unit.ts";
import { titleCase } from "../names.ts";
import type { Member } from "../names.ts";
import { isStoredAsInMemory, repacked, storedBits } from "../state/packing.ts";
import { mappingKeyType } from "../values/convert.ts";
import { isFlat, isOption, memoryType, typeWord } from "../values/memory-type.ts";
import { fieldsOf } from "../values/records.ts";

/**
 * - `listed`: the elements of a set, or the keys of a map, can be walked.
 * - `counted`: a set knows its size.
 * - `holders`, `owners`: a linking can answer `hasOwner`, `ownerOf`.
 * - `lent`: a routine gets a pointer to it.
 */
export type Need = "listed" | "counted" | "holders" | "owners" | "lent";

/** The members of the structs that sets, maps and slots are kept in. */
export type Part =
  | "items"
  | "positions"
  | "size"
  | "members"
  | "values"
  | "keys"
  | "holders"
  | "owners"
  | "isFilled"
  | "value";

/** A member of a layout's struct: one of its own parts, or a field of the record that it holds. */
interface LaidMember extends Member {
  readonly isField?: boolean;
}

interface SizedMember extends LaidMember {
  readonly bits: number;
}

/** Whether it is kept in the same way wherever it is, whatever the contract needs of it. */
function hasOneLayout(type: Type): boolean {
  if (type.kind !== "collection") return isFlat(type);
  return type.form !== "set" && hasOneLayout(type.element.type);
}

/** How one field, or one position inside its type, is kept in storage. */
export class Layout {
  private readonly children = new Map<string, Layout>();

  constructor(
    readonly unit: ContractUnit,
    readonly type: Type,
    /** The field's name, and then the way down from it. */
    readonly path: readonly string[],
    private readonly parent?: Layout,
  ) {}

  get id(): string {
    return this.path.join("/");
  }

  /** Equal for layouts that can share code. */
  get shapeId(): string {
    if (!hasOneLayout(this.type)) return this.id;
    return `${this.isInline ? "inline" : "type"} ${typeKey(this.type)}`;
  }

  /** To name its helpers by. */
  get word(): string {
    if (!hasOneLayout(this.type)) return titleCase(...this.path);
    if (this.type.kind !== "collection") return typeWord(this.unit.file, this.type);
    return `${this.item.word}${isOption(this.type) ? "Slot" : "List"}`;
  }

  /** The field that it is, or is a part of. */
  get field(): Variable | undefined {
    return this.unit.fieldNamed.get(this.path[0] ?? "");
  }

  /** It is the record in a slot. Its fields are members of the slot's struct, where the flag can share their room. */
  get isInline(): boolean {
    const isInSlot = this.parent !== undefined && isOption(this.parent.type);
    return isInSlot && (recordOf(this.type)?.fields.length ?? 0) > 0;
  }

  /** The layout of a map's values, and otherwise this one. */
  get innermostSet(): Layout {
    return this.type.kind === "map" ? this.values(this.type) : this;
  }

  /** It is a field whose elements are all known by their location, and no code has a use for it. */
  get isUnused(): boolean {
    const sets = this.innermostSet;
    if (!sets.tracked || sets.has("counted") || this.has("lent")) return false;
    return this.type.kind !== "map" || !this.keepsKeys(this.type);
  }

  /** The keys of a map are a set, and listing one is listing the other. */
  private get subject(): string {
    return this.parent?.type.kind === "map" && this.path.at(-1) === "keys"
      ? this.parent.id
      : this.id;
  }

  demand(need: Need): void {
    this.unit.demand(`${need} ${this.subject}`);
  }

  has(need: Need): boolean {
    // A traced build shows contents, and an element with a slot inside is more than how it reads.
    if (
      need === "listed" &&
      (this.unit.file.isTraced ||
        !isFlat(this.type.kind === "map" ? this.type.key : elementOf(this.type).type))
    )
      return true;
    return this.unit.has(`${need} ${this.subject}`);
  }

  /** It is a map's value, and the map is a field whose keys are addresses. */
  get isBehindKey(): boolean {
    const map = this.path.length === 2 && this.path[1] === "value" ? this.parent?.type : undefined;
    return map?.kind === "map" && underlying(demote(map.key)).kind === "address";
  }

  /** Its element type, if it is a set whose members are known by their location alone (`unique-location.ts`). */
  get tracked(): NamedType | undefined {
    const { type } = this;
    if (type.kind !== "collection" || type.form !== "set" || (this.parent && !this.isBehindKey))
      return undefined;
    const element = type.element.type;
    return element.kind === "named" && isRegistered(element) && !this.has("listed")
      ? element
      : undefined;
  }

  child(name: string, type: Type): Layout {
    const child =
      this.children.get(name) ?? new Layout(this.unit, type, [...this.path, name], this);
    this.children.set(name, child);
    return child;
  }

  get item(): Layout {
    return this.child("item", elementOf(this.type).type);
  }

  values(map: MapType): Layout {
    return this.child("value", heldType(map.value));
  }

  keys(map: MapType): Layout {
    return this.child("keys", collectionOf("set", map.key));
  }

  keepsKeys(map: MapType): boolean {
    return ownsKeys(map) || this.has("listed");
  }

  /** Undefined where Solidity's own type does all that is needed. */
  get struct(): Struct | undefined {
    const { file, contract } = this.unit;
    if (this.isInline) return this.parent?.struct;
    const members = this.members();
    if (!members) return undefined;
    return hasOneLayout(this.type)
      ? file.struct(this.shapeId, () => ({
          name: recordOf(this.type) ? `Packed${this.word}` : this.word,
          members,
        }))
      : file.struct(`${nodeId(contract)} ${this.id}`, () => ({
          name: `${this.word}Storage`,
          members,
        }));
  }

  /** A member is renamed where a type has its name. One that is not there yet comes with the next build. */
  memberName(part: Part): string {
    const index = this.members()?.findIndex(({ name, isField }) => !isField && name === part) ?? -1;
    return this.struct?.members[index]?.name ?? part;
  }

  /** The member for a field of its record. Undefined where storage has the same struct as memory. */
  fieldName(field: string): string | undefined {
    const members = (this.isInline ? this.parent : this)?.members();
    const index = members?.findIndex(({ name, isField }) => isField && name === field) ?? -1;
    return this.struct?.members[index]?.name;
  }

  get solidityType(): string {
    const { type, unit } = this;
    if (this.isInline && this.parent) return this.parent.solidityType;
    if (isStoredAsInMemory(type)) return memoryType(unit.file, type);
    if (this.tracked) return "uint256";
    const struct = this.struct?.name;
    if (struct) return struct;
    if (type.kind === "map") return this.mapping(type.key, this.values(type).solidityType);
    return type.kind === "collection" && type.form === "set"
      ? this.mapping(type.element.type, "bool")
      : `${this.item.solidityType}[]`;
  }

  private mapping(key: Type, value: string): string {
    return `mapping(${mappingKeyType(this.unit, key)} => ${value})`;
  }

  /** The fields of its record, and then `others`, in an order that saves storage slots. */
  private fieldMembers(...others: readonly SizedMember[]): readonly LaidMember[] {
    const fields = fieldsOf(this.type).map(({ name, type }) => ({
      name,
      type: this.child(name, heldType(type)).solidityType,
      isField: true,
      bits: storedBits(heldType(type)),
    }));
    const members = [...fields, ...others];
    return repacked<SizedMember>(members, ({ bits }) => bits) ?? members;
  }

  private slotMembers(): readonly LaidMember[] {
    const { item } = this;
    const flag = { name: "isFilled", type: "bool", bits: storedBits(BOOL) };
    return item.isInline
      ? item.fieldMembers(flag)
      : [{ name: "value", type: item.solidityType }, flag];
  }

  private members(): readonly LaidMember[] | undefined {
    const { type } = this;
    if (type.kind === "map") return this.mapMembers(type);
    if (type.kind !== "collection")
      return isStoredAsInMemory(type) ? undefined : this.fieldMembers();
    if (type.form === "option") return this.slotMembers();
    if (type.form !== "set" || this.tracked) return undefined;
    if (this.has("listed")) {
      return [
        { name: "items", type: `${this.item.solidityType}[]` },
        { name: "positions", type: this.mapping(type.element.type, "uint256") },
      ];
    }
    if (!this.has("counted")) return undefined;
    return [
      { name: "size", type: "uint256" },
      { name: "members", type: this.mapping(type.element.type, "bool") },
    ];
  }

  private mapMembers(map: MapType): Struct["members"] | undefined {
    const element = elementOf(map.value).type;
    const extras = [
      ...(this.keepsKeys(map) ? [{ name: "keys", type: this.keys(map).solidityType }] : []),
      ...(this.has("holders") ? [{ name: "holders", type: this.mapping(element, "uint256") }] : []),
      ...(this.has("owners")
        ? [
            {
              name: "owners",
              type: this.mapping(element, memoryType(this.unit.file, demote(map.key))),
            },
          ]
        : []),
    ];
    return extras.length > 0
      ? [{ name: "values", type: this.mapping(map.key, this.values(map).solidityType) }, ...extras]
      : undefined;
  }
}
