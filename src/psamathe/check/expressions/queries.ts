import type { Statement } from "../../core/program.ts";
import {
  demote,
  elementOf,
  holdsCollection,
  isUnique,
  selectorType,
} from "../../core/type-facts.ts";
import { BOOL, NAT } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { expressionAsType } from "../../syntax/expression-as-type.ts";
import { checkValueArguments, skipArguments } from "../calls/arguments.ts";
import { DETACHED } from "../context.ts";
import type { Context } from "../context.ts";
import { finishSelector, prepareSelector } from "../flows/selector.ts";
import { placeType } from "../places/resolve-path.ts";
import { afterSetup, pathOrTemporary, pin, pinKeys } from "../places/temporary.ts";
import { inspect, inspectContents } from "../places/track.ts";
import { mismatch, notComparable } from "../problems/mismatches.ts";
import { quoted } from "../problems/problem.ts";
import { lookUpType, resolveType } from "../types/resolve-type.ts";
import { failed, valueOf } from "./checked.ts";
import type { Checked } from "./checked.ts";
import { requireType } from "./infer.ts";

export function inferTotal(cx: Context, { operand, span }: Ast.ExpressionOf<"total">): Checked {
  const typeNode = namedTypeIn(cx, operand);
  if (typeNode) {
    cx.forbid(DETACHED, "use the `total` of a type", span);
    const { type } = resolveType(cx, typeNode);
    if (type.kind === "named" && type.asset)
      return valueOf({ kind: "supply", of: type, type: NAT, span });
    const hint =
      type.kind === "ether" ? "The contract's ether is `this.address.balance`." : undefined;
    if (type.kind !== "unknown")
      cx.report(
        mismatch(
          operand.span,
          `${quoted(type)} has no total: only declared asset types are counted.`,
          hint,
        ),
      );
    return failed(span);
  }
  const setup: Statement[] = [];
  const { place } = inspectContents(cx, pathOrTemporary(cx, setup, operand));
  return afterSetup(setup, valueOf({ kind: "total", place, type: NAT, span }));
}

/** A variable, field or constant wins over a type of the same name. */
function namedTypeIn(cx: Context, node: Ast.Expression): Ast.NamedType | undefined {
  const type = placeType(cx, node) ? undefined : expressionAsType(node);
  if (type?.kind !== "named") return undefined;
  const first = (type.owner ?? type.name).text;
  return !cx.lookUp(first) && !cx.home.values.has(first) && lookUpType(cx, type) ? type : undefined;
}

export function inferIn(cx: Context, node: Ast.ExpressionOf<"in">): Checked {
  const setup: Statement[] = [];
  const type = placeType(cx, node.target) ?? requireType(cx, node.target, { mode: "read" });
  const pending = prepareSelector(cx, setup, node.selector, type);
  const path = pathOrTemporary(cx, setup, node.target);
  const { place, holding } = inspectContents(
    cx,
    pending.kind === "filter" ? pinKeys(cx, setup, path) : path,
  );
  const selector = finishSelector(cx, pending, type, holding);
  return afterSetup(setup, valueOf({ kind: "has", place, selector, type: BOOL, span: node.span }));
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
    if (linking.kind !== "unknown")
      cx.report(
        mismatch(name.span, `Only a linking has \`${kind}\`, and this is ${quoted(linking)}.`),
      );
    return skipArguments(cx, node.args, node.span);
  }
  const element = elementOf(linking.value).type;
  if (holdsCollection(element)) cx.report(notComparable(node.span, element));
  if (kind === "ownerOf" && !isUnique(element)) {
    cx.report(
      mismatch(
        name.span,
        `${quoted(element)} is not \`unique\`, so one value could have several owners.`,
        "Use `hasOwner`, or ask about one key: `v in l[k]`.",
      ),
    );
  }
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
  return afterSetup(setup, valueOf(query));
}
