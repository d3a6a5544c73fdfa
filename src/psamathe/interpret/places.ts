import type { Place, Variable } from "../core/program.ts";
import {
  demote,
  heldType,
  isAsset,
  isAssetSlot,
  isScalar,
  ownsKeys,
  recordOf,
  shapeOf,
} from "../core/type-facts.ts";
import { NAT } from "../core/types.ts";
import type { MapType, Quantity, Type } from "../core/types.ts";
import type { Spelled } from "../report/failure.ts";
import { isEmpty, type Typed, type Value, typeAsNamed } from "../report/value.ts";
import { assertNoAsset, assertQuantity } from "./assertions.ts";
import { evaluate } from "./evaluate.ts";
import { type Frame, type Location } from "./machine.ts";
import { indexOf } from "./positions.ts";
import { Revert, type Reason } from "./revert.ts";
import { fieldKey } from "./store-keys.ts";
import { at, convert, emptyOf, fieldOf, items, number, same } from "./values.ts";

export interface Resolved extends Location {
  readonly spelled: Spelled<Typed>;
}

/** `value` has the type `from`. Without one, the variable starts empty. */
export function declare(
  frame: Frame,
  variable: Variable,
  value?: Value,
  from = variable.type,
): void {
  const type = heldType(variable.type);
  frame.variables.set(
    variable,
    frame.machine.allocate(value === undefined ? emptyOf(type) : convert(value, from, type)),
  );
}

export function keysOf(frame: Frame, { steps }: Place): Value[] {
  const keys: Value[] = [];
  for (const step of steps) if (step.kind !== "field") keys.push(evaluate(frame, step.key));
  return keys;
}

/** Where something may be put, `filling` says what it means if a map does not own a key on the way. */
export function resolve(
  frame: Frame,
  place: Place,
  filling?: (spelled: Spelled<Typed>) => Reason,
  keys = keysOf(frame, place),
): Resolved {
  const { root } = place;
  let location =
    frame.variables.get(root) ??
    frame.machine.stored(fieldKey(frame.self, root), emptyOf(heldType(root.type)));
  let spelled: Spelled<Typed> = [place.rootText];
  let { type } = root;
  const pending = [...keys];
  const assertKnown = (depth: number): void => {
    const quantity = place.known[depth] ?? "any";
    if (quantity === "any" || frame.machine.observer) return;
    // An unnamed record counts as empty once its assets have left.
    if (filling && quantity === "empty" && type.kind === "record" && isAsset(type))
      assertNoAsset({ type: heldType(type), value: location.get() }, place.rootText);
    else assertQuantity(location.get(), { quantity, type }, place.rootText);
  };
  for (const [depth, step] of place.steps.entries()) {
    assertKnown(depth);
    if (filling) frame.machine.noteChange(location.get());
    location = inside({ ...location, spelled }, type);
    if (step.kind === "field") {
      location = part(location, fieldOf(location.get(), type, step.name).index);
      spelled = [...spelled, `.${step.name}`];
    } else if (step.kind === "position") {
      const position = at(pending.splice(0, 1), 0);
      spelled = [...spelled, ".at(", { type: NAT, value: position }, ")"];
      location = atPosition(location, step.type, number(position), spelled);
    } else {
      step.kind satisfies "key";
      if (type.kind !== "map") throw new Error(`expected a map, found a ${type.kind}`);
      const key = at(pending.splice(0, 1), 0);
      spelled = [...spelled, "[", { type: typeAsNamed(demote(type.key)), value: key }, "]"];
      if (filling && indexOf(type, items(location.get()), key) < 0) {
        if (ownsKeys(type)) throw new Revert(filling(spelled));
        addKey(location, type, key);
      }
      location = behindKey(location, type, key);
    }
    ({ type } = step);
  }
  assertKnown(place.steps.length);
  if (filling) frame.machine.noteChange(location.get());
  return { ...location, spelled };
}

/** The value in a place, which for an asset slot must be there. */
export function read(frame: Frame, place: Place): Value {
  const keys = keysOf(frame, place);
  return (
    (frame.machine.observer && lookUp(frame, place, keys)) ??
    inside(resolve(frame, place, undefined, keys), place.type).get()
  );
}

