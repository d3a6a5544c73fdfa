// The stages that the checker adds, where what comes next takes what is inside each element.
import type { Stage } from "../../core/flow.ts";
import { isAsset, shapeOf, withDefaultQuantity } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { Context } from "../context.ts";
import { mayBeVacant } from "../expressions/coerce.ts";
import { movePlace, readPlace } from "../places/access.ts";
import { extend, pathTo } from "../places/path.ts";
import type { Path } from "../places/path.ts";
import { flowingAfter, flowingFrom } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";

/** The stage that turns entries with plain keys into their values, which have this `type`. */
export function dropKeys(cx: Context, flowing: Flowing, type: Type): [Stage, Flowing] {
  const [stage, next] = unwrap(cx, flowing, (entry) =>
    extend(entry, { kind: "field", name: "value", type }, flowing.span),
  );
  return [{ ...stage, text: "_.value" }, next];
}

/** The stage that turns the one collection that has left a position into its elements. */
export function spreadElement(cx: Context, flowing: Flowing): [Stage, Flowing] {
  const [stage] = unwrap(cx, flowing, (element) => element);
  return [stage, flowingFrom(flowing.element, flowing.each, flowing.span)];
}

function unwrap(cx: Context, flowing: Flowing, partOf: (element: Path) => Path): [Stage, Flowing] {
  const { span, each } = flowing;
  const element = cx.createVariable(
    { text: "_", span },
    withDefaultQuantity(flowing.element),
    each,
    "temporary",
  );
  const part = partOf(pathTo(element, span));
  const result = isAsset(part.type) ? movePlace(cx, part) : readPlace(cx, part);
  const spreads = mayBeVacant(result) || shapeOf(result.type) === "collection";
  return [{ element, body: result.core, spreads }, flowingAfter(flowing, result, spreads, span)];
}
