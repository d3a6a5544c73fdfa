import type { Flow, Selector, Source } from "../../core/flow.ts";
import type { Expression, Place } from "../../core/program.ts";
import { elementOf, isAsset, isPlainSlot, ownsKeys, shapeOf } from "../../core/type-facts.ts";
import type { Quantity } from "../../core/types.ts";
import { naming } from "../arguments.ts";
import { adjust } from "../cells/amounts.ts";
import { changing, isStored, narrowedFor } from "../cells/cell.ts";
import type { Cell } from "../cells/cell.ts";
import { clear, moveOut, peek } from "../cells/contents.ts";
import { removeAt } from "../cells/elements.ts";
import { isEmpty } from "../cells/measure.ts";
import { keepWriteIfZero } from "../cells/no-op-writes.ts";
import { slotOf, takeContent } from "../cells/slot.ts";
import { failIf } from "../failures.ts";
import { lowerExpression, lowerTowards, lowerWithoutCopy } from "../lower/expression.ts";
import { emptyPlace, emptySlot, locate, requirePosition } from "../lower/place.ts";
import type { Scope } from "../lower/scope.ts";
import { create } from "../lower/supply.ts";
import { binary, not, sol } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { itemAt, lengthOf, newArray } from "../values/arrays.ts";
import { fromSelector } from "../values/convert.ts";
import { localType, pin } from "../values/memory-type.ts";
import type { Ends } from "./ends.ts";
import { candidatesIn, takeMatching } from "./filter.ts";
import type { FlowProbes } from "./flow-probes.ts";
import { flowingFrom } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";
import { pull } from "./ledger.ts";
import { selectableOf } from "./selectable.ts";

export function take(scope: Scope, flow: Flow, ends: Ends, probes: FlowProbes): Flowing {
  const { source, selector } = flow;
  switch (source.kind) {
    case "ledger":
      return pull(scope, source, selector, ends, probes);
    case "new":
      return mint(scope, source, ends, setsLocationAtOnce(scope, flow));
    case "value":
      return takeFromValue(scope, source.value, selector, ends);
    case "place":
      return takeFromPlace(scope, source.place, flow, ends, probes);
  }
}

function takeFromValue(scope: Scope, source: Expression, selector: Selector, ends: Ends): Flowing {
  const { type } = source;
  const value = lowerExpression(scope, source);
  if (selector.kind === "everything") return flowingFrom(scope, value, type);
  const code = scope.declare("source", localType(scope.file, type), value);
  return takeFrom(scope, { type, code }, selector, "one", ends);
}

function takeFromPlace(
  scope: Scope,
  place: Place,
  flow: Flow,
  ends: Ends,
  probes: FlowProbes,
): Flowing {
  const { selector } = flow;
  const skipsLocation = setsLocationAtOnce(scope, flow);
  const { cell } = locate(scope, place, "take");
  probes.contents("source", "before", cell, place.type);
  const known = replacesPlainSlot(flow, place) ? "one" : place.known.at(-1);
  const flowing =
    selector.kind === "everything"
      ? takeAll(scope, place, cell, known)
      : takeFrom(scope, { ...cell, skipsLocation }, selector, known, ends);
  probes.contents("source", "after", cell, place.type);
  return flowing;
}

/** Whether the flow carries one element, and sets its location before anything could read that. */
function setsLocationAtOnce(
  scope: Scope,
  { source, selector, stages, destination }: Flow,
): boolean {
  const isOne = source.kind === "new" ? !source.each : selector.kind === "value";
  if (!isOne || stages.length > 0) return false;
  if (destination.kind !== "place") return destination.kind === "consume";
  const { root, steps } = destination.place;
  const { layout, type } = scope.cellOf(root);
  const target =
    steps.length === 0
      ? layout
      : steps.length === 1 && type.kind === "map"
        ? layout?.values(type)
        : undefined;
  return target?.tracked !== undefined;
}

function replacesPlainSlot({ selector, stages, destination }: Flow, source: Place): boolean {
  const isStraight = selector.kind === "everything" && stages.length === 0;
  return (
    isStraight &&
    isPlainSlot(source.type) &&
    destination.kind === "place" &&
    isPlainSlot(destination.place.type)
  );
}

