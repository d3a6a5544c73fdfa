import type { Expression, ExpressionOf, Place } from "../core/program.ts";
import {
  demote,
  elementOf,
  heldType,
  isAsset,
  isAssetSlot,
  isToken,
  ownsKeys,
  recordOf,
} from "../core/type-facts.ts";
import type { Qualified, Type } from "../core/types.ts";
import { convert, drop } from "./assets.ts";
import { call, resultOf } from "./calls.ts";
import {
  MANY,
  NEVER,
  ONE,
  SCALAR,
  SOME,
  ZERO,
  anyOf,
  anyOrDefault,
  collection,
  declared,
  emptyOf,
  join,
  part,
  record,
  within,
} from "./facts.ts";
import type { Facts } from "./facts.ts";
import { select } from "./flows.ts";
import { callOut, exchange, proveOwnToken } from "./outside.ts";
import { find } from "./places.ts";
import type { Found } from "./places.ts";
import { Unproved, prove } from "./proof.ts";
import type { State } from "./state.ts";
import { run } from "./statements.ts";

/** Evaluates values that nothing keeps, and gives the last. */
export function use(state: State, ...nodes: readonly (Expression | undefined)[]): Facts {
  let facts = SCALAR;
  for (const node of nodes) if (node) drop((facts = evaluate(state, node)), node.type);
  return facts;
}

export function evaluateAs(state: State, node: Expression, type: Type): Facts {
  return convert(evaluate(state, node), node.type, type);
}

/** Hands a value to code that knows only its declaration. */
export function pass(state: State, node: Expression, target: Qualified): Facts {
  const facts = evaluateAs(state, node, heldType(target.type));
  prove(within(facts, declared(target)), "an argument or result fits its declaration");
  return facts;
}

export function evaluateKeys(state: State, { root, steps }: Place): void {
  for (const [depth, step] of steps.entries()) {
    const map = steps[depth - 1]?.type ?? root.type;
    if (step.kind === "position") use(state, step.key);
    if (step.kind !== "key" || map.kind !== "map") continue;
    const key = evaluateAs(state, step.key, demote(map.key));
    prove(ownsKeys(map) || within(key, anyOrDefault(map.key)), "a key fits its map");
  }
}

export function lookUp(state: State, place: Place, purpose?: "fill"): Found {
  evaluateKeys(state, place);
  return find(state, place, purpose);
}

export function evaluate(state: State, node: Expression): Facts {
  const { type } = node;
  const scalar = (...operands: readonly Expression[]): Facts => {
    use(state, ...operands);
    return anyOf(type);
  };
  prove(type.kind !== "unknown" && type.kind !== "parameter", "every value has a type");
  const isPlain = !isAsset(type) || MAY_GIVE_ASSETS.has(node.kind);
  prove(isPlain, "an asset is never copied");
  switch (node.kind) {
    case "literal":
      return typeof node.value === "bigint"
        ? { sizes: node.value ? SOME : ZERO, parts: [] }
        : SCALAR;
    case "empty":
      prove(!isAssetSlot(type), "a vacant slot gives no asset");
      return emptyOf(type);
    case "constant":
      return state.factsOf(node.constant);
    case "environment":
    case "supply":
      return SCALAR;
    case "read": {
      const { facts } = lookUp(state, node.place);
      const value = isAssetSlot(node.place.type) ? part(facts) : facts;
      return convert(value, node.place.type, type, "copy");
    }
    case "move": {
      const place = lookUp(state, node.place);
      place.set(emptyOf(heldType(node.place.type)));
      return convert(place.facts, heldType(node.place.type), type);
    }
    case "convert":
      return evaluateAs(state, node.value, type);
    case "validate":
      use(state, node.value);
      return declared({ quantity: node.quantity, type });
    case "collection": {
      const items = node.items.map((item) => evaluateAs(state, item, elementOf(type).type));
      return collection([ZERO, ONE][items.length] ?? MANY, items.reduce(join, NEVER));
    }
    case "record": {
      const fields = recordOf(type)?.fields ?? [];
      prove(fields.length === node.fields.length, "a record has its fields");
      return record(
        node.fields.map((field, at) =>
          evaluateAs(state, field, heldType(fields[at]?.type ?? type)),
        ),
      );
    }
    case "create":
      prove(!isToken(node.type), "no token is created");
      return evaluateAs(state, node.content, node.type.base);
    case "not":
      return scalar(node.operand);
    case "and":
    case "or":
      use(state, node.left);
      state.either(() => use(state, node.right));
      return SCALAR;
    case "equal":
    case "operation":
      return scalar(node.left, node.right);
    case "if": {
      use(state, node.condition);
      let facts = NEVER;
      state.either(
        () => (facts = evaluateAs(state, node.whenTrue, type)),
        () => (facts = join(facts, evaluateAs(state, node.whenFalse, type))),
      );
      return facts;
    }
    case "block":
      return state.inScope(() => {
        run(state, node.statements);
        return evaluate(state, node.result);
      });
    case "snapshot":
      throw new Unproved("only a snapshot variable holds a snapshot");
    case "total":
    case "entryCount":
      lookUp(state, node.place);
      return SCALAR;
    case "has": {
      const { place, selector } = node;
      select(state, lookUp(state, place).facts, heldType(place.type), place.known.at(-1), selector);
      return SCALAR;
    }
    case "hasOwner":
    case "ownerOf":
      lookUp(state, node.place);
      use(state, node.value);
      return node.place.type.kind === "map" && ownsKeys(node.place.type)
        ? anyOf(type)
        : anyOrDefault(type);
    case "builtin":
      return scalar(...node.args);
    case "tokenAddress":
      proveOwnToken(state, node.token);
      return SCALAR;
    case "ledgerBalance":
    case "ledgerHas":
      use(state, node.kind === "ledgerHas" ? node.id : undefined, node.holder);
      proveOwnToken(state, node.token);
      callOut(state);
      return SCALAR;
    case "deploy":
    case "rawCall":
    case "external":
      return callOutside(state, node);
    case "call":
      return call(state, node);
  }
}

function callOutside(state: State, node: ExpressionOf<"external" | "rawCall" | "deploy">): Facts {
  if (node.kind !== "deploy") use(state, node.address);
  use(state, ...(node.kind === "rawCall" ? [node.data] : node.args));
  if (node.offer) evaluate(state, node.offer.value);
  exchange(state, node);
  // A result is validated on arrival.
  return node.kind === "external" && !node.yields ? resultOf(node.signature, node.type) : SCALAR;
}

const MAY_GIVE_ASSETS = new Set<Expression["kind"]>([
  "empty",
  "move",
  "convert",
  "collection",
  "record",
  "create",
  "if",
  "block",
  "call",
  "deploy",
  "external",
  "rawCall",
]);
