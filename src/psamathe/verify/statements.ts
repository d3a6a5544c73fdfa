import type { Expression, Statement, StatementOf } from "../core/program.ts";
import { elementOf, heldType, isAsset, isAssetSlot, shapeOf } from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import { convert, drop } from "./assets.ts";
import { evaluateAs, lookUp, pass, use } from "./expressions.ts";
import { NEVER, SCALAR, ZERO, emptyOf, join, part } from "./facts.ts";
import type { Facts } from "./facts.ts";
import { runFlow } from "./flows.ts";
import { at, prove } from "./proof.ts";
import type { State } from "./state.ts";

export function run(state: State, statements: readonly Statement[]): void {
  for (const statement of statements)
    if (state.isReached) at(statement.span, () => runStatement(state, statement));
}

function runStatement(state: State, node: Statement): unknown {
  switch (node.kind) {
    case "flow":
      return state.inScope(() => runFlow(state, node));
    case "declare": {
      if (node.variable.role === "snapshot") {
        prove(node.value?.kind === "snapshot", "a snapshot variable owns nothing");
        prove(sameType(node.value.place.type, node.variable.type), "a snapshot keeps its type");
        return state.set(node.variable, lookUp(state, node.value.place).facts);
      }
      const type = heldType(node.variable.type);
      const facts = node.value ? evaluateAs(state, node.value, type) : emptyOf(type);
      const isBare = isAssetSlot(node.variable.type) && !node.variable.mayBeVacant;
      prove(!isBare || !node.value || !(facts.sizes & ZERO), "an unmarked slot is filled for sure");
      return state.declare(node.variable, facts);
    }
    case "assign": {
      const type = heldType(node.place.type);
      const facts = evaluateAs(state, node.value, type);
      const place = lookUp(state, node.place, "fill");
      drop(place.facts, type);
      return place.set(facts);
    }
    case "require":
      return use(state, node.condition);
    case "if":
      use(state, node.condition);
      return state.either(
        () => run(state, node.whenTrue),
        () => run(state, node.whenFalse),
      );
    case "try":
      // A failure undoes the whole body, so the handler starts where the body did.
      return state.either(
        () => run(state, node.body),
        () => {
          if (node.reason) state.declare(node.reason, SCALAR);
          run(state, node.handler);
        },
      );
    case "forEach": {
      const { variable, place } = node;
      const element = part(lookUp(state, node.place).facts);
      prove(shapeOf(place.type) === "collection", "a loop goes through a collection");
      const copy = convert(element, elementOf(place.type).type, variable.type, "copy");
      return element === NEVER || runLoop(state, node, copy);
    }
    case "forRange":
      use(state, node.from, node.until);
      return runLoop(state, node, SCALAR);
    case "break":
    case "continue":
      return state.jump(node.kind);
    case "revert":
      use(state, node.message);
      return (state.isReached = false);
    case "return":
      return leave(state, node.value);
    case "emit":
      return use(state, ...node.args);
    case "evaluate":
      return use(state, node.value);
    default:
      return node satisfies never;
  }
}

function runLoop(state: State, loop: StatementOf<"forEach" | "forRange">, element: Facts): void {
  const { variable, body } = loop;
  prove(variable.role === "loop" && !isAsset(variable.type), "a loop's variable is a plain copy");
  state.repeat(loop, () => {
    state.declare(variable, element);
    run(state, body);
  });
}

export function leave(state: State, value?: Expression): void {
  const { result, references } = state.routine ?? {};
  prove(!result === !value, "a routine gives its result");
  if (result && value) pass(state, value, result);
  for (const owner of state.owners)
    if (!references?.has(owner)) drop(state.get(owner), heldType(owner.type));
  for (const reference of references?.keys() ?? [])
    state.leaves.set(reference, join(state.leaves.get(reference) ?? NEVER, state.get(reference)));
  state.proveFieldsFit();
  state.isReached = false;
}
