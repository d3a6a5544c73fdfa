import { bitsOf, demote, elementOf, ownsKeys, shapeOf } from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import { NAT } from "../core/types.ts";
import type { MapType, Type } from "../core/types.ts";
import { typeAsNamed } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import type { Location } from "./machine.ts";
import { addKey, behindKey, elementsOf } from "./places.ts";
import { Revert } from "./revert.ts";
import type { Ends } from "./take.ts";
import { convert, fieldOf, held, indexOf, items, nameIn, number } from "./values.ts";

/** Elements on their way, all of one type. */
export interface Cargo {
  readonly element: Type;
  readonly values: readonly Value[];
}

/** `type` is a `held` type. */
export function put(place: Location, type: Type, { element, values }: Cargo, ends: Ends): void {
  if (shapeOf(type) === "slot" && values.length > 1) {
    throw new Revert({
      cause: "tooMany",
      ...ends,
      element,
      found: { type: NAT, value: BigInt(values.length) },
    });
  }
  for (const value of values) {
    const what = { type: element, value };
    if (type.kind === "map") putEntry(place, type, what, ends);
    else place.set(combined({ type, value: place.get() }, what, ends));
  }
}

/** The calculus's W + V. */
function combined({ type, value }: Typed, what: Typed, ends: Ends): Value {
  if (shapeOf(type) === "amount") {
    const sum = number(value) + number(what.value);
    if (sum >> BigInt(bitsOf(type)) > 0n) throw new Revert({ cause: "overflow", ...ends, what });
    return sum;
  }
  const arrived = convert(what.value, what.type, elementOf(type).type);
  if (type.kind !== "collection") return arrived;
  if (type.form === "option" && items(value).length > 0)
    throw new Revert({ cause: "occupied", ...ends, what });
  if (type.form === "set" && indexOf(type, items(value), nameIn(type, arrived)) >= 0)
    throw new Revert({ cause: "present", ...ends, what });
  return [...items(value), arrived];
}

function putEntry(map: Location, type: MapType, what: Typed, ends: Ends): void {
  const isKeyAlone = ownsKeys(type) && sameType(what.type, type.key);
  const given = isKeyAlone ? what : fieldOf(what.value, what.type, "key");
  const key = convert(given.value, given.type, type.key);
  const name = nameIn(type, [convert(key, type.key, held(type.key))]);
  if (indexOf(type, items(map.get()), name) < 0) addKey(map, type, key);
  else if (ownsKeys(type))
    throw new Revert({ cause: "present", ...ends, what: { type: type.key, value: key } });
  if (isKeyAlone) return;
  const contents = fieldOf(what.value, what.type, "value");
  const cargo = {
    element: elementOf(contents.type).type,
    values: elementsOf(contents.value, contents.type),
  };
  const to = [...ends.to, "[", { type: typeAsNamed(demote(type.key)), value: name }, "]"];
  put(behindKey(map, type, name), held(type.value), cargo, { ...ends, to });
}
