import type { SourceLocation } from "../../../text/span.ts";
import { spellPlace, type Ledger } from "../../core/flow.ts";
import type { Destination, Spelling } from "../../core/flow.ts";
import type { Expression, Statement } from "../../core/program.ts";
import { collectionOf, elementOf, withDefaultQuantity } from "../../core/type-facts.ts";
import { ADDRESS, ETHER, UNKNOWN } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { NOT_A_TRANSACTION } from "../body/permissions.ts";
import type { Context } from "../context.ts";
import { callOut } from "../exits.ts";
import { failed } from "../expressions/checked.ts";
import { checkFit } from "../expressions/coerce.ts";
import { expectType } from "../expressions/expect.ts";
import { isBalance, looksLikePosition, readDestination } from "../expressions/references.ts";
import { asLedger, type LedgerNode } from "../places/ledger.ts";
import { isPosition, pathTo } from "../places/path.ts";
import type { Path } from "../places/path.ts";
import { isPayment, placeType } from "../places/place-type.ts";
import { resolvePath } from "../places/resolve-path.ts";
import { pin, pinKeys } from "../places/temporary.ts";
import { wrongDestination } from "../problems/mismatches.ts";
import { notAPlace } from "../problems/permissions.ts";
import { ACTIONS, OCCASIONS, SUBJECTS } from "../problems/phrases.ts";
import { positionAsDestination } from "../problems/positions.ts";
import { EMPTY } from "../state/holding.ts";
import { isConvertible } from "../types/conversion.ts";
import { resolveType } from "../types/resolve-type.ts";
import { checkConsume } from "./consume.ts";
import type { Flowing } from "./flowing.ts";
import { pinHolder, spellLedger } from "./ledger.ts";
import { put } from "./put.ts";
import type { Put } from "./put.ts";
import { checkValues } from "./selector.ts";

export interface Delivered extends Partial<Omit<Put, "place">> {
  readonly destination: Destination;
  readonly to: Spelling;
  readonly path?: Path;
  /** The declaration of a `var` destination, which belongs to the enclosing block. */
  readonly before?: Statement;
}

export interface PendingDestination {
  /** The type of place that it is, where that is known in advance. */
  readonly type?: Type;
  readonly evaluateKeys: () => void;
  readonly deliver: (flowing: Flowing) => Delivered;
}

const NO_KEYS = (): void => undefined;

export function prepareDestination(
  cx: Context,
  setup: Statement[],
  node: Ast.Destination,
  flow: SourceLocation,
): PendingDestination {
  if (node.kind === "consume") {
    const deliver = (flowing: Flowing): Delivered => {
      checkConsume(cx, flowing, node.span);
      return { destination: { kind: "consume" }, to: ["consume"] };
    };
    return { evaluateKeys: NO_KEYS, deliver };
  }
  if (node.kind === "var") return prepareVariable(cx, node, flow);
  const { value } = node;
  const ledger = asLedger(cx, value);
  if (ledger) return prepareLedger(cx, setup, ledger);
  if (isBalance(cx, value)) return prepareAccount(cx, setup, value);
  const type = isPayment(cx, value) ? undefined : placeType(cx, value);
  if (type) return preparePlace(cx, setup, value, type, flow);
  if (value.kind === "index" && value.selector.kind === "value") {
    const set = placeType(cx, value.target);
    if (set?.kind === "collection" && set.form === "set")
      return preparePlace(cx, setup, value.target, set, flow, value.selector.value);
  }
  return prepareMistake(cx, value);
}

/** What is no place takes nothing, but the best advice depends on what arrives. */
function prepareMistake(cx: Context, node: Ast.Expression): PendingDestination {
  let value = failed(node.span).core;
  const evaluateKeys = (): void => {
    if (node.kind === "index" && looksLikePosition(cx, node))
      cx.report(positionAsDestination(node.span));
    value = readDestination(cx, node).core;
    if (value.type.kind === "address") return;
    if (value.type.kind !== "unknown") cx.report(notAPlace(value, "flow"));
    cx.reporter.suppressFollowUps();
  };
  const deliver = ({ element, span }: Flowing): Delivered => {
    cx.report(
      element.kind === "ether"
        ? wrongDestination(span, element, node.span, value.type)
        : notAPlace(value, "flow"),
    );
    return { destination: { kind: "consume" }, to: [] };
  };
  return { type: UNKNOWN, evaluateKeys, deliver };
}

