import { nodeId } from "../../core/identity.ts";
import {
  collectionOf,
  demote,
  elementOf,
  heldType,
  ownsKeys,
  recordOf,
  underlying,
} from "../../core/type-facts.ts";
import { typeKey } from "../../core/type-name.ts";
import type { MapType, NamedType, Type } from "../../core/types.ts";
import type { ContractUnit } from "../contract-unit.ts";
import type { Struct } from "../file-unit.ts";
import { titleCase } from "../names.ts";
import { mappingKeyType } from "../values/convert.ts";
import { isFlat, memoryType } from "../values/memory-type.ts";

/**
 * - `listed`: the elements of a set, or the keys of a map, can be walked.
 * - `counted`: a set knows its size.
 * - `holders`, `owners`: a linking can answer `hasOwner`, `ownerOf`.
 */
export type Need = "listed" | "counted" | "holders" | "owners";

/** The members of the structs that sets and maps are kept in. */
export type Part =
  "items" | "positions" | "size" | "members" | "values" | "keys" | "holders" | "owners";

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

  /** Equal for layouts that can share code: those of one type that have no struct or mapping of their own. */
  get shapeId(): string {
    const isPlainArray = (type: Type): boolean =>
      type.kind === "collection" &&
      type.form !== "set" &&
      (isFlat(type.element.type) || isPlainArray(type.element.type));
    return isFlat(this.type) || isPlainArray(this.type) ? `type ${typeKey(this.type)}` : this.id;
  }

  /** To name its helpers by. */
  get word(): string {
    return titleCase(...this.path);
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
    return element.kind === "named" && element.unique && !this.has("listed") ? element : undefined;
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
    const members = this.members();
    return (
      members &&
      file.struct(`${nodeId(contract)} ${this.id}`, () => ({
        name: `${this.word}Storage`,
        members,
      }))
    );
  }

  /** A member is renamed where a type has its name. One that is not there yet comes with the next build. */
  memberName(part: Part): string {
    const index = this.members()?.findIndex(({ name }) => name === part) ?? -1;
    return this.struct?.members[index]?.name ?? part;
  }

  get solidityType(): string {
    const { type, unit } = this;
    if (isFlat(type)) return memoryType(unit.file, type);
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

  private members(): Struct["members"] | undefined {
    const { type } = this;
    if (type.kind === "map") return this.mapMembers(type);
    if (type.kind !== "collection") {
      return isFlat(type)
        ? undefined
        : recordOf(type)?.fields.map(({ name, type }) => ({
            name,
            type: this.child(name, heldType(type)).solidityType,
          }));
    }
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
