import type { SourceLocation } from "../../../text/span.ts";
import type { Place } from "../../core/program.ts";
import { demote, isAssetSlot, ownsKeys } from "../../core/type-facts.ts";
import { BOOL, NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { Spelled } from "../../report/failure.ts";
import { naming } from "../arguments.ts";
import type { Reported } from "../arguments.ts";
import { arrayLength, fieldCell, isStored, itemCell } from "../cells/cell.ts";
import type { Cell } from "../cells/cell.ts";
import { clear, erase, moveOut, peek } from "../cells/contents.ts";
import { entriesOf } from "../cells/entries.ts";
import { isEmpty } from "../cells/measure.ts";
import { slotOf } from "../cells/slot.ts";
import type { Slot } from "../cells/slot.ts";
import { fail, failIf } from "../failures.ts";
import type { Maybe } from "../flows/flowing.ts";
import { ZERO, binary, loading, mayAct, not } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { noteChangeInPlace } from "../values/convert.ts";
import { pin } from "../values/memory-type.ts";
import { lowerOperands } from "./operands.ts";
import type { Scope } from "./scope.ts";

/**
 * - `read`: the cell is used before anything changes.
 * - `take`: it may be emptied.
 * - `fill`: it may be added to, so each key on the way must exist.
 */
export type Access = "read" | "take" | "fill";

export interface Located {
  readonly cell: Cell;
  readonly spelled: Spelled<Reported>;
}

/** The keys of a place, in order. */
export function evaluateKeys(scope: Scope, place: Place, access: Access): Code[] {
  const keys = place.steps.flatMap((step) => (step.kind === "field" ? [] : [step.key]));
  return lowerOperands(scope, keys, (code) => access !== "read" || mayAct(code), "key");
}

export function locate(
  scope: Scope,
  place: Place,
  access: Access,
  onMissingKey?: () => void,
): Located {
  return follow(scope, place, evaluateKeys(scope, place, access), access, onMissingKey);
}

/** Finds the cell of a place whose keys have been evaluated. */
export function follow(
  scope: Scope,
  place: Place,
  keys: readonly Code[],
  access: Access,
  onMissingKey?: () => void,
): Located {
  let located: Located = { cell: scope.cellOf(place.root), spelled: [place.rootText] };
  let { type } = place.root;
  const pending = [...keys];
  for (const [depth, step] of place.steps.entries()) {
    const cell = contentOf(scope, located, type, place, depth);
    if (step.kind === "field") {
      located = {
        cell: fieldCell(scope, cell, step.name),
        spelled: [...located.spelled, `.${step.name}`],
      };
    } else if (step.kind === "position") {
      const position = pending.shift() ?? ZERO;
      const spelled = [...located.spelled, ".at(", { type: NAT, code: position }, ")"];
      requirePosition(scope, cell, position, spelled, place.span);
      if (access !== "read" && !isStored(cell)) noteChangeInPlace(scope, cell.type);
      located = { cell: itemCell(cell, position), spelled };
    } else {
      step.kind satisfies "key";
      if (type.kind !== "map") throw new Error(`expected a map, found a ${type.kind}`);
      const key = pending.shift() ?? ZERO;
      const entries = entriesOf(scope, cell, type);
      const spelled = [...located.spelled, "[", naming(key, demote(type.key)), "]"];
      if (access === "fill" && ownsKeys(type))
        scope.if(
          not(entries.hasKey(key)),
          onMissingKey ?? (() => fail(scope, { cause: "keyMissing", place: spelled }, place.span)),
        );
      else if (access === "fill") entries.listKey(key);
      located = { cell: pending.length > 0 ? entries.enter(key) : entries.valueAt(key), spelled };
    }
    ({ type } = step);
  }
  return located;
}

/** `spelled` ends with the position. */
export function requirePosition(
  scope: Scope,
  list: Cell,
  position: Code,
  spelled: Spelled<Reported>,
  span: SourceLocation,
): void {
  const length = isStored(list) ? loading(arrayLength(list), "uint256") : arrayLength(list);
  failIf(
    scope,
    binary(position, ">=", length),
    { cause: "noPosition", place: spelled, length: { type: NAT, code: length } },
    span,
  );
}

/** Whether the cell is the option that stands for an asset slot. */
export function isWrapped(cell: Cell, type: Type): boolean {
  return isAssetSlot(type) && cell.type.kind === "collection";
}

/** The value inside the place after `depth` steps. A vacant slot fails. */
export function contentOf(
  scope: Scope,
  { cell, spelled }: Located,
  type: Type,
  place: Place,
  depth = place.steps.length,
): Cell {
  if (!isWrapped(cell, type)) return cell;
  if (place.known[depth] !== "one")
    failIf(scope, isEmpty(scope, cell), { cause: "vacant", place: spelled }, place.span);
  return valueIn(cell);
}

function valueIn(option: Cell): Cell {
  return slotOf(option)?.content ?? itemCell(option, ZERO);
}

/** Empties a slot that has a flag, and gives what may have been in it. */
export function emptySlot(scope: Scope, place: Place, cell: Cell, slot: Slot): Maybe {
  const isFinal = scope.setting.usage.finalTakes.has(place);
  const keep = (name: string, type: Type, code: Code): Code =>
    pin(scope, name, type, { ...code, isStable: isFinal });
  const element = slot.content.type;
  const isPresent = keep("isPresent", BOOL, slot.isFilled);
  const value = keep("value", element, peek(scope, slot.content));
  if (!isFinal) clear(scope, cell);
  return { kind: "maybe", element, isPresent, value };
}

/** Empties a place, and gives what its cell held. With `isFilled`, an asset slot gives its value. */
export function emptyPlace(
  scope: Scope,
  place: Place,
  cell: Cell,
  name: string,
  isFilled: boolean,
): Code {
  const unwraps = isFilled && isWrapped(cell, place.type);
  if (scope.setting.usage.finalTakes.has(place) && (unwraps || !cell.flag))
    return { ...(unwraps ? valueIn(cell) : cell).code, isStable: true };
  if (!unwraps) return moveOut(scope, cell, name);
  const value = pin(scope, name, place.type, peek(scope, valueIn(cell)));
  erase(scope, cell);
  return value;
}
