import type { SourceLocation } from "../../text/span.ts";
import type { NodeId } from "./identity.ts";

/** How much a place holds. (`every` belongs to filters alone.) */
export type Quantity = "empty" | "one" | "nonempty" | "any";

export interface Qualified {
  readonly quantity: Quantity;
  readonly type: Type;
}

export interface Field extends Qualified {
  readonly name: string;
}

export interface NumberType {
  readonly kind: "number";
  readonly bits: number;
  /** `nat`, `uint` and `uint256` are one type, and messages spell it as the program did. */
  readonly spelling: string;
}

export interface RecordType {
  readonly kind: "record";
  readonly fields: readonly Field[];
}

export interface CollectionType {
  readonly kind: "collection";
  readonly form: "list" | "set" | "option";
  readonly element: Qualified;
  /** A declared name for a collection is only another spelling of it. */
  readonly alias?: string;
}

export interface MapType {
  readonly kind: "map";
  readonly form: "map" | "linking";
  readonly key: Type;
  readonly value: Type;
  readonly alias?: string;
}

export interface Modifiers {
  readonly asset: boolean;
  readonly fungible: boolean;
  readonly immutable: boolean;
  readonly unique: boolean;
  readonly consumable: boolean;
}

/** A declared type, with its arguments filled in and its implied modifiers spelled out. */
export interface NamedType extends Modifiers {
  readonly kind: "named";
  /** Equal for equal types, and only for those. */
  readonly id: string;
  readonly name: string;
  readonly args: readonly Type[];
  readonly base: Type;
  /** The contract that may create it. Absent for a type declared at the top of the file. */
  readonly owner?: string;
  readonly declaredAt: SourceLocation;
  /** Equal for all instances of one declaration. */
  readonly declaration: NodeId;
  /** Present if its values are another contract's tokens. Its base is then `nat`. */
  readonly standard?: TokenStandard;
}

export type TokenStandard = "erc20" | "erc721";

export interface TokenType extends NamedType {
  readonly standard: TokenStandard;
}

/** Its values are the numbers of its cases, from 0. */
export interface EnumType {
  readonly kind: "enum";
  /** Equal for equal types, and only for those. */
  readonly id: string;
  readonly name: string;
  readonly cases: readonly string[];
  /** Absent for one that is declared at the top of a file. */
  readonly owner?: string;
  readonly declaredAt: SourceLocation;
  readonly doc?: string;
}

/** Stands for a type argument while a generic body is checked. No checked program holds one. */
export interface ParameterType extends Modifiers {
  readonly kind: "parameter";
  readonly id: string;
  readonly name: string;
}

export type Type =
  | NumberType
  | RecordType
  | CollectionType
  | MapType
  | NamedType
  | EnumType
  | ParameterType
  | { readonly kind: "ether" | "bool" | "address" | "string" | "bytes" }
  | { readonly kind: "fixedBytes"; readonly size: number }
  | { readonly kind: "contract" | "interface"; readonly name: string }
  // What a routine without a result gives.
  | { readonly kind: "nothing" }
  // The type of something that has an error. It fits everywhere, so that one mistake is one error.
  | { readonly kind: "unknown" };

export const NAT: Type = { kind: "number", bits: 256, spelling: "nat" };
export const ETHER: Type = { kind: "ether" };
export const BOOL: Type = { kind: "bool" };
export const ADDRESS: Type = { kind: "address" };
export const STRING: Type = { kind: "string" };
export const BYTES: Type = { kind: "bytes" };
export const BYTES4: Type = { kind: "fixedBytes", size: 4 };
export const BYTES32: Type = { kind: "fixedBytes", size: 32 };
export const NOTHING: Type = { kind: "nothing" };
export const UNKNOWN: Type = { kind: "unknown" };

export const ADDRESS_BYTES = 20;
export const MAX_NAT = 2n ** 256n - 1n;