function preparePlace(
  cx: Context,
  setup: Statement[],
  node: Ast.Expression,
  type: Type,
  flow: SourceLocation,
  element?: Ast.Expression,
): PendingDestination {
  let path: Path | undefined;
  let expected: Expression | undefined;
  const evaluateKeys = (): void => {
    const place = resolvePath(cx, node, true);
    if (place && isPosition(place)) cx.report(positionAsDestination(place.span));
    path = place && pinKeys(cx, setup, place);
    expected = element && checkValues(cx, setup, element, elementOf(type).type).value;
  };
  const deliver = (flowing: Flowing): Delivered => {
    if (!path) return { destination: { kind: "consume" }, to: [] };
    const to = expected ? [...spellPlace(path), "[", expected, "]"] : spellPlace(path);
    const { place, ...outcome } = put(cx, path, flowing, flow);
    return { destination: { kind: "place", place, expected }, to, path, ...outcome };
  };
  return { type, evaluateKeys, deliver };
}

function prepareVariable(
  cx: Context,
  node: Ast.Destination & { kind: "var" },
  flow: SourceLocation,
): PendingDestination {
  const written = node.type && resolveType(cx, node.type);
  const deliver = (flowing: Flowing): Delivered => {
    const inferred =
      flowing.isSingle || flowing.element.kind === "unknown"
        ? flowing.element
        : (flowing.container ?? collectionOf("list", flowing.element));
    const variable = cx.declare(node.name, written ?? withDefaultQuantity(inferred), EMPTY);
    const path = pathTo(variable, node.name.span);
    const { place, ...outcome } = put(cx, path, flowing, flow);
    if (written && node.type?.quantity) {
      const value = {
        core: failed(node.name.span).core,
        type: variable.type,
        holding: cx.holdings.get(variable),
      };
      checkFit(cx, value, written, SUBJECTS.place(variable.name), node.type.span);
    }
    return {
      destination: { kind: "place", place },
      to: [variable.name],
      ...outcome,
      before: { kind: "declare", variable, span: flow },
    };
  };
  return { type: written?.type, evaluateKeys: NO_KEYS, deliver };
}

function prepareAccount(
  cx: Context,
  setup: Statement[],
  node: Ast.ExpressionOf<"member">,
): PendingDestination {
  let address = failed(node.span).core;
  const evaluateKeys = (): void => {
    cx.permissions.forbid(NOT_A_TRANSACTION, ACTIONS.sendEther, node.span);
    address = pin(cx, setup, "recipient", expectType(cx, node.target, ADDRESS).core);
  };
  const deliver = (flowing: Flowing): Delivered => {
    if (!isConvertible(flowing.element, ETHER))
      cx.report(wrongDestination(flowing.span, flowing.element, node.span, ETHER));
    callOut(cx, node.span, OCCASIONS.payment);
    return { destination: { kind: "account", address }, to: [address, ".balance"] };
  };
  return { type: ETHER, evaluateKeys, deliver };
}

function prepareLedger(cx: Context, setup: Statement[], node: LedgerNode): PendingDestination {
  const { token, span } = node;
  let destination: Ledger = { kind: "ledger", token, holder: failed(span).core };
  const deliver = (flowing: Flowing): Delivered => {
    if (!isConvertible(flowing.element, token))
      cx.report(wrongDestination(flowing.span, flowing.element, span, token));
    callOut(cx, span, OCCASIONS.token);
    return { destination, to: spellLedger(destination) };
  };
  return { type: token, evaluateKeys: () => (destination = pinHolder(cx, setup, node)), deliver };
}