function takeAll(scope: Scope, place: Place, cell: Cell, known: Quantity | undefined): Flowing {
  const shape = shapeOf(place.type);
  if (shape === "slot" && known === "one")
    return flowingFrom(scope, emptyPlace(scope, place, cell, "value", true), place.type);
  const slot = slotOf(cell);
  if (slot) return emptySlot(scope, place, cell, slot);
  if (shape !== "slot" || isAsset(place.type))
    return flowingFrom(
      scope,
      emptyPlace(scope, place, cell, shape === "amount" ? "amount" : "items", false),
      cell.type,
    );
  const flowing = candidatesIn(scope, cell, known);
  clear(scope, cell);
  return flowing;
}

function takeFrom(
  scope: Scope,
  cell: Cell,
  selector: Exclude<Selector, { kind: "everything" }>,
  known: Quantity | undefined,
  ends: Ends,
): Flowing {
  const { span, ...spelled } = ends;
  if (selector.kind === "filter") return takeMatching(scope, cell, known, selector, ends);
  if (selector.kind === "contents") {
    failIf(
      scope,
      isEmpty(scope, cell),
      {
        cause: "nothingThere",
        ...spelled,
        type: cell.type,
      },
      span,
    );
    const slot = slotOf(cell);
    if (!slot) return flowingFrom(scope, moveOut(scope, cell, "contents"), cell.type);
    return { kind: "one", element: slot.content.type, value: takeContent(scope, cell, slot) };
  }
  const wanted = lowerWithoutCopy(scope, selector.value);
  if (selector.kind === "position") {
    requirePosition(scope, cell, wanted, ends.from, span);
    return {
      kind: "one",
      element: elementOf(cell.type).type,
      value: removeAt(scope, cell, wanted),
    };
  }
  if (shapeOf(cell.type) === "amount") return takeAmount(scope, cell, wanted, ends);
  const selectable = selectableOf(scope, cell);
  const { element } = selectable;
  const takeOne = (value: Code): Code => {
    const [{ type }, what] = [cell, naming(value, selectable.named)];
    failIf(
      scope,
      not(selectable.has(value)),
      // Every plain key exists, so what is missing is its contents.
      type.kind === "map" && !ownsKeys(type)
        ? {
            cause: "nothingThere",
            ...spelled,
            from: [...spelled.from, "[", what, "]"],
            type: type.value,
          }
        : { cause: "missing", ...spelled, what },
      span,
    );
    return selectable.remove(value);
  };
  if (selector.kind === "value") return { kind: "one", element, value: takeOne(wanted) };
  selector.kind satisfies "values";
  const items = newArray(scope, "taken", element, lengthOf(wanted));
  scope.for(lengthOf(wanted), (i) =>
    scope.line(sol`${items}[${i}] = ${takeOne(itemAt(wanted, i))}`),
  );
  return { kind: "many", element, items };
}

function takeAmount(scope: Scope, cell: Cell, amount: Code, { span, ...ends }: Ends): Flowing {
  const { type } = cell;
  const held =
    isStored(cell) || !cell.code.local ? pin(scope, "held", type, peek(scope, cell)) : cell.code;
  failIf(
    scope,
    binary(held, "<", amount),
    { cause: "tooLittle", ...ends, what: naming(amount, type), held: { type, code: held } },
    span,
  );
  const value = pin(scope, "amount", type, fromSelector(scope, amount, type));
  if (isStored(cell)) keepWriteIfZero(scope, amount);
  const [rest, reason] = [narrowedFor(cell, sol`${held} - ${value}`), "checked above"];
  if (held === cell.code) adjust(scope, cell, "-", value, reason);
  else scope.unchecked(changing(cell, sol`${cell.code} = ${rest}`), reason);
  return { kind: "one", element: type, value };
}

function mint(
  scope: Scope,
  { type, content, each }: Source & { readonly kind: "new" },
  { span, ...ends }: Ends,
  skipsLocation: boolean,
): Flowing {
  const [value, from] = each
    ? [lowerExpression(scope, content), elementOf(content.type).type]
    : lowerTowards(scope, content, type);
  const make = (item: Code): Code =>
    create(scope, type, item, from, {
      span,
      skipsLocation,
      overflow: (what) => ({ cause: "overflow", ...ends, what }),
    });
  if (!each) return flowingFrom(scope, make(value), type);
  const contents = pin(scope, "contents", content.type, value);
  const items = newArray(scope, "created", type, lengthOf(contents));
  scope.for(lengthOf(contents), (i) =>
    scope.line(sol`${items}[${i}] = ${make(itemAt(contents, i))}`),
  );
  return { kind: "many", element: type, items };
}
