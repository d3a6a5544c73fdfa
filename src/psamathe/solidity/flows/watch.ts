// The probes by which a traced build tells of a flow.
import type { Flow } from "../../core/flow.ts";
import type { Expression, Place } from "../../core/program.ts";
import { collectionOf, elementOf, isAssetSlot, shapeOf } from "../../core/type-facts.ts";
import { ETHER, NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { EndKind } from "../../report/flow-report.ts";
import type { Cell } from "../cells/cell.ts";
import { peek } from "../cells/contents.ts";
import { sizeOf } from "../cells/measure.ts";
import { naming } from "../failures.ts";
import type { Reported } from "../failures.ts";
import { lowerGlimpse } from "../lower/expression.ts";
import { locate } from "../lower/place.ts";
import type { Scope } from "../lower/scope.ts";
import { probe } from "../probes.ts";
import { READS, binary, operand, sol, stable, withEffect } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { isScalar } from "../values/memory-type.ts";
import type { Cargo } from "./cargo.ts";
import type { Ends } from "./ends.ts";

/** Of a larger collection, only the size is shown. */
const MOST_ELEMENTS_SHOWN = "12";

type Moment = "before" | "after";

export interface Watch {
  readonly contents: (
    end: "source" | "destination",
    moment: Moment,
    cell: Cell,
    type: Type,
  ) => void;
  readonly balance: (moment: Moment, address: Code) => void;
  readonly taken: (cargo: Cargo) => void;
  readonly end: () => void;
}

const ignore = (): void => undefined;

export function watchFlow(scope: Scope, flow: Flow, { from, to, span }: Ends): Watch {
  if (!scope.file.isTraced || flow.isImplicit)
    return { contents: ignore, balance: ignore, taken: ignore, end: ignore };
  const { source, destination, stages } = flow;
  probe(scope, () => ({
    kind: "begin",
    span,
    from,
    to,
    what: asked(scope, flow),
    element:
      source.kind === "new"
        ? source.type
        : elementOf(source.kind === "place" ? source.place.type : source.value.type).type,
    via: stages.slice(0, destination.kind === "stage" ? -1 : undefined).map(({ text }) => text),
    source: source.kind === "place" ? kindOf(source.place) : source.kind,
    destination: destination.kind === "place" ? kindOf(destination.place) : destination.kind,
  }));
  const watch: Watch = {
    contents: (end, moment, cell, type) => {
      const show = (): void =>
        probe(scope, () => ({
          kind: "contents",
          end,
          moment,
          what: { type: cell.type, code: peek(scope, cell), shownAs: type },
        }));
      if (shapeOf(type) !== "collection") return show();
      const size = sizeOf(scope, cell);
      scope.if(binary(size, "<=", stable(MOST_ELEMENTS_SHOWN)), show, () =>
        probe(scope, () => ({ kind: "size", end, moment, what: { type: NAT, code: size } })),
      );
    },
    balance: (moment, address) =>
      watch.contents(
        "destination",
        moment,
        { type: ETHER, code: withEffect(sol`${operand(address)}.balance`, READS) },
        ETHER,
      ),
    taken: (cargo) =>
      probe(scope, () => ({
        kind: cargo.kind,
        what:
          cargo.kind === "one"
            ? { type: cargo.element, code: cargo.value }
            : { type: collectionOf("list", cargo.element), code: cargo.items },
      })),
    end: () => probe(scope, () => ({ kind: "end" })),
  };
  // A flow that fails at its source never gets to look at its destination.
  if (
    destination.kind === "place" &&
    flow.selector.kind !== "everything" &&
    isAlwaysThere(destination.place)
  ) {
    watch.contents(
      "destination",
      "before",
      locate(scope, destination.place, "read").cell,
      destination.place.type,
    );
  }
  return watch;
}

function isAlwaysThere({ root, steps, known }: Place): boolean {
  return steps.every(
    (_, depth) => known[depth] === "one" || !isAssetSlot(steps[depth - 1]?.type ?? root.type),
  );
}

function kindOf({ root: { role } }: Place): EndKind {
  return role === "field" || role === "payment" ? role : "local";
}

/** What the flow names before it takes anything. */
function asked(scope: Scope, { source, selector }: Flow): Reported | undefined {
  const isFetch = (node: Expression): boolean =>
    node.kind === "literal" ||
    (node.kind === "read" && node.place.steps.length === 0 && !isAssetSlot(node.place.type));
  if (source.kind === "new") {
    return !source.each && isScalar(source.type) && isFetch(source.content)
      ? naming(lowerGlimpse(scope, source.content), source.type)
      : undefined;
  }
  if (selector.kind === "contents")
    return naming(lowerGlimpse(scope, selector.key), selector.keyType);
  if (selector.kind !== "value") return undefined;
  const type = source.kind === "place" ? source.place.type : source.value.type;
  return naming(
    lowerGlimpse(scope, selector.value),
    type.kind === "map" ? type.key : elementOf(type).type,
  );
}
