import { calculate, isComparison } from "../core/numbers.ts";
import type { Expression, ExpressionOf } from "../core/program.ts";
import { demote, elementOf, heldType, recordOf, shapeOf } from "../core/type-facts.ts";
import { NAT } from "../core/types.ts";
import type { Quantity, Type } from "../core/types.ts";
import { CHAIN_ID } from "../report/block.ts";
import { typeAsNamed } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import { encode } from "./abi.ts";
import { runBuiltin } from "./builtins.ts";
import { accept, callInside } from "./calls.ts";
import { execute, located } from "./execute.ts";
import { underLock } from "./lock.ts";
import type { Frame } from "./machine.ts";
import type { Observer } from "./observer.ts";
import { callOutside, callRaw, deployFrom } from "./outside.ts";
import { elementsOf, inside, overwrite, read, resolve } from "./places.ts";
import { indexOf } from "./positions.ts";
import { Revert } from "./revert.ts";
import { create, supplyOf } from "./supply.ts";
import { NO_ENDS, select } from "./take.ts";
import { addressOf, balanceOf, owns } from "./tokens.ts";
import { asNumber, at, convert, emptyOf, items, number, same, string } from "./values.ts";

export function evaluate(frame: Frame, node: Expression): Value {
  const { machine } = frame;
  if (machine.observer) {
    machine.step();
    const observed = evaluateByKind(frame, node);
    if (typeof observed === "boolean") machine.observer.decided(node, observed);
    return observed;
  }
  const value = located(frame, node.span, () => evaluateByKind(frame, node));
  frame.watch?.(node, value);
  return value;
}

export function evaluateAs(frame: Frame, node: Expression, type: Type): Value {
  return convert(evaluate(frame, node), node.type, type);
}

function evaluateAll(frame: Frame, nodes: readonly Expression[]): Typed[] {
  return nodes.map((node) => ({ type: node.type, value: evaluate(frame, node) }));
}

function evaluateByKind(frame: Frame, node: Expression): Value {
  const { machine } = frame;
  switch (node.kind) {
    case "literal":
      return node.value;
    case "empty":
      return emptyOf(node.type);
    case "constant":
      return evaluate(frame, node.constant.value);
    case "environment":
      return environment(frame, node.name);
    case "read":
      return convert(read(frame, node.place), node.place.type, node.type);
    case "snapshot":
      return resolve(frame, node.place).get();
    case "move": {
      const [place, type] = [resolve(frame, node.place), heldType(node.place.type)];
      const value =
        shapeOf(node.type) === "slot"
          ? convert(inside(place, node.place.type).get(), node.place.type, node.type)
          : convert(place.get(), type, node.type);
      overwrite(place, type, emptyOf(type));
      return value;
    }
    case "convert":
      return evaluateAs(frame, node.value, node.type);
    case "validate": {
      const value = evaluate(frame, node.value);
      accept(value, node, node.name);
      return value;
    }
    case "collection":
      return node.items.map((item) => evaluateAs(frame, item, elementOf(node.type).type));
    case "record":
      return node.fields.map((field, index) =>
        evaluateAs(frame, field, heldType(recordOf(node.type)?.fields[index]?.type ?? field.type)),
      );
    case "create":
      return create(frame, node.type, {
        type: node.content.type,
        value: evaluate(frame, node.content),
      });
    case "not":
      return !evaluate(frame, node.operand);
    case "and":
      return evaluate(frame, node.left) && evaluate(frame, node.right);
    case "or":
      return evaluate(frame, node.left) || evaluate(frame, node.right);
    case "equal": {
      const left = evaluate(frame, node.left);
      const right = evaluate(frame, node.right);
      machine.observer?.compared(node, left, right);
      return same(left, right);
    }
    case "operation": {
      const left = asNumber(evaluate(frame, node.left));
      const right = asNumber(evaluate(frame, node.right));
      if (machine.observer) observe(machine.observer, node, left, right);
      return operate(node.operator, left, right);
    }
    case "if":
      return evaluateAs(
        frame,
        evaluate(frame, node.condition) ? node.whenTrue : node.whenFalse,
        node.type,
      );
    case "block":
      execute(frame, node.statements);
      return evaluate(frame, node.result);
    case "total":
      return total(
        resolve(frame, node.place).get(),
        heldType(node.place.type),
        node.place.known.at(-1),
      );
    case "entryCount":
      return BigInt(elementsOf(resolve(frame, node.place).get(), node.place.type).length);
    case "supply":
      return supplyOf(frame, node.of);
    case "has": {
      const source = { type: heldType(node.place.type), value: resolve(frame, node.place).get() };
      return "taken" in select(frame, source, node.place.known.at(-1), node.selector, NO_ENDS);
    }
    case "hasOwner":
    case "ownerOf":
      return ownership(frame, node);
    case "builtin": {
      const result = runBuiltin(frame, node, evaluateAll(frame, node.args));
      machine.noteData(result);
      return result;
    }
    case "call":
      return callInside(frame, node);
    case "external":
      return callOutside(
        frame,
        node,
        string(evaluate(frame, node.address)),
        encode(evaluateAll(frame, node.args)),
      );
    case "deploy":
      return deployFrom(frame, node, encode(evaluateAll(frame, node.args)));
    case "rawCall":
      return callRaw(
        frame,
        node,
        string(evaluate(frame, node.address)),
        string(evaluate(frame, node.data)),
      );
    case "tokenAddress":
      return addressOf(frame, node.token);
    case "ledgerBalance": {
      const holder = string(evaluate(frame, node.holder));
      return underLock(frame, () => balanceOf(frame, node.token, holder));
    }
    case "ledgerHas": {
      const [id, holder] = [number(evaluate(frame, node.id)), string(evaluate(frame, node.holder))];
      return underLock(frame, () => owns(frame, node.token, id, holder));
    }
  }
}

