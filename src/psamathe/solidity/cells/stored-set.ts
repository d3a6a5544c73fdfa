import { collectionOf, elementOf, selectorType } from "../../core/type-facts.ts";
import type { Body } from "../contract-unit.ts";
import { binary, loading, sol, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { asSelector, fromSelector, mappingKey } from "../values/convert.ts";
import { localType, pin } from "../values/memory-type.ts";
import { arrayLength, cellHelper, changing, inside, itemCell, partOf, recount } from "./cell.ts";
import type { Stored } from "./cell.ts";
import { lastItem, load, popItem, pushItem, replace } from "./contents.ts";
import type { Elements } from "./elements.ts";
import { trackedSet } from "./unique-location.ts";

/** The array of a set's elements, which it keeps only because something asks for it here. */
export function storedItems(set: Stored): Stored {
  set.layout.demand("listed");
  return {
    type: collectionOf("list", elementOf(set.type).type),
    code: partOf(set, "items"),
    layout: set.layout,
  };
}

export function storedSet(body: Body, set: Stored): Elements {
  const { tracked } = set.layout;
  if (tracked) return trackedSet(body, set, tracked);
  return set.layout.has("listed") ? listedSet(body, set) : unlistedSet(body, set);
}

/** A mapping to `bool`, with a count if something asks for the size. */
function unlistedSet(body: Body, set: Stored): Elements {
  const element = elementOf(set.type).type;
  const isCounted = set.layout.has("counted");
  const flag = (value: Code): Code =>
    inside(
      set,
      sol`${isCounted ? partOf(set, "members") : set.code}[${mappingKey(value, element)}]`,
    );
  const count = (change: "++" | "--"): void => {
    if (isCounted) recount(body, partOf(set, "size"), change);
  };
  return {
    size: () => {
      set.layout.demand("counted");
      return partOf(set, "size");
    },
    has: (value) => loading(flag(value), "bool"),
    remove: (value) => {
      body.line(changing(set, sol`delete ${flag(value)}`));
      count("--");
      return pin(body, "element", element, fromSelector(body, value, element));
    },
    add: (item) => {
      body.line(changing(set, sol`${flag(asSelector(body, item, element))} = true`));
      count("++");
    },
  };
}

/** An array, and a mapping from each element to its position there, counted from 1. */
function listedSet(outer: Body, set: Stored): Elements {
  const element = elementOf(set.type).type;
  const { file } = outer;
  const position = (of: Stored, value: Code): Code =>
    sol`${partOf(of, "positions")}[${mappingKey(value, element)}]`;
  const setPosition = (body: Body, of: Stored, item: Code, to: Code): void =>
    body.line(changing(of, sol`${position(of, asSelector(body, item, element))} = ${to}`));

  const remove = (body: Body, self: Stored, value: Code): void => {
    const items = storedItems(self);
    const gap = body.declare("gap", "uint256", sol`${position(self, value)} - 1`);
    const removed = pin(body, "removed", element, load(body, itemCell(items, gap)));
    const last = pin(body, "last", element, load(body, lastItem(items)));
    replace(body, itemCell(items, gap), last);
    setPosition(body, self, last, sol`${gap} + 1`);
    popItem(body, items);
    body.line(changing(self, sol`delete ${position(self, value)}`));
    body.return(removed);
  };
  const add = (body: Body, self: Stored, item: Code): void => {
    pushItem(body, storedItems(self), item);
    setPosition(body, self, item, arrayLength(storedItems(self)));
  };
  return {
    size: () => arrayLength(storedItems(set)),
    has: (value) => binary(position(set, value), "!=", ZERO),
    remove: (wanted) => {
      const removal = cellHelper(outer, "removeFrom", set, [wanted], () => ({
        parameters: { value: localType(file, selectorType(element)) },
        result: localType(file, element),
        write: (body, self, { value }) => remove(body, { ...self, layout: set.layout }, value),
      }));
      return pin(outer, "element", element, removal);
    },
    add: (added) =>
      outer.line(
        cellHelper(outer, "addTo", set, [added], () => ({
          parameters: { item: localType(file, element) },
          write: (body, self, { item }) => add(body, { ...self, layout: set.layout }, item),
        })),
      ),
  };
}
