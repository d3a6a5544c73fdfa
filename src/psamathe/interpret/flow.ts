import type { Destination, Flow, Source, Spelling, Stage } from "../core/flow.ts";
import type { Place } from "../core/program.ts";
import { elementOf, heldType, isAsset, isPlainSlot, shapeOf } from "../core/type-facts.ts";
import { ETHER } from "../core/types.ts";
import type { Spelled } from "../report/failure.ts";
import type { Typed } from "../report/value.ts";
import { assertNoAsset } from "./assertions.ts";
import { evaluate } from "./evaluate.ts";
import { execute } from "./execute.ts";
import { FlowRecorder } from "./flow-recorder.ts";
import { pull, sendTokens } from "./ledger.ts";
import type { Frame } from "./machine.ts";
import { sendEther } from "./outside.ts";
import { declare, elementsOf, overwrite, resolve } from "./places.ts";
import { put } from "./put.ts";
import type { Flowing } from "./put.ts";
import { Revert } from "./revert.ts";
import { balanceKey } from "./store-keys.ts";
import { consume, create } from "./supply.ts";
import { NO_ENDS, orFail, select } from "./take.ts";
import type { Ends } from "./take.ts";
import { convert, items, nameIn, number, same, string } from "./values.ts";

export function runFlow(frame: Frame, flow: Flow): void {
  execute(frame, flow.setup);
  const ends = endsOf(frame, flow);
  const recorder = new FlowRecorder(frame, flow, ends);
  const taken = take(frame, flow, ends, recorder);
  frame.machine.noteData(taken.values);
  recorder.taken(taken);
  deliver(
    frame,
    flow.destination,
    flow.stages.reduce((flowing, stage) => runStage(frame, stage, flowing), taken),
    ends,
    recorder,
  );
  recorder.end();
}

/** The flow's setup must have run. */
export function endsOf(frame: Frame, { from, to }: Pick<Flow, "from" | "to">): Ends {
  if (frame.machine.observer) return NO_ENDS;
  const spell = (spelling: Spelling): Spelled<Typed> =>
    spelling.map((part) =>
      typeof part === "string" ? part : { type: part.type, value: evaluate(frame, part) },
    );
  return { from: spell(from), to: spell(to) };
}

function take(frame: Frame, flow: Flow, ends: Ends, recorder: FlowRecorder): Flowing {
  const { source, selector } = flow;
  switch (source.kind) {
    case "ledger":
      return pull(frame, source, selector, ends, recorder);
    case "new":
      return takeNew(frame, source, ends);
    case "value": {
      const { type } = source.value;
      const value = evaluate(frame, source.value);
      const { taken, left } = orFail(select(frame, { type, value }, "one", selector, ends));
      if (isAsset(type) && shapeOf(type) !== "slot")
        assertNoAsset({ type, value: left() }, "the rest of a source");
      return { element: elementOf(type).type, values: taken };
    }
    case "place":
      return takeFromPlace(frame, source.place, flow, ends, recorder);
  }
}

function takeNew(
  frame: Frame,
  { type, content, each }: Source & { readonly kind: "new" },
  ends: Ends,
): Flowing {
  const value = evaluate(frame, content);
  const base = each ? elementOf(content.type).type : content.type;
  const values = (each ? items(value) : [value]).map((item) =>
    create(frame, type, { type: base, value: item }, (what) => ({
      cause: "overflow",
      ...ends,
      what,
    })),
  );
  return { element: type, values };
}

function takeFromPlace(
  frame: Frame,
  source: Place,
  { selector, stages, destination }: Flow,
  ends: Ends,
  recorder: FlowRecorder,
): Flowing {
  const { type, known } = source;
  const place = resolve(frame, source);
  const replaces =
    selector.kind === "everything" &&
    stages.length === 0 &&
    destination.kind === "place" &&
    isPlainSlot(destination.place.type);
  recorder.contents("source", "before", type, place.get());
  const contents = { type: heldType(type), value: place.get() };
  frame.machine.noteChange(contents.value);
  const selection = select(frame, contents, replaces ? "one" : known.at(-1), selector, ends);
  // In a view, the write for an earlier value fails before a later one is missed.
  if ("refusal" in selection && selection.hasTakenSome) place.set(contents.value);
  const { taken, left } = orFail(selection);
  if (selector.kind === "everything") overwrite(place, contents.type, left());
  else if (taken.length > 0) place.set(left());
  recorder.contents("source", "after", type, place.get());
  return { element: elementOf(type).type, values: taken };
}

function runStage(frame: Frame, { element, body, spreads }: Stage, flowing: Flowing): Flowing {
  const values = flowing.values.flatMap((value) => {
    declare(frame, element, value, flowing.element);
    const result = evaluate(frame, body);
    frame.machine.noteData(result);
    return spreads ? elementsOf(result, body.type) : [result];
  });
  return { element: spreads ? elementOf(body.type).type : body.type, values };
}

function deliver(
  frame: Frame,
  destination: Destination,
  flowing: Flowing,
  ends: Ends,
  recorder: FlowRecorder,
): void {
  const arriving = flowing.values.map((value) => ({ type: flowing.element, value }));
  switch (destination.kind) {
    case "consume":
      return arriving.forEach((what) => consume(frame, what));
    case "account":
      return send(frame, string(evaluate(frame, destination.address)), arriving, ends, recorder);
    case "place":
      return deliverToPlace(frame, destination, flowing, ends, recorder);
    case "ledger":
      return sendTokens(frame, destination, flowing, ends, recorder);
    case "stage":
      return;
    default:
      return destination satisfies never;
  }
}

function deliverToPlace(
  frame: Frame,
  destination: Destination & { readonly kind: "place" },
  flowing: Flowing,
  ends: Ends,
  recorder: FlowRecorder,
): void {
  const arriving = flowing.values.map((value) => ({ type: flowing.element, value }));
  const { type, known } = destination.place;
  const { element } = flowing;
  const place = resolve(frame, destination.place, () => ({
    cause: "noSuchKey",
    ...ends,
    element,
    what: arriving[0],
  }));
  if (type.kind === "record" && isAsset(type) && known.at(-1) === "empty")
    overwrite(place, heldType(type), []);
  recorder.contents("destination", "before", type, place.get());
  if (destination.expected) {
    const expected = evaluate(frame, destination.expected);
    if (arriving.length === 0) throw new Revert({ cause: "nothingArrived", ...ends, element });
    const what = arriving.find(
      ({ value }) => !same(nameIn(type, convert(value, element, elementOf(type).type)), expected),
    );
    if (what) throw new Revert({ cause: "unexpected", ...ends, what });
  }
  put(place, heldType(type), flowing, ends);
  recorder.contents("destination", "after", type, place.get());
}

function send(
  frame: Frame,
  to: string,
  amounts: readonly Typed[],
  ends: Ends,
  recorder: FlowRecorder,
): void {
  const { machine } = frame;
  recorder.contents("destination", "before", ETHER, machine.add(balanceKey(to)));
  for (const what of amounts)
    if (what.value !== 0n)
      sendEther(frame, to, number(what.value), { cause: "refused", ...ends, what });
  recorder.contents("destination", "after", ETHER, machine.add(balanceKey(to)));
}