/** What `read` gives, without the means to change the place or to name it. Undefined where that fails. */
function lookUp(frame: Frame, { root, steps }: Place, keys: readonly Value[]): Value | undefined {
  let { type } = root;
  let value: Value | undefined =
    frame.variables.get(root)?.get() ??
    frame.machine.store.get(fieldKey(frame.self, root)) ??
    emptyOf(heldType(type));
  let nextKey = 0;
  for (const step of steps) {
    if (isAssetSlot(type)) value = items(value)[0];
    if (value === undefined || step.kind === "position") return undefined;
    if (step.kind === "field") ({ value } = fieldOf(value, type, step.name));
    else {
      const entry: Value | undefined =
        items(value)[indexOf(type, items(value), at(keys, nextKey++))];
      value = entry === undefined ? emptyOf(heldType(step.type)) : at(entry, 1);
    }
    ({ type } = step);
  }
  return isAssetSlot(type) ? items(value)[0] : value;
}

export function keyMissing(place: Spelled<Typed>): Reason {
  return { cause: "keyMissing", place };
}

/** The value in a place, which for an asset slot must be there. */
export function inside(place: Resolved, type: Type): Location {
  if (!isAssetSlot(type)) return place;
  if (items(place.get()).length === 0) throw new Revert({ cause: "vacant", place: place.spelled });
  return part(place, 0);
}

export function noPosition(list: Value, place: Spelled<Typed>): Reason {
  return { cause: "noPosition", place, length: { type: NAT, value: BigInt(items(list).length) } };
}

/** A list holds an asset slot's value bare, and a place holds no value or one. */
function atPosition(
  list: Location,
  element: Type,
  position: bigint,
  spelled: Spelled<Typed>,
): Location {
  if (position >= items(list.get()).length) throw new Revert(noPosition(list.get(), spelled));
  const bare = part(list, Number(position));
  if (!isAssetSlot(element)) return bare;
  return { get: () => [bare.get()], set: (value) => bare.set(at(value, 0)) };
}

function part(whole: Location, index: number): Location {
  return {
    get: () => at(whole.get(), index),
    set: (value) => whole.set(items(whole.get()).with(index, value)),
  };
}

/** Replaces all that a place holds. `type` is a `heldType`. */
export function overwrite(place: Location, type: Type, value: Value): void {
  if (isWrittenAtOnce(type) || !same(value, emptyOf(type)) || !same(place.get(), value))
    place.set(value);
}

/** Other types are stored element by element, so emptying an empty one is no write, and a view may do it. */
function isWrittenAtOnce(type: Type): boolean {
  if (type.kind === "map") return false;
  if (type.kind === "collection") return type.form !== "set" && isScalar(type.element.type);
  const fields = recordOf(type)?.fields ?? [];
  return fields.length === 0 || fields.some((field) => isWrittenAtOnce(heldType(field.type)));
}

function addKey(map: Location, type: MapType, key: Value): void {
  map.set([
    ...items(map.get()),
    [convert(key, type.key, heldType(type.key)), emptyOf(heldType(type.value))],
  ]);
}

/** A key that is not listed has an empty value, and taking from that leaves it so. */
function behindKey(map: Location, type: MapType, key: Value): Location {
  // Each asks `map` once, or the work would double with each level of nested maps.
  return {
    get() {
      const entries = items(map.get());
      const index = indexOf(type, entries, key);
      return index < 0 ? emptyOf(heldType(type.value)) : at(at(entries, index), 1);
    },
    set(value) {
      const entries = items(map.get());
      const index = indexOf(type, entries, key);
      if (index >= 0) map.set(entries.with(index, items(at(entries, index)).with(1, value)));
    },
  };
}

/** What a flow would carry out of a value. `type` is a `heldType`. */
export function elementsOf(value: Value, type: Type, known: Quantity = "one"): readonly Value[] {
  if (type.kind === "map" && !ownsKeys(type))
    return items(value).filter((entry) => !isEmpty({ type: type.value, value: at(entry, 1) }));
  if (shapeOf(type) === "collection") return items(value);
  if (shapeOf(type) === "amount" || known === "one") return [value];
  return known === "empty" || isEmpty({ type, value }) ? [] : [value];
}
