import type { Selector } from "../../core/flow.ts";
import { elementOf, selectorType, shapeOf } from "../../core/type-facts.ts";
import { NAT } from "../../core/types.ts";
import type { Quantity } from "../../core/types.ts";
import type { Cell } from "../cells/cell.ts";
import { clear, peek, replace } from "../cells/contents.ts";
import { isEmpty } from "../cells/measure.ts";
import { failIf } from "../failures.ts";
import { lowerExpression } from "../lower/expression.ts";
import type { Scope } from "../lower/scope.ts";
import { binary, not, ONE, sol, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { arrayBuilder, forEachItem, lengthOf, listType, singleton } from "../values/arrays.ts";
import { pin } from "../values/memory-type.ts";
import type { Ends } from "./ends.ts";
import { elementsIn } from "./flowing.ts";
import type { Many } from "./flowing.ts";
import { selectableOf } from "./selectable.ts";
import { bindElement } from "./stages.ts";

type Filter = Selector & { readonly kind: "filter" };

/** The elements of a collection or slot, which stay where they are. */
export function candidatesIn(scope: Scope, cell: Cell, known: Quantity | undefined): Many {
  const { type } = cell;
  if (shapeOf(type) === "collection") return elementsIn(scope, peek(scope, cell), type);
  const items = scope.declare("items", listType(scope, type));
  const fill = (): void => scope.line(sol`${items} = ${singleton(scope, type, peek(scope, cell))}`);
  if (known === "one") fill();
  else if (known !== "empty") scope.if(not(isEmpty(scope, cell)), fill);
  return { kind: "many", element: type, items: { ...items, isStable: true } };
}

export function forEachMatch(
  scope: Scope,
  { items, element }: Many,
  filter: Filter,
  onMatch: (item: Code) => void,
  onMiss?: (item: Code) => void,
): void {
  forEachItem(scope, items, (item) => {
    bindElement(scope, filter.element, item, element);
    scope.if(
      lowerExpression(scope, filter.condition),
      () => onMatch(item),
      onMiss && (() => onMiss(item)),
    );
  });
}

/** Undefined where any count will do. */
export function countFits(
  quantity: Filter["quantity"],
  count: Code,
  candidates: Code,
): Code | undefined {
  if (quantity === "any") return undefined;
  if (quantity === "nonempty") return binary(count, "!=", ZERO);
  return binary(
    count,
    "==",
    quantity === "every" ? lengthOf(candidates) : quantity === "one" ? ONE : ZERO,
  );
}

export function takeMatching(
  scope: Scope,
  cell: Cell,
  known: Quantity | undefined,
  filter: Filter,
  ends: Ends,
): Many {
  const element = elementOf(cell.type).type;
  const items = { ...scope.declare("matches", listType(scope, element)), isStable: true };
  scope.scoped(() => moveMatches(scope, cell, known, filter, ends, items));
  return { kind: "many", element, items };
}

function moveMatches(
  scope: Scope,
  cell: Cell,
  known: Quantity | undefined,
  filter: Filter,
  { span, ...ends }: Ends,
  into: Code,
): void {
  const { type } = cell;
  const candidates = candidatesIn(scope, cell, known);
  const { element } = candidates;
  const capacity = lengthOf(candidates.items);
  const matches = arrayBuilder(scope, "matches", element, capacity, into);
  const kept =
    type.kind === "collection" && type.form === "list" && filter.quantity !== "empty"
      ? arrayBuilder(scope, "kept", element, capacity)
      : undefined;
  forEachMatch(scope, candidates, filter, matches.push, kept?.push);

  const { quantity } = filter;
  const fits = countFits(quantity, matches.count, candidates.items);
  if (fits && quantity !== "any")
    failIf(
      scope,
      not(fits),
      {
        cause: "count",
        ...ends,
        element,
        expected: quantity,
        found: { type: NAT, code: matches.count },
      },
      span,
    );
  const items = matches.finish();
  if (type.kind === "map" || (type.kind === "collection" && type.form === "set")) {
    const selectable = selectableOf(scope, cell);
    forEachItem(scope, items, (item) =>
      scope.line(
        sol`${item} = ${selectable.remove(pin(scope, "name", selectorType(selectable.named), selectable.nameOf({ ...item, isStable: false })))}`,
      ),
    );
  } else {
    const leaveRest = (): void => (kept ? replace(scope, cell, kept.finish()) : clear(scope, cell));
    if (quantity === "one" || quantity === "nonempty") leaveRest();
    else if (quantity !== "empty") scope.if(binary(matches.count, "!=", ZERO), leaveRest);
  }
}
