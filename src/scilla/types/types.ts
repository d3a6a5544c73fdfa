import type { AddressKind } from "../syntax/ast.ts";

/** An algebraic data type. Two are the same only if they are the same object. */
export interface DataType {
  /** With the name of the file that declares it, unless it is built in. */
  readonly name: string;
  readonly parameters: readonly string[];
  readonly constructors: readonly Constructor[];
}

export interface Constructor {
  readonly name: string;
  readonly of: DataType;
  readonly fields: readonly Type[];
}

export interface MapType {
  readonly kind: "map";
  readonly key: Type;
  readonly value: Type;
}

export type Type =
  | { readonly kind: "primitive"; readonly name: string }
  | { readonly kind: "data"; readonly of: DataType; readonly args: readonly Type[] }
  | MapType
  | { readonly kind: "function"; readonly from: Type; readonly to: Type }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "forall"; readonly variable: string; readonly body: Type }
  | {
      readonly kind: "address";
      readonly of: AddressKind;
      readonly fields: ReadonlyMap<string, Type>;
    }
  /** Of what has an error. It fits everywhere, so that one mistake gives one message. */
  | { readonly kind: "unknown" };

export const UNKNOWN: Type = { kind: "unknown" };

export function primitive(name: string): Type {
  return { kind: "primitive", name };
}

export function data(of: DataType, ...args: Type[]): Type {
  return { kind: "data", of, args };
}

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "data":
      return type.args;
    case "map":
      return [type.key, type.value];
    case "function":
      return [type.from, type.to];
    case "forall":
      return [type.body];
    case "address":
      return [...type.fields.values()];
    case "primitive":
    case "variable":
    case "unknown":
      return [];
  }
}

/** With `change` applied to each of its parts. */
export function mapParts(type: Type, change: (part: Type) => Type): Type {
  switch (type.kind) {
    case "data":
      return { ...type, args: type.args.map(change) };
    case "map":
      return { ...type, key: change(type.key), value: change(type.value) };
    case "function":
      return { ...type, from: change(type.from), to: change(type.to) };
    case "forall":
      return { ...type, body: change(type.body) };
    case "address":
      return {
        ...type,
        fields: new Map([...type.fields].map(([name, field]) => [name, change(field)])),
      };
    case "primitive":
    case "variable":
    case "unknown":
      return type;
  }
}

/** What a value of an address type is, once the program runs. */
export function withoutAddresses(type: Type): Type {
  return type.kind === "address" ? primitive("ByStr20") : mapParts(type, withoutAddresses);
}
