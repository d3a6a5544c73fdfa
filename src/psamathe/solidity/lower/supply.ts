// Creating and consuming: which unique values exist, and how much there is of each asset type.
import type { SourceLocation } from "../../../text/span.ts";
import {
  elementOf,
  heldType,
  isAssetSlot,
  isRegistered,
  isToken,
  recordOf,
  shapeOf,
  someType,
} from "../../core/type-facts.ts";
import { typeKey, typeName } from "../../core/type-name.ts";
import type { NamedType, Type } from "../../core/types.ts";
import type { Failure } from "../../report/failure.ts";
import type { Reported } from "../arguments.ts";
import { adjust, whyItStaysSmall } from "../cells/amounts.ts";
import { assign } from "../cells/cell.ts";
import type { Cell } from "../cells/cell.ts";
import { keepWriteIfZero } from "../cells/no-op-writes.ts";
import { locationOf, setLocation, untrackedLocation } from "../cells/unique-location.ts";
import type { Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { titleCase } from "../names.ts";
import { binary, ONE, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { forEachItem } from "../values/arrays.ts";
import { asSelector, convert } from "../values/convert.ts";
import { localType, pin } from "../values/memory-type.ts";
import { member } from "../values/records.ts";
import { isWatched, tellChange } from "./watched-totals.ts";

export function supplyOf({ unit }: Body, type: NamedType): Cell {
  const supply = unit.supplies.get(type.id);
  if (!supply) throw new Error(`the total of ${type.name} is not counted`);
  return supply;
}

/** Where the total is counted, it fits 256 bits, and so does any sum of its parts. */
export function isCounted(body: Body, type: Type): type is NamedType {
  return type.kind === "named" && type.asset && body.unit.supplies.has(type.id);
}

export interface Creation {
  readonly span: SourceLocation;
  /** What it means here when the total would overflow. */
  readonly overflow?: (what: Reported) => Failure<Reported>;
  /** The value goes straight to a place that sets its location. */
  readonly skipsLocation?: boolean;
}

export function create(
  body: Body,
  type: NamedType,
  content: Code,
  from: Type,
  { span, overflow, skipsLocation }: Creation,
): Code {
  const converted = convert(body, content, from, type);
  if (!isRecorded(body, type)) return converted;
  const value = pin(body, "created", type, converted);
  const what = { type, code: value };
  if (isRegistered(type)) {
    const name = asSelector(body, value, type);
    failIf(body, binary(locationOf(body, type, name), "!=", ZERO), { cause: "exists", what }, span);
    if (!skipsLocation) setLocation(body, type, name, untrackedLocation(body, type));
  }
  if (isWatched(body, type)) tellChange(body, "+", type, type.fungible ? value : ONE);
  if (!isCounted(body, type)) return value;
  const supply = supplyOf(body, type);
  if (type.fungible) keepWriteIfZero(body, value);
  const bound = body.unit.survey.bounds.of(type.id);
  if (bound.isMadeOnce) {
    assign(body, supply, value);
    return value;
  }
  const reason = whyItStaysSmall(body, type, bound, 256);
  adjust(
    body,
    supply,
    "+",
    type.fungible ? value : ONE,
    reason ?? "if it wraps, the next line fails",
  );
  if (reason) return value;
  const failure = overflow?.(what) ?? { cause: "supplyOverflow", what };
  failIf(body, binary(supply.code, "<", value), failure, span);
  return value;
}

/** Whether consuming such a value changes a total or a location in storage. */
export function isConsumptionRecorded(body: Body, type: Type): boolean {
  return someType(type, (part) => part.kind === "named" && isRecorded(body, part));
}

function isRecorded(body: Body, type: NamedType): boolean {
  return isRegistered(type) || isWatched(body, type) || isCounted(body, type);
}

/** `value` is stable. */
export function destroy(outer: Body, value: Code, type: Type): void {
  if (!isConsumptionRecorded(outer, type)) return;
  const isSimple =
    shapeOf(type) !== "collection" &&
    !recordOf(type)?.fields.some((field) => isConsumptionRecorded(outer, field.type));
  if (isSimple) return destroyParts(outer, value, type);
  outer.line(
    outer.unit.helper(`consume ${typeKey(type)}`, [value], () => ({
      name: `_consume${titleCase(typeName(type))}`,
      parameters: { item: localType(outer.file, type) },
      write: (body, { item }) => destroyParts(body, item, type),
    })),
  );
}

function destroyParts(body: Body, value: Code, type: Type): void {
  for (let layer = type; layer.kind === "named"; layer = layer.base) {
    if (isRegistered(layer)) setLocation(body, layer, asSelector(body, value, type), ZERO);
    if (isWatched(body, layer)) tellChange(body, "-", layer, layer.fungible ? value : ONE);
    if (isCounted(body, layer))
      adjust(
        body,
        supplyOf(body, layer),
        "-",
        isAssetSlot(layer) ? ONE : value,
        `it was counted when it ${isToken(layer) ? "came" : "was made"}`,
      );
  }
  if (shapeOf(type) === "collection")
    return forEachItem(body, value, (item) => destroy(body, item, elementOf(type).type));
  for (const field of recordOf(type)?.fields ?? []) {
    destroy(
      body,
      { ...member(body.file, value, type, field.name), isStable: true },
      heldType(field.type),
    );
  }
}
