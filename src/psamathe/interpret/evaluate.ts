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
import { callOutside, callRaw, deployFrom } from "./outside.ts";
import { elementsOf, inside, overwrite, resolve } from "./places.ts";
import { indexOf } from "./positions.ts";
import { Revert } from "./revert.ts";
import { create, supplyOf } from "./supply.ts";
import { select } from "./take.ts";
import { addressOf, balanceOf, owns } from "./tokens.ts";
import { asNumber, at, convert, emptyOf, items, number, same, string } from "./values.ts";

export function evaluate(frame: Frame, node: Expression): Value {
  const value = located(frame, node.span, () => evaluateByKind(frame, node));
  frame.watch?.(node, value);
  return value;
}

export function evaluateAs(frame: Frame, node: Expression, type: Type): Value {
  return convert(evaluate(frame, node), node.type, type);
}

function evaluateByKind(frame: Frame, node: Expression): Value {
  const { machine, self } = frame;
  const of = (part: Expression): Value => evaluate(frame, part);
  const typed = (part: Expression): Typed => ({ type: part.type, value: of(part) });
  switch (node.kind) {
    case "literal":
      return node.value;
    case "empty":
      return emptyOf(node.type);
    case "constant":
      return of(node.constant.value);
    case "environment":
      return {
        sender: frame.sender,
        value: frame.payment,
        self,
        time: BigInt(machine.clock.time),
        block: BigInt(machine.clock.block),
        chain: CHAIN_ID,
      }[node.name];
    case "read":
      return convert(
        inside(resolve(frame, node.place), node.place.type).get(),
        node.place.type,
        node.type,
      );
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
      const value = of(node.value);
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
      return create(frame, node.type, typed(node.content));
    case "not":
      return !of(node.operand);
    case "and":
      return of(node.left) && of(node.right);
    case "or":
      return of(node.left) || of(node.right);
    case "equal":
      return same(of(node.left), of(node.right));
    case "operation":
      return operate(node.operator, asNumber(of(node.left)), asNumber(of(node.right)));
    case "if":
      return evaluateAs(frame, of(node.condition) ? node.whenTrue : node.whenFalse, node.type);
    case "block":
      execute(frame, node.statements);
      return of(node.result);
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
      return (
        "taken" in
        select(frame, source, node.place.known.at(-1), node.selector, { from: [], to: [] })
      );
    }
    case "hasOwner":
    case "ownerOf":
      return ownership(frame, node);
    case "builtin": {
      const result = runBuiltin(frame, node, node.args.map(typed));
      machine.noteData(result);
      return result;
    }
    case "call":
      return callInside(frame, node);
    case "external":
      return callOutside(frame, node, string(of(node.address)), encode(node.args.map(typed)));
    case "deploy":
      return deployFrom(frame, node, encode(node.args.map(typed)));
    case "rawCall":
      return callRaw(frame, node, string(of(node.address)), string(of(node.data)));
    case "tokenAddress":
      return addressOf(frame, node.token);
    case "ledgerBalance": {
      const holder = string(of(node.holder));
      return underLock(frame, () => balanceOf(frame, node.token, holder));
    }
    case "ledgerHas": {
      const [id, holder] = [number(of(node.id)), string(of(node.holder))];
      return underLock(frame, () => owns(frame, node.token, id, holder));
    }
  }
}

function operate(operator: ExpressionOf<"operation">["operator"], a: bigint, b: bigint): Value {
  if (isComparison(operator))
    return { "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[operator];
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
