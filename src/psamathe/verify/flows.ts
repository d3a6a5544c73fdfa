import type { Flow, Ledger, Selector, Stage } from "../core/flow.ts";
import {
  collectionOf,
  elementOf,
  heldType,
  isList,
  isPlainSlot,
  isToken,
  shapeOf,
} from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import type { Quantity, Type } from "../core/types.ts";
import { consume, convert, drop } from "./assets.ts";
import { evaluate, evaluateAs, lookUp, use } from "./expressions.ts";
import {
  anyOf,
  collection,
  join,
  MANY,
  NEVER,
  ONE,
  part,
  plus,
  SCALAR,
  SOME,
  ZERO,
} from "./facts.ts";
import type { Facts } from "./facts.ts";
import { proveOwnToken, transact } from "./outside.ts";
import { prove } from "./proof.ts";
import type { State } from "./state.ts";
import { run } from "./statements.ts";
import { divide, elementsOf, put } from "./transfer.ts";

export function runFlow(state: State, flow: Flow): void {
  const { destination } = flow;
  run(state, flow.setup);
  let [flowing, element] = take(state, flow);
  for (const stage of flow.stages) {
    flowing = runStage(state, stage, flowing, element);
    element = stage.spreads ? elementOf(stage.body.type).type : stage.body.type;
  }
  switch (destination.kind) {
    case "place": {
      const place = lookUp(state, destination.place, "fill");
      use(state, destination.expected);
      return place.set(put(place.facts, heldType(destination.place.type), flowing, element));
    }
    case "account":
      use(state, destination.address);
      transact(state);
      return prove(element.kind === "ether", "only ether is sent");
    case "ledger":
      reach(state, destination);
      return prove(sameType(element, destination.token), "a ledger takes only its own tokens");
    case "consume":
      return consume(part(flowing), element);
    case "stage":
      return drop(part(flowing), element);
    default:
      return destination satisfies never;
  }
}

function take(state: State, flow: Flow): [flowing: Facts, element: Type] {
  const { source, selector } = flow;
  switch (source.kind) {
    case "new": {
      const { type, content, each } = source;
      prove(!isToken(type), "no token is created");
      const contents = evaluateAs(
        state,
        content,
        each ? collectionOf("list", type.base) : type.base,
      );
      return [each ? contents : collection(ONE, contents), type];
    }
    case "ledger": {
      const { token } = source;
      const isNamed = selector.kind === "value" || (selector.kind === "values" && !token.fungible);
      prove(
        isNamed || (selector.kind === "everything" && token.fungible),
        "a pull names what it takes",
      );
      const type = token.fungible ? token : collectionOf("list", token);
      const [taken] = select(state, anyOf(type), type, "any", selector);
      reach(state, source);
      return [taken, token];
    }
    case "value": {
      const type = heldType(source.value.type);
      const [taken, left] = select(
        state,
        evaluateAs(state, source.value, type),
        type,
        "one",
        selector,
      );
      drop(left, type);
      return [taken, elementOf(type).type];
    }
    case "place": {
      const { type, known } = source.place;
      const place = lookUp(state, source.place);
      const counted = replacesPlainSlot(flow) ? "one" : known.at(-1);
      const [taken, left] = select(state, place.facts, heldType(type), counted, selector);
      place.set(left);
      return [taken, elementOf(type).type];
    }
  }
}

function reach(state: State, { token, holder }: Ledger): void {
  use(state, holder);
  proveOwnToken(state, token);
  transact(state);
}

function replacesPlainSlot({ selector, stages, destination }: Flow): boolean {
  const isStraight = selector.kind === "everything" && stages.length === 0;
  return isStraight && destination.kind === "place" && isPlainSlot(destination.place.type);
}

export function select(
  state: State,
  facts: Facts,
  type: Type,
  known: Quantity | undefined,
  selector: Selector,
): [taken: Facts, left: Facts] {
  switch (selector.kind) {
    case "everything":
      return divide(facts, type, known, "every");
    case "contents":
      return divide(facts, type, "one", "every");
    case "value":
    case "values": {
      const wanted = use(state, selector.value);
      if (shapeOf(type) === "amount")
        return [collection(ONE, wanted), facts.sizes & SOME ? SCALAR : facts];
      return divide(facts, type, "one", selector.kind === "value" ? "one" : "any");
    }
    case "position":
      use(state, selector.value);
      prove(isList(type), "only a list has positions");
      return divide(facts, type, "one", "one");
    case "filter": {
      const { element, condition, quantity } = selector;
      const each = part(elementsOf(facts, type, known));
      const outer = state.filterLocals;
      state.set(element, convert(each, elementOf(type).type, heldType(element.type)));
      state.filterLocals = new Set();
      if (each !== NEVER) use(state, condition);
      state.filterLocals = outer;
      return divide(facts, type, known, quantity);
    }
  }
}

/** Each round starts with what the earlier ones may have left, until that brings nothing new. */
function runStage(
  state: State,
  { element, body, spreads }: Stage,
  flowing: Facts,
  type: Type,
): Facts {
  let results = NEVER;
  const round = (): void => {
    state.declare(element, convert(part(flowing), type, heldType(element.type)));
    results = join(results, evaluate(state, body));
  };
  let mayRun = flowing.sizes & SOME;
  while (mayRun && state.either(round)) mayRun = flowing.sizes & MANY;
  if (!spreads) return collection(flowing.sizes, results);
  const { sizes } = results;
  const ofOne = flowing.sizes & ONE ? sizes : 0;
  const ofMany = flowing.sizes & MANY ? plus(sizes, sizes) : 0;
  return collection((flowing.sizes & ZERO) | ofOne | ofMany, part(results));
}