function environment(frame: Frame, name: ExpressionOf<"environment">["name"]): Value {
  switch (name) {
    case "sender":
      return frame.sender;
    case "value":
      return frame.payment;
    case "self":
      return frame.self;
    case "time":
      return BigInt(frame.machine.clock.time);
    case "block":
      return BigInt(frame.machine.clock.block);
    case "chain":
      return CHAIN_ID;
  }
}

function observe(observer: Observer, node: ExpressionOf<"operation">, a: bigint, b: bigint): void {
  const { operator, right } = node;
  if (operator === "+" || operator === "*" || operator === "**") return;
  // Whether a division rounds is a decision too.
  if ((operator === "/" || operator === "%") && b > 0n) observer.decided(right, a % b === 0n);
  observer.compared(node, a, b);
}

function operate(operator: ExpressionOf<"operation">["operator"], a: bigint, b: bigint): Value {
  if (isComparison(operator)) {
    if (a === b) return operator === "<=" || operator === ">=";
    return a < b === (operator === "<" || operator === "<=");
  }
  const result = calculate(operator, a, b);
  if (result !== undefined) return result;
  throw new Revert({
    cause: "arithmetic",
    operator,
    left: { type: NAT, value: a },
    right: { type: NAT, value: b },
  });
}

function total(value: Value, type: Type, known: Quantity = "any"): bigint {
  if (shapeOf(type) === "amount") return number(value);
  if (type.kind !== "map") return BigInt(elementsOf(value, type, known).length);
  return items(value).reduce<bigint>(
    (sum, entry) => number(operate("+", sum, total(at(entry, 1), heldType(type.value)))),
    0n,
  );
}

function ownership(
  frame: Frame,
  { kind, place, value: wanted }: ExpressionOf<"hasOwner" | "ownerOf">,
): Value {
  const { type } = place;
  if (type.kind !== "map") throw new Error("expected a linking");
  const linking = resolve(frame, place);
  const value = evaluate(frame, wanted);
  const entry = items(linking.get()).find(
    (each) => indexOf(type.value, items(at(each, 1)), value) >= 0,
  );
  if (kind === "hasOwner") return entry !== undefined;
  if (entry) return convert(at(entry, 0), heldType(type.key), demote(type.key));
  throw new Revert({
    cause: "noOwner",
    what: { type: typeAsNamed(elementOf(type.value).type), value },
    place: linking.spelled,
  });
}
