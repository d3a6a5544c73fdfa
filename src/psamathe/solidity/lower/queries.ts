import type { ExpressionOf, Place } from "../../core/program.ts";
import { elementOf, selectorType, shapeOf } from "../../core/type-facts.ts";
import { naming } from "../arguments.ts";
import { arrayLength } from "../cells/cell.ts";
import type { Cell } from "../cells/cell.ts";
import { load, peek } from "../cells/contents.ts";
import { hasOwner, ownerOf } from "../cells/linking.ts";
import { totalOf } from "../cells/measure.ts";
import { failIf } from "../failures.ts";
import { candidatesIn, countFits, forEachMatch } from "../flows/filter.ts";
import { selectableOf } from "../flows/selectable.ts";
import { ONE, ZERO, binary, not, sol, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { forEachItem } from "../values/arrays.ts";
import { localType } from "../values/memory-type.ts";
import { lowerWithoutCopy } from "./expression.ts";
import { locate } from "./place.ts";
import type { Scope } from "./scope.ts";
import { areDistinct } from "./validation.ts";

export function lowerTotal(scope: Scope, place: Place): Code {
  const { cell } = locate(scope, place, "read");
  const known = shapeOf(cell.type) === "slot" ? place.known.at(-1) : undefined;
  return known === "one" ? ONE : known === "empty" ? ZERO : totalOf(scope, cell);
}

export function lowerHas(scope: Scope, { place, selector }: ExpressionOf<"has">): Code {
  const { cell } = locate(scope, place, "read");
  switch (selector.kind) {
    case "everything":
    case "contents":
      return stable("true");
    case "value": {
      const value = lowerWithoutCopy(scope, selector.value);
      return shapeOf(cell.type) === "amount"
        ? binary(peek(scope, cell), ">=", value)
        : selectableOf(scope, cell).has(value);
    }
    case "position":
      return binary(lowerWithoutCopy(scope, selector.value), "<", arrayLength(cell));
    case "values":
      return hasEach(scope, cell, lowerWithoutCopy(scope, selector.value));
    case "filter": {
      const candidates = candidatesIn(scope, cell, place.known.at(-1));
      const count = scope.declare("matches", "uint256", ZERO);
      forEachMatch(scope, candidates, selector, () => scope.line(sol`++${count}`));
      return countFits(selector.quantity, count, candidates.items) ?? stable("true");
    }
  }
}

/** A list may hold a value twice, so there the values are taken out of a copy. */
function hasEach(scope: Scope, cell: Cell, wanted: Code): Code {
  const { type } = cell;
  const isList = type.kind === "collection" && type.form === "list";
  const selectable = selectableOf(
    scope,
    isList
      ? { type, code: scope.declare("rest", localType(scope.file, type), load(scope, cell)) }
      : cell,
  );
  const found = scope.declare(
    "found",
    "bool",
    isList ? stable("true") : areDistinct(scope, wanted, selectorType(selectable.named)),
  );
  forEachItem(scope, wanted, (value) => {
    scope.if(
      not(selectable.has(value)),
      () => scope.line(sol`${found} = false`),
      isList ? () => void selectable.remove(value) : undefined,
    );
  });
  return { ...found, isStable: true };
}

export function lowerOwnership(scope: Scope, node: ExpressionOf<"hasOwner" | "ownerOf">): Code {
  const { place } = node;
  const linking = place.type;
  if (linking.kind !== "map") throw new Error(`expected a linking, found a ${linking.kind}`);
  const { cell, spelled } = locate(scope, place, "read");
  const value = lowerWithoutCopy(scope, node.value);
  if (node.kind === "hasOwner") return hasOwner(scope, cell, linking, value);
  const what = naming(value, elementOf(linking.value).type);
  return ownerOf(scope, cell, linking, value, (isOwned) =>
    failIf(scope, not(isOwned), { cause: "noOwner", what, place: spelled }, node.span),
  );
}
