// What is reported of a flow, whichever engine runs it.
import { sourceType, type Flow } from "../core/flow.ts";
import type { Expression, Place } from "../core/program.ts";
import { elementOf, isAssetSlot, recordOf } from "../core/type-facts.ts";
import type { Type } from "../core/types.ts";
import type { EndKind } from "./flow-report.ts";
import type { Probe } from "./probe.ts";

/** Of a larger collection, only the size is shown. */
export const MOST_ELEMENTS_SHOWN = 12;

/** Of a transaction's flows, only the first so many are reported. A loop can run a great many. */
export const MOST_FLOWS_SHOWN = 10_000;

type Outline = Omit<
  Probe<never> & { readonly kind: "begin" },
  "kind" | "from" | "to" | "what" | "address"
>;

export function outline({ span, source, stages, destination }: Flow): Outline {
  return {
    span,
    element: elementOf(sourceType(source)).type,
    via: stages
      .slice(0, destination.kind === "stage" ? -1 : undefined)
      .flatMap(({ text }) => text ?? []),
    source: source.kind === "place" ? kindOf(source.place) : source.kind,
    destination: destination.kind === "place" ? kindOf(destination.place) : destination.kind,
  };
}

function kindOf({ root: { role } }: Place): EndKind {
  return role === "field" || role === "payment" ? role : "local";
}

/** The element that a flow names before it takes anything. Evaluating `value` has no effect. */
export function askedFor({
  source,
  selector,
}: Flow): { value: Expression; element: Type } | undefined {
  if (source.kind === "new") {
    const { content, type, each } = source;
    const isFetch =
      content.kind === "literal" ||
      (content.kind === "read" &&
        content.place.steps.length === 0 &&
        !isAssetSlot(content.place.type));
    return isFetch && !each && !recordOf(type) ? { value: content, element: type } : undefined;
  }

  if (selector.kind !== "value") return undefined;
  const type = sourceType(source);
  return { value: selector.value, element: type.kind === "map" ? type.key : elementOf(type).type };
}

/** A flow that fails at its source never gets to its destination, so that is looked at first if it can be. */
export function destinationToPreview({ selector, destination }: Flow): Place | undefined {
  if (selector.kind === "everything" || destination.kind !== "place") return undefined;
  const { root, steps, known } = destination.place;
  const isThere = steps.every(
    ({ kind }, depth) =>
      kind !== "position" &&
      (known[depth] === "one" || !isAssetSlot(steps[depth - 1]?.type ?? root.type)),
  );
  return isThere ? destination.place : undefined;
}
