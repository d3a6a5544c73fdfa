// A linking in storage keeps an index from each value back to its key, if anything asks.
import { demote, elementOf, entryOf, selectorType } from "../../core/type-facts.ts";
import { NAT } from "../../core/types.ts";
import type { MapType } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { binary, sol, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { asSelector, convert, copied, fromSelector, mappingKey } from "../values/convert.ts";
import { localType, pin } from "../values/memory-type.ts";
import {
  arrayLength,
  cellHelper,
  changing,
  fieldCell,
  isStored,
  itemCell,
  partOf,
  recount,
} from "./cell.ts";
import type { Cell, Stored } from "./cell.ts";
import { itemsOf, load } from "./contents.ts";
import { elementsOf } from "./elements.ts";
import type { Elements } from "./elements.ts";
import { keyOfEntry } from "./entries.ts";
import { holderIn, isAmong, locationOf } from "./unique-location.ts";

function indexed(linking: Stored, index: "holders" | "owners", value: Code): Code {
  const element = linking.type.kind === "map" ? elementOf(linking.type.value).type : linking.type;
  return sol`${partOf(linking, index)}[${mappingKey(value, element)}]`;
}

export function unlink(body: Body, linking: Stored, value: Code): void {
  recount(body, indexed(linking, "holders", value), "--");
}

/** The same elements, which also keep their linking's index up to date. */
export function withLink(body: Body, { link, type }: Cell, elements: Elements): Elements {
  if (link?.linking.type.kind !== "map") return elements;
  const { linking, key } = link;
  const keyType = demote(link.linking.type.key);
  const element = elementOf(type).type;
  return {
    ...elements,
    remove: (value) => {
      unlink(body, linking, value);
      return elements.remove(value);
    },
    add: (item) => {
      const value = pin(body, "value", selectorType(element), asSelector(body, item, element));
      recount(body, indexed(linking, "holders", value), "++");
      if (linking.layout.has("owners"))
        body.line(
          changing(
            linking,
            sol`${indexed(linking, "owners", value)} = ${fromSelector(body, key, keyType)}`,
          ),
        );
      elements.add(item);
    },
  };
}

/** Takes all of a cell's elements out of its linking's index, if it has one. */
export function unlinkAll(body: Body, cell: Cell): void {
  const { link } = cell;
  if (!link || !isStored(cell)) return;
  const items = itemsOf(cell);
  body.for(arrayLength(items), (i) =>
    unlink(
      body,
      link.linking,
      asSelector(body, load(body, itemCell(items, i)), elementOf(cell.type).type),
    ),
  );
}

export function hasOwner(body: Body, cell: Cell, map: MapType, value: Code): Code {
  if (!isStored(cell)) return binary(findOwner(body, cell, map, value), "<", arrayLength(cell));
  const sets = cell.layout.values(map);
  if (sets.tracked) return isAmong(body, sets.tracked, locationOf(body, sets.tracked, value), sets);
  cell.layout.demand("holders");
  return binary(indexed(cell, "holders", value), "!=", ZERO);
}

/** `require` is given the condition that the value has an owner. */
export function ownerOf(
  body: Body,
  cell: Cell,
  map: MapType,
  value: Code,
  require: (isOwned: Code) => void,
): Code {
  if (!isStored(cell)) {
    const index = pin(body, "index", NAT, findOwner(body, cell, map, value));
    require(binary(index, "<", arrayLength(cell)));
    const key = keyOfEntry(body, itemCell(cell, index).code, entryOf(map));
    return convert(body, copied(body, key, map.key), map.key, demote(map.key));
  }
  const sets = cell.layout.values(map);
  if (sets.tracked) {
    const place = pin(body, "place", NAT, locationOf(body, sets.tracked, value));
    require(isAmong(body, sets.tracked, place, sets));
    return holderIn(place);
  }
  require(hasOwner(body, cell, map, value));
  cell.layout.demand("owners");
  return indexed(cell, "owners", value);
}

function findOwner(outer: Body, cell: Cell, map: MapType, wanted: Code): Code {
  return cellHelper(outer, "findOwnerIn", cell, [wanted], () => ({
    parameters: { value: localType(outer.file, selectorType(elementOf(map.value).type)) },
    result: "uint256",
    write: (body, self, { value }) => {
      body.for(arrayLength(self), (i) =>
        body.if(elementsOf(body, fieldCell(body, itemCell(self, i), "value")).has(value), () =>
          body.return(i),
        ),
      );
      body.return(arrayLength(self));
    },
  }));
}
