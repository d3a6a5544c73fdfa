import type { Destination, Flow } from "../../core/flow.ts";
import { elementOf, heldType, isAsset, selectorType } from "../../core/type-facts.ts";
import { clear } from "../cells/contents.ts";
import { keepWrite } from "../cells/no-op-writes.ts";
import { fail, failIf } from "../failures.ts";
import { lowerWithoutCopy } from "../lower/expression.ts";
import { refusingEther, sendEther } from "../lower/payment.ts";
import { isWrapped, locate } from "../lower/place.ts";
import type { Scope } from "../lower/scope.ts";
import { lowerSteps } from "../lower/statement.ts";
import { destroy, isConsumptionRecorded } from "../lower/supply.ts";
import { fingerprint, not, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { itemAt } from "../values/arrays.ts";
import { asSelector, convert, equal } from "../values/convert.ts";
import { isWord } from "../values/memory-type.ts";
import { endsOf } from "./ends.ts";
import type { Ends } from "./ends.ts";
import { beginFlowProbes } from "./flow-probes.ts";
import type { FlowProbes } from "./flow-probes.ts";
import { forEachElement, isNothing } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";
import { sendTokens } from "./ledger.ts";
import { put } from "./put.ts";
import { runStage } from "./stages.ts";
import { take } from "./take.ts";

export function lowerFlow(scope: Scope, flow: Flow): void {
  lowerSteps(scope, flow.setup);
  const ends = endsOf(scope, flow);
  const probes = beginFlowProbes(scope, flow, ends);
  if (mayReturnToSource(flow)) keepWrite(scope);
  let flowing: Flowing | undefined = take(scope, flow, ends, probes);
  probes.taken(flowing);
  for (const stage of flow.stages) flowing &&= runStage(scope, stage, flowing);
  if (flowing) deliver(scope, flow.destination, flowing, ends, probes);
  probes.end();
}

/** Whether it empties a word of storage, and may put the same back. */
function mayReturnToSource({ source, selector, destination }: Flow): boolean {
  if (source.kind !== "place" || destination.kind !== "place") return false;
  const { root, type, steps } = source.place;
  const isWhole = selector.kind === "everything" && isWord(heldType(type));
  const hasKeys = steps.some(({ kind }) => kind === "key");
  return isWhole && !hasKeys && root.role === "field" && root === destination.place.root;
}

function deliver(
  scope: Scope,
  destination: Destination,
  flowing: Flowing,
  ends: Ends,
  probes: FlowProbes,
): void {
  switch (destination.kind) {
    case "place":
      return deliverToPlace(scope, destination, flowing, ends, probes);
    case "account":
      return deliverToAccount(
        scope,
        lowerWithoutCopy(scope, destination.address),
        flowing,
        ends,
        probes,
      );
    case "ledger":
      return sendTokens(scope, destination, flowing, ends, probes);
    case "consume":
    case "stage":
      if (isConsumptionRecorded(scope, flowing.element))
        forEachElement(scope, flowing, (element) => destroy(scope, element, flowing.element));
      return;
    default:
      return destination satisfies never;
  }
}

function deliverToAccount(
  scope: Scope,
  address: Code,
  flowing: Flowing,
  { span, ...ends }: Ends,
  probes: FlowProbes,
): void {
  probes.balance("before", address);
  forEachElement(scope, flowing, (ether) =>
    refusingEther(scope, { span, pays: ether }, () =>
      failIf(
        scope,
        not(sendEther(scope, address, ether)),
        { cause: "refused", ...ends, what: { type: flowing.element, code: ether } },
        span,
      ),
    ),
  );
  probes.balance("after", address);
}

function deliverToPlace(
  scope: Scope,
  { place, expected }: Destination & { readonly kind: "place" },
  flowing: Flowing,
  ends: Ends,
  probes: FlowProbes,
): void {
  const { cell } = locate(scope, place, "fill", () => failForKey(scope, flowing, ends));
  // It may hold an unnamed record whose assets have all left.
  const isKnownEmpty = place.known.at(-1) === "empty";
  if (
    isKnownEmpty &&
    place.type.kind === "record" &&
    isAsset(place.type) &&
    isWrapped(cell, place.type)
  )
    clear(scope, cell);
  probes.contents("destination", "before", cell, place.type);
  if (expected)
    checkArrival(
      scope,
      flowing,
      lowerWithoutCopy(scope, expected),
      elementOf(place.type).type,
      ends,
    );
  put(scope, cell, flowing, ends, isKnownEmpty);
  probes.contents("destination", "after", cell, place.type);
}

function failForKey(scope: Scope, flowing: Flowing, { span, ...ends }: Ends): void {
  const { element } = flowing;
  const failure = { cause: "noSuchKey", ...ends, element } as const;
  const nothing = isNothing(flowing);
  if (nothing) failIf(scope, nothing, failure, span);
  fail(
    scope,
    {
      ...failure,
      what: {
        type: element,
        code: flowing.kind === "many" ? itemAt(flowing.items, ZERO) : flowing.value,
      },
    },
    span,
  );
}

function checkArrival(
  scope: Scope,
  flowing: Flowing,
  expected: Code,
  target: Flowing["element"],
  { span, ...ends }: Ends,
): void {
  const { element } = flowing;
  const nothing = isNothing(flowing);
  if (nothing) failIf(scope, nothing, { cause: "nothingArrived", ...ends, element }, span);
  forEachElement(scope, flowing, (item) => {
    const name = asSelector(scope, convert(scope, item, element, target), target);
    if (fingerprint(name) === fingerprint(expected)) return;
    failIf(
      scope,
      not(equal(name, expected, selectorType(target))),
      { cause: "unexpected", ...ends, what: { type: element, code: item } },
      span,
    );
  });
}
