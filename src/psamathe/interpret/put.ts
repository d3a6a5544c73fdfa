import { bitsOf, demote, elementOf, heldType, ownsKeys, shapeOf } from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import { NAT } from "../core/types.ts";
import type { CollectionType, MapType, Type } from "../core/types.ts";
import { typeAsNamed } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import type { Location } from "./machine.ts";
import { elementsOf } from "./places.ts";
import { indexOf, lookupKey } from "./positions.ts";
import { Revert } from "./revert.ts";
import type { Ends } from "./take.ts";
import { at, convert, emptyOf, fieldOf, fitsBits, items, nameIn, number } from "./values.ts";

/** Elements on their way, all of one type. */
export interface Flowing {
  readonly element: Type;
  readonly values: readonly Value[];
}

/** A private copy of a place's contents, which grows without being copied for each element. */
interface Draft {
  readonly type: Type;
  /** The calculus's W + V. */
  readonly add: (what: Typed, ends: Ends) => void;
  readonly value: () => Value;
}

/** `type` is a `heldType`. */
export function put(place: Location, type: Type, flowing: Flowing, ends: Ends): void {
  const draft = draftOf(type, place.get());
  requireRoom(type, flowing, ends);
  for (const [index, value] of flowing.values.entries()) {
    draft.add({ type: flowing.element, value }, ends);
    // In a view, it is the first element whose write fails.
    if (index === 0 || index === flowing.values.length - 1) place.set(draft.value());
  }
}

function requireRoom(type: Type, { element, values }: Flowing, ends: Ends): void {
  if (shapeOf(type) !== "slot" || values.length <= 1) return;
  const found = { type: NAT, value: BigInt(values.length) };
  throw new Revert({ cause: "tooMany", ...ends, element, found });
}

function draftOf(type: Type, contents: Value): Draft {
  if (type.kind === "map") return mapDraft(type, items(contents));
  if (type.kind === "collection") return collectionDraft(type, items(contents));
  let value = contents;
  const add = (what: Typed, ends: Ends): void => {
    value =
      shapeOf(type) === "amount"
        ? sum({ type, value }, what, ends)
        : convert(what.value, what.type, type);
  };
  return { type, add, value: () => value };
}

function sum({ type, value }: Typed, what: Typed, ends: Ends): bigint {
  const result = number(value) + number(what.value);
  if (!fitsBits(result, bitsOf(type))) throw new Revert({ cause: "overflow", ...ends, what });
  return result;
}

function collectionDraft(type: CollectionType, contents: readonly Value[]): Draft {
  const elements = [...contents];
  const added = new Set<string>();
  const add = (what: Typed, ends: Ends): void => {
    const arrived = convert(what.value, what.type, type.element.type);
    if (type.form === "option" && elements.length > 0)
      throw new Revert({ cause: "occupied", ...ends, what });
    if (type.form === "set") {
      const name = nameIn(type, arrived);
      if (added.has(lookupKey(name)) || indexOf(type, contents, name) >= 0)
        throw new Revert({ cause: "present", ...ends, what });
      added.add(lookupKey(name));
    }
    elements.push(arrived);
  };
  return { type, add, value: () => [...elements] };
}

function mapDraft(type: MapType, contents: readonly Value[]): Draft {
  const valueType = heldType(type.value);
  const entries = [...contents];
  const added = new Map<string, number>();
  const drafts = new Map<number, Draft>();
  const add = (what: Typed, ends: Ends): void => {
    const isKeyAlone = ownsKeys(type) && sameType(what.type, type.key);
    const given = isKeyAlone ? what : fieldOf(what.value, what.type, "key");
    const key = convert(given.value, given.type, type.key);
    const blank = [convert(key, type.key, heldType(type.key)), emptyOf(valueType)];
    const name = nameIn(type, blank);
    let position = added.get(lookupKey(name)) ?? indexOf(type, contents, name);
    if (position < 0) {
      position = entries.push(blank) - 1;
      added.set(lookupKey(name), position);
    } else if (ownsKeys(type)) {
      throw new Revert({ cause: "present", ...ends, what: { type: type.key, value: key } });
    }
    if (isKeyAlone) return;
    const to = [...ends.to, "[", { type: typeAsNamed(demote(type.key)), value: name }, "]"];
    const draft = drafts.get(position) ?? draftOf(valueType, at(at(entries, position), 1));
    drafts.set(position, draft);
    addContents(draft, fieldOf(what.value, what.type, "value"), { ...ends, to });
  };
  const value = (): Value =>
    entries.map((entry, position) => {
      const draft = drafts.get(position);
      return draft ? [at(entry, 0), draft.value()] : entry;
    });
  return { type, add, value };
}

function addContents(draft: Draft, { type, value }: Typed, ends: Ends): void {
  const flowing = { element: elementOf(type).type, values: elementsOf(value, type) };
  requireRoom(draft.type, flowing, ends);
  for (const item of flowing.values) draft.add({ type: flowing.element, value: item }, ends);
}
