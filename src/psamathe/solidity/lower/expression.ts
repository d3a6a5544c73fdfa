import type { Expression, ExpressionOf } from "../../core/program.ts";
import { elementOf, heldType, recordOf, shapeOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import { load, peek } from "../cells/contents.ts";
import { entryCount } from "../cells/measure.ts";
import { probe } from "../probes.ts";
import { tokenAddress } from "../tokens/address.ts";
import { READS, loading, not, operand, sol, stable, text, withEffect } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { buildArray } from "../values/arrays.ts";
import { convert } from "../values/convert.ts";
import { emptyCode, writtenCode } from "../values/literals.ts";
import { memoryType, pin } from "../values/memory-type.ts";
import { buildRecord, fieldsOf } from "../values/records.ts";
import { lowerBuiltin } from "./builtin.ts";
import { lowerCall } from "./call.ts";
import { keepShallow, lowerChoice, lowerOperators } from "./chains.ts";
import { constantCode } from "./constant.ts";
import { lowerDeployment, lowerExternalCall } from "./external.ts";
import { lowerLedgerBalance, lowerLedgerHas } from "./ledger.ts";
import { inOrder } from "./operands.ts";
import { contentOf, emptyPlace, locate } from "./place.ts";
import { lowerHas, lowerOwnership, lowerTotal } from "./queries.ts";
import { lowerRawCall } from "./raw-call.ts";
import type { Scope } from "./scope.ts";
import { lowerSteps } from "./statement.ts";
import { create, supplyOf } from "./supply.ts";
import { isWatched, watchedTotal } from "./watched-totals.ts";
import { validate } from "./validation.ts";

/** The value, sharing no memory that could change with any variable. */
export function lowerExpression(scope: Scope, node: Expression): Code {
  return scope.watch(node, keepShallow(scope, node.type, lower(scope, node)));
}

export function lowerAs(scope: Scope, node: Expression, type: Type): Code {
  const [value, from] = lowerTowards(scope, node, type);
  return convert(scope, value, from, type);
}

/** The value and its type. A record literal is built as a `wanted` at once, if no field has to change for that. */
export function lowerTowards(scope: Scope, node: Expression, wanted: Type): [Code, Type] {
  const spell = (type: Type): string | undefined =>
    recordOf(type)
      ?.fields.map((field) => `${field.name} ${memoryType(scope.file, heldType(field.type))}`)
      .join();
  const fits = node.kind === "record" && spell(node.type) === spell(wanted);
  const built = fits ? { ...node, type: wanted } : node;
  return [lowerExpression(scope, built), built.type];
}

/** The value, for a use that neither keeps nor changes it. */
export function lowerWithoutCopy(scope: Scope, node: Expression): Code {
  return node.kind === "read" ? lowerRead(scope, node, peek) : lowerExpression(scope, node);
}

export function senderCode(scope: Scope): Code {
  return scope.setting.sender ?? stable("msg.sender", READS);
}

export function paymentCode(scope: Scope): Code {
  return scope.setting.payment ?? stable("msg.value", READS);
}

const ENVIRONMENT = {
  self: "address(this)",
  time: "block.timestamp",
  block: "block.number",
  chain: "block.chainid",
} as const;

function lower(scope: Scope, node: Expression): Code {
  switch (node.kind) {
    case "literal":
      return writtenCode(scope.file, node);
    case "empty":
      return emptyCode(scope, node.type);
    case "constant":
      return constantCode(scope.unit, node.constant);
    case "environment":
      return node.name === "sender"
        ? senderCode(scope)
        : node.name === "value"
          ? paymentCode(scope)
          : stable(ENVIRONMENT[node.name], READS);
    case "read":
      return lowerRead(scope, node, load);
    case "move":
      return lowerMove(scope, node);
    case "convert":
      return lowerConversion(scope, node);
    case "validate": {
      const value = pin(scope, "value", node.type, lowerExpression(scope, node.value));
      validate(scope, value, node, node.name, node.span);
      return value;
    }
    case "collection":
      return lowerCollection(scope, node);
    case "record":
      return lowerRecord(scope, node);
    case "create":
      return create(scope, node.type, ...lowerTowards(scope, node.content, node.type), node);
    case "not":
      return not(lowerExpression(scope, node.operand));
    case "and":
    case "or":
    case "equal":
    case "operation":
      return lowerOperators(scope, node);
    case "if":
      return lowerChoice(scope, node);
    case "block":
      lowerSteps(scope, node.statements);
      return lowerExpression(scope, node.result);
    case "entryCount":
      return entryCount(scope, locate(scope, node.place, "read").cell);
    case "snapshot": {
      const { cell } = locate(scope, node.place, "read");
      return convert(scope, load(scope, cell), cell.type, node.type);
    }
    case "total":
      return lowerTotal(scope, node.place);
    case "supply":
      return isWatched(scope, node.of)
        ? watchedTotal(scope, node.of, node.span)
        : load(scope, supplyOf(scope, node.of));
    case "has":
      return lowerHas(scope, node);
    case "hasOwner":
    case "ownerOf":
      return lowerOwnership(scope, node);
    case "builtin":
      return lowerBuiltin(scope, node);
    case "call":
      return lowerCall(scope, node);
    case "external":
      return lowerExternalCall(scope, node);
    case "rawCall":
      return lowerRawCall(scope, node);
    case "tokenAddress":
      return tokenAddress(scope.unit, node.token);
    case "ledgerBalance":
      return lowerLedgerBalance(scope, node);
    case "ledgerHas":
      return lowerLedgerHas(scope, node);
    case "deploy":
      return lowerDeployment(scope, node);
  }
}

function lowerRead(scope: Scope, { place, type }: ExpressionOf<"read">, fetch: typeof load): Code {
  const cell = contentOf(scope, locate(scope, place, "read"), place.type, place);
  return convert(scope, fetch(scope, cell), cell.type, type);
}

function lowerMove(scope: Scope, { place, type }: ExpressionOf<"move">): Code {
  const { cell } = locate(scope, place, "take");
  const isFilled = shapeOf(type) === "slot";
  return convert(
    scope,
    emptyPlace(scope, place, cell, "moved", isFilled),
    isFilled ? place.type : cell.type,
    type,
  );
}

function lowerConversion(scope: Scope, { value, type, span }: ExpressionOf<"convert">): Code {
  const [lowered, from] = lowerTowards(scope, value, type);
  const [, trial] = scope.captureWith(() => convert(scope, text(""), from, type));
  if (!scope.file.isTraced || !trial.mayFail) return convert(scope, lowered, from, type);
  const original = pin(scope, "value", from, lowered);
  probe(scope, () => ({ kind: "mark", span }));
  return convert(scope, original, from, type);
}

function lowerCollection(scope: Scope, { items, type }: ExpressionOf<"collection">): Code {
  if (items.length === 0) return emptyCode(scope, type);
  const element = elementOf(type).type;
  return buildArray(
    scope,
    element,
    inOrder(
      scope,
      items.map((item) => ({
        type: element,
        name: "item",
        lower: () => lowerAs(scope, item, element),
      })),
    ),
  );
}

function lowerRecord(scope: Scope, { fields, type }: ExpressionOf<"record">): Code {
  const operands = fieldsOf(type).flatMap(({ name, type: declared }, index) => {
    const [value, target] = [fields[index], heldType(declared)];
    return value ? [{ name, type: target, lower: () => lowerAs(scope, value, target) }] : [];
  });
  return buildRecord(scope, type, inOrder(scope, operands));
}

export function codeSize(address: Code): Code {
  return loading(withEffect(sol`${operand(address)}.code.length`, READS), "uint256");
}
