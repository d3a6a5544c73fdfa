import type { SourceLocation } from "../../../text/span.ts";
import {
  admitsDefault,
  isAsset,
  normalQuantity,
  recordOf,
  shapeOf,
} from "../../core/type-facts.ts";
import type { Field, Quantity, Type } from "../../core/types.ts";
import { join } from "./quantity.ts";

/** What the checker knows of a place or a value at one point, and how that came about. */
export interface Holding {
  readonly quantity: Quantity;
  /** For a record, if it is there: the fields of which more is known than their declaration says. */
  readonly fields?: ReadonlyMap<string, Holding>;
  /** It is `any` only because it may be a part of a default value. Otherwise it is this. */
  readonly unlessDefault?: Quantity;
  /** An earlier error involved it. It passes every test, so that one mistake is one error. */
  readonly hasError?: boolean;
  readonly filledAt?: SourceLocation;
  /** Set only if a move has certainly emptied it. */
  readonly movedAt?: SourceLocation;
  /** A call that had it by reference and left it empty. Unlike after a move, it may be used again. */
  readonly drainedAt?: SourceLocation;
  readonly partlyTakenAt?: SourceLocation;
  /** A call after which only the declared quantity is known. */
  readonly forgottenAt?: SourceLocation;
  /** One path moved it, and another did not. */
  readonly branches?: {
    readonly movedAt: SourceLocation;
    readonly keptAt: SourceLocation;
    readonly keptNote: string;
  };
}

export const EMPTY: Holding = { quantity: "empty" };
export const ONE: Holding = { quantity: "one" };
export const ANY: Holding = { quantity: "any" };
export const AFTER_ERROR: Holding = { quantity: "any", hasError: true };

export function fieldHolding(record: Holding, field: Field): Holding {
  if (record.hasError) return AFTER_ERROR;
  const known = record.fields?.get(field.name);
  return known ?? (record.quantity === "empty" ? EMPTY : { quantity: field.quantity });
}

/** The same slot, given that it has a value. An empty plain record has one, with empty fields. */
export function filled(holding: Holding, type: Type): Holding {
  if (holding.hasError || holding.quantity === "one") return holding;
  const fields =
    holding.quantity === "empty" && !isAsset(type) ? recordOf(type)?.fields : undefined;
  return {
    quantity: "one",
    fields: fields ? new Map(fields.map(({ name }) => [name, EMPTY])) : holding.fields,
  };
}

/** What is known of plain data that is either as described or its default, whose parts are empty. */
export function orDefault(holding: Holding, type: Type): Holding {
  const { quantity, hasError } = holding;
  if (hasError || quantity === "empty") return holding;
  if (shapeOf(type) !== "slot")
    return quantity === "any" ? holding : { ...holding, quantity: "any", unlessDefault: quantity };
  const record = recordOf(type);
  if (!record || isAsset(type) || (!holding.fields && admitsDefault(type))) return holding;
  const fields = record.fields.map(
    (field) => [field.name, orDefault(fieldHolding(holding, field), field.type)] as const,
  );
  return { ...holding, fields: new Map(fields) };
}

/** What is known of it if no part is a default that stands in for a value. */
export function ifNotDefault(holding: Holding): Holding {
  const { unlessDefault, fields } = holding;
  if (unlessDefault) return { ...holding, quantity: unlessDefault, unlessDefault: undefined };
  if (!fields) return holding;
  return {
    ...holding,
    fields: new Map([...fields].map(([name, part]) => [name, ifNotDefault(part)])),
  };
}

/** Whether two holdings promise the same, however they came about. */
export function promiseTheSame(a: Holding, b: Holding, type: Type): boolean {
  if (a === b || a.hasError || b.hasError) return true;
  return (
    a.quantity === b.quantity &&
    a.unlessDefault === b.unlessDefault &&
    (recordOf(type)?.fields ?? []).every((field) =>
      promiseTheSame(fieldHolding(a, field), fieldHolding(b, field), field.type),
    )
  );
}

/** Whether letting go of it loses no asset. */
export function isDroppable(holding: Holding, type: Type): boolean {
  if (holding.hasError || holding.quantity === "empty" || !isAsset(type)) return true;
  return (
    type.kind === "record" &&
    type.fields.every((field) => isDroppable(fieldHolding(holding, field), field.type))
  );
}

/** What is known of a value after it is read or converted, which may change its shape. */
export function retype(holding: Holding, from: Type, to: Type): Holding {
  if (holding.hasError || from === to) return holding;
  if (shapeOf(from) !== shapeOf(to)) return shapeOf(to) === "slot" ? ONE : ANY;
  const [source, target] = [recordOf(from), recordOf(to)];
  if (!source || !target) return { ...holding, quantity: normalQuantity(holding.quantity, to) };
  const fields = new Map<string, Holding>();
  for (const field of source.fields) {
    const type = target.fields.find(({ name }) => name === field.name)?.type ?? field.type;
    fields.set(field.name, retype(fieldHolding(holding, field), field.type, type));
  }
  if (holding.quantity === "empty") return holding;
  // A vacant slot inside a value reads as its default.
  const mayBeVacant = holding.quantity === "any" && isAsset(from);
  return mayBeVacant ? orDefault({ ...holding, fields }, to) : { ...holding, fields };
}

/** Forgets how it came about, for a value that has left the place where that happened. */
export function withoutHistory({ quantity, unlessDefault, fields, hasError }: Holding): Holding {
  return {
    quantity,
    unlessDefault,
    hasError,
    fields: fields && new Map([...fields].map(([name, field]) => [name, withoutHistory(field)])),
  };
}

/** One of the ways that lead to a point. `note` says that it leaves an asset where it was. */
export interface Branch {
  readonly span: SourceLocation;
  readonly note: string;
}

export function joinHoldings(
  a: Holding,
  b: Holding,
  type: Type,
  paths?: readonly [Branch, Branch],
): Holding {
  if (a === b) return a;
  if (a.hasError || b.hasError) return AFTER_ERROR;
  const quantity = normalQuantity(join(a.quantity, b.quantity), type);
  if (quantity === "empty") return { quantity, movedAt: a.movedAt && b.movedAt };
  const [kept, other, path] = a.quantity === "empty" ? [b, a, paths?.[1]] : [a, b, paths?.[0]];
  const movedAt = other.movedAt ?? other.drainedAt;
  const branches = movedAt && path && { movedAt, keptAt: path.span, keptNote: path.note };
  return {
    ...other,
    ...kept,
    quantity,
    unlessDefault: joinUnlessDefault(a, b),
    movedAt: undefined,
    drainedAt: undefined,
    branches: branches ?? kept.branches ?? other.branches,
    fields: joinFields(a, b, type, paths),
  };
}

function joinUnlessDefault(a: Holding, b: Holding): Quantity | undefined {
  if (!a.unlessDefault && !b.unlessDefault) return undefined;
  const quantity = join(a.unlessDefault ?? a.quantity, b.unlessDefault ?? b.quantity);
  return quantity === "any" ? undefined : quantity;
}

function joinFields(
  a: Holding,
  b: Holding,
  type: Type,
  paths?: readonly [Branch, Branch],
): Holding["fields"] {
  const record = recordOf(type);
  if (!record) return undefined;
  // A vacant asset record has no fields to disagree about.
  if (isAsset(type) && a.quantity === "empty") return b.fields;
  if (isAsset(type) && b.quantity === "empty") return a.fields;
  return new Map(
    record.fields.map((field) => [
      field.name,
      joinHoldings(fieldHolding(a, field), fieldHolding(b, field), field.type, paths),
    ]),
  );
}
