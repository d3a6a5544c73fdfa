import type { Statement } from "../../core/program.ts";
import {
  demote,
  elementOf,
  holdsCollection,
  isAsset,
  isList,
  isUnique,
  ownsKeys,
  selectorType,
} from "../../core/type-facts.ts";
import { BOOL, NAT } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { OUTSIDE_CONTRACT } from "../body/permissions.ts";
import { checkValueArguments, hasArgumentCount, skipArguments } from "../calls/arguments.ts";
import type { Context } from "../context.ts";
import { finishSelector, prepareSelector } from "../flows/selector.ts";
import { readPlace } from "../places/access.ts";
import { asLedger } from "../places/ledger.ts";
import { namedTypeIn, placeType } from "../places/place-type.ts";
import { pathOrTemporary, stepInto } from "../places/resolve-path.ts";
import { afterSetup, keepInTemporary, pin, pinKeys } from "../places/temporary.ts";
import { inspect, inspectContents } from "../places/track.ts";
import { notComparable } from "../problems/mismatches.ts";
import { hasNoTotal, notALinking, severalOwners } from "../problems/misuses.ts";
import { ACTIONS } from "../problems/phrases.ts";
import { hasNoPositions, restOfListLost } from "../problems/positions.ts";
import { orDefault } from "../state/holding.ts";
import { resolveType } from "../types/resolve-type.ts";
import { failed, valueOf } from "./checked.ts";
import type { Checked, Demand } from "./checked.ts";
import { dryRunType, read, requireType } from "./infer.ts";
import { inferLedgerHas, inferLedgerTotal } from "./ledger.ts";

export function inferTotal(cx: Context, { operand, span }: Ast.ExpressionOf<"total">): Checked {
  const ledger = asLedger(cx, operand);
  if (ledger) return inferLedgerTotal(cx, ledger);
  const typeNode = namedTypeIn(cx, operand);
  if (typeNode) {
    cx.permissions.forbid(OUTSIDE_CONTRACT, ACTIONS.countSupply, span);
    const { type } = resolveType(cx, typeNode);
    if (type.kind === "named" && type.asset)
      return valueOf({ kind: "supply", of: type, type: NAT, span });
    if (type.kind !== "unknown") cx.report(hasNoTotal(operand.span, type));
    return failed(span);
  }
  const setup: Statement[] = [];
  const { place } = inspectContents(cx, pathOrTemporary(cx, setup, operand));
  return afterSetup(setup, valueOf({ kind: "total", place, type: NAT, span }));
}

export function inferIn(cx: Context, node: Ast.ExpressionOf<"in">): Checked {
  const ledger = asLedger(cx, node.target);
  if (ledger && !ledger.token.fungible && node.selector.kind === "value")
    return inferLedgerHas(cx, ledger, node.selector.value, node.span);
  const setup: Statement[] = [];
  const type = placeType(cx, node.target) ?? requireType(cx, node.target, { mode: "read" });
  const pending = prepareSelector(cx, setup, node.selector, type);
  const path = pathOrTemporary(cx, setup, node.target);
  const { place, holding } = inspectContents(
    cx,
    pending.kind === "filter" ? pinKeys(cx, setup, path) : path,
  );
  const selector = finishSelector(cx, pending, place.type, holding);
  return afterSetup(setup, valueOf({ kind: "has", place, selector, type: BOOL, span: node.span }));
}

/** `xs.at(i)`, where that names no place. */
export function inferPosition(
  cx: Context,
  node: Ast.ExpressionOf<"call">,
  { target, name }: Ast.ExpressionOf<"member">,
  demand: Demand,
): Checked {
  const moved =
    demand.mode === "move" && !placeType(cx, target) && dryRunType(cx, target, { mode: "move" });
  if (moved && isList(moved) && isAsset(moved)) cx.report(restOfListLost(target.span, moved));
  const setup: Statement[] = [];
  const list = keepInTemporary(cx, setup, "elements", read(cx, target));
  if (list.type.kind === "unknown") return skipArguments(cx, node);
  if (!isList(list.type)) {
    cx.report(hasNoPositions(name.span, placeType(cx, target) ?? list.type));
    return skipArguments(cx, node);
  }
  const path = hasArgumentCount(cx, node, name, 1) && stepInto(cx, list, { ...node, typeArgs: [] });
  return path ? afterSetup(setup, readPlace(cx, path)) : failed(node.span);
}

/** `l.hasOwner(v)` and `l.ownerOf(v)`. */
export function inferOwnership(
  cx: Context,
  node: Ast.ExpressionOf<"call">,
  target: Ast.Expression,
  name: Ast.Name,
  kind: "hasOwner" | "ownerOf",
): Checked {
  const setup: Statement[] = [];
  const path = pinKeys(cx, setup, pathOrTemporary(cx, setup, target));
  const linking = path.type;
  if (linking.kind !== "map" || linking.form !== "linking") {
    if (linking.kind !== "unknown") cx.report(notALinking(name, linking));
    return skipArguments(cx, node);
  }
  const element = elementOf(linking.value).type;
  if (holdsCollection(element)) cx.report(notComparable(node.span, element));
  if (kind === "ownerOf" && !isUnique(element)) cx.report(severalOwners(name.span, element));
  const [value] =
    checkValueArguments(cx, node, name, [
      { name: "value", quantity: "any", type: selectorType(element) },
    ]) ?? [];
  if (!value) return failed(node.span);
  const type = kind === "ownerOf" ? demote(linking.key) : BOOL;
  const query = {
    kind,
    value: pin(cx, setup, "value", value.core),
    place: inspect(cx, path).place,
    type,
    span: node.span,
  };
  const answer = valueOf(query);
  // A default can serve as a plain key.
  const holding = ownsKeys(linking) ? answer.holding : orDefault(answer.holding, type);
  return afterSetup(setup, { ...answer, holding });
}
