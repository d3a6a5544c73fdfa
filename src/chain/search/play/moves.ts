import type { Step } from "../../scenario/scenario.ts";
import type { ContractInterface } from "../../session/engine.ts";
import {
  shapeOf,
  type AbiEntry,
  type AbiParameter,
  type AbiValue,
  type Shape,
} from "../../values/abi.ts";
import type { NamedAddress } from "../../values/addresses.ts";

/** A `Shape` with its parts taken apart too, and with only the numbers that are cases of an enum. */
export type Kind =
  | Exclude<Shape, { readonly kind: "list" | "record" }>
  | { readonly kind: "list"; readonly element: Kind; readonly length?: number }
  | { readonly kind: "record"; readonly fields: readonly Kind[] };

export function kindOf(parameter: AbiParameter): Kind {
  const shape = shapeOf(parameter);
  if (shape.kind === "list") return { ...shape, element: kindOf(shape.element) };
  if (shape.kind === "number" && parameter.enum)
    return { ...shape, max: BigInt(parameter.enum.cases.length - 1) };
  if (shape.kind !== "record") return shape;
  const isFiller = shape.fields.map(({ name, type }) => `${type} ${name}`).join() === "uint8 empty";
  return {
    ...shape,
    fields: isFiller ? [{ kind: "number", min: 0n, max: 0n }] : shape.fields.map(kindOf),
  };
}

/** What can be done, whoever does it and with whatever arguments. */
export type Action = {
  /** The name that it gives, or that of its target. */
  readonly name: string;
  readonly entry: AbiEntry;
  /** One for each argument. That of `attach` is the address. */
  readonly kinds: readonly Kind[];
  readonly isPayable: boolean;
} & (
  | { readonly kind: "call"; readonly contract: ContractInterface }
  | { readonly kind: "send"; readonly data: `0x${string}` }
  | {
      readonly kind: "deploy" | "attach";
      readonly contract: ContractInterface;
      readonly written?: Step;
    }
);

/** A step, with the wait before it. A wait alone changes nothing that could be wrong. */
export interface Move {
  readonly action: Action;
  readonly wait: number;
  readonly from: NamedAddress;
  readonly value: bigint;
  readonly args: readonly AbiValue[];
}

/** The search keeps these as the scenario has them. */
export function isSetUp({ action }: Move): boolean {
  return action.kind === "deploy" || action.kind === "attach";
}

export type Scalar = Exclude<AbiValue, readonly AbiValue[]>;

/** The same values, with each scalar in them changed. They are visited in order. */
export function mapScalars(
  values: readonly AbiValue[],
  kinds: readonly Kind[] | Kind,
  change: (value: Scalar, kind: Kind) => Scalar,
): AbiValue[] {
  return values.map((value, index) => {
    const kind = "kind" in kinds ? kinds : kinds[index];
    if (!kind) return value;
    if (typeof value !== "object") return change(value, kind);
    if (kind.kind === "list") return mapScalars(value, kind.element, change);
    return kind.kind === "record" ? mapScalars(value, kind.fields, change) : value;
  });
}
