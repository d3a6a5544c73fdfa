import type { Destination, Flow, Spelling, Stage } from "../core/flow.ts";
import { elementOf, isAsset, isPlainSlot } from "../core/type-facts.ts";
import { ETHER } from "../core/types.ts";
import type { Spelled } from "../report/failure.ts";
import type { Typed } from "../report/value.ts";
import { evaluate } from "./evaluate.ts";
import { execute } from "./execute.ts";
import { balanceKey } from "./machine.ts";
import type { Frame } from "./machine.ts";
import { declare, elementsOf, resolve } from "./places.ts";
import { put } from "./put.ts";
import type { Cargo } from "./put.ts";
import { Revert } from "./revert.ts";
import { consume, create } from "./supply.ts";
import { divide, orFail } from "./take.ts";
import type { Ends } from "./take.ts";
import { Teller } from "./teller.ts";
import { convert, held, items, nameIn, number, same, string } from "./values.ts";

export function runFlow(frame: Frame, flow: Flow): void {
  execute(frame, flow.setup);
  const spell = (spelling: Spelling): Spelled<Typed> =>
    spelling.map((part) =>
      typeof part === "string" ? part : { type: part.type, value: evaluate(frame, part) },
    );
  const ends = { from: spell(flow.from), to: spell(flow.to) };
  const tell = new Teller(frame, flow, ends);
  const taken = take(frame, flow, ends, tell);
  tell.taken(taken);
  deliver(
    frame,
    flow.destination,
    flow.stages.reduce((cargo, stage) => pass(frame, stage, cargo), taken),
    ends,
    tell,
  );
  tell.end();
}

function take(
  frame: Frame,
  { source, selector, stages, destination }: Flow,
  ends: Ends,
  tell: Teller,
): Cargo {
  if (source.kind === "new") {
    const { type, content, each } = source;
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
  if (source.kind === "value") {
    const { type } = source.value;
    return {
      element: elementOf(type).type,
      values: orFail(
        divide(frame, { type, value: evaluate(frame, source.value) }, "one", selector, ends),
      ).taken,
    };
  }
  const { type, known } = source.place;
  const place = resolve(frame, source.place);
  const replaces =
    selector.kind === "everything" &&
    stages.length === 0 &&
    destination.kind === "place" &&
    isPlainSlot(destination.place.type);
  tell.contents("source", "before", type, place.get());
  const { taken, left } = orFail(
    divide(
      frame,
      { type: held(type), value: place.get() },
      replaces ? "one" : known.at(-1),
      selector,
      ends,
    ),
  );
  place.set(left);
  tell.contents("source", "after", type, left);
  return { element: elementOf(type).type, values: taken };
}

function pass(frame: Frame, { element, body, spreads }: Stage, cargo: Cargo): Cargo {
  const values = cargo.values.flatMap((value) => {
    declare(frame, element, value, cargo.element);
    const result = evaluate(frame, body);
    return spreads ? elementsOf(result, body.type) : [result];
  });
  return { element: spreads ? elementOf(body.type).type : body.type, values };
}

function deliver(
  frame: Frame,
  destination: Destination,
  cargo: Cargo,
  ends: Ends,
  tell: Teller,
): void {
  const arriving = cargo.values.map((value) => ({ type: cargo.element, value }));
  if (destination.kind === "consume") for (const what of arriving) consume(frame, what);
  if (destination.kind === "account")
    send(frame, string(evaluate(frame, destination.address)), arriving, ends, tell);
  if (destination.kind !== "place") return;

  const { type, known } = destination.place;
  const { element } = cargo;
  const place = resolve(frame, destination.place, () => ({
    cause: "noSuchKey",
    ...ends,
    element,
    what: arriving[0],
  }));
  if (type.kind === "record" && isAsset(type) && known.at(-1) === "empty") place.set([]);
  tell.contents("destination", "before", type, place.get());
  if (destination.expected) {
    const expected = evaluate(frame, destination.expected);
    if (arriving.length === 0) throw new Revert({ cause: "nothingArrived", ...ends, element });
    const what = arriving.find(
      ({ value }) => !same(nameIn(type, convert(value, element, elementOf(type).type)), expected),
    );
    if (what) throw new Revert({ cause: "unexpected", ...ends, what });
  }
  put(place, held(type), cargo, ends);
  tell.contents("destination", "after", type, place.get());
}

/** No Psamathe contract accepts ether that comes without a call. */
function send(
  { machine, self }: Frame,
  to: string,
  amounts: readonly Typed[],
  ends: Ends,
  tell: Teller,
): void {
  tell.contents("destination", "before", ETHER, machine.add(balanceKey(to)));
  for (const what of amounts) {
    if (what.value !== 0n && (to === self || machine.code.has(to)))
      throw new Revert({ cause: "refused", ...ends, what });
    machine.transfer(self, to, number(what.value));
  }
  tell.contents("destination", "after", ETHER, machine.add(balanceKey(to)));
}
