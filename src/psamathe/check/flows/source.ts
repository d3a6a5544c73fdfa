import type { SourceLocation } from "../../../text/span.ts";
import { spellPlace } from "../../core/flow.ts";
import type { Selector, Source, Spelling, Stage } from "../../core/flow.ts";
import type { Statement, Variable } from "../../core/program.ts";
import { demote, entryOf, isAsset, isPlainSlot, ownsKeys, shapeOf } from "../../core/type-facts.ts";
import { BOOL, NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { failed } from "../expressions/checked.ts";
import type { Checked, Demand } from "../expressions/checked.ts";
import { convert } from "../expressions/coerce.ts";
import { expectType } from "../expressions/expect.ts";
import { dryRunType, infer, requireType } from "../expressions/infer.ts";
import { literal } from "../expressions/literals.ts";
import { isBalance } from "../expressions/references.ts";
import { checkChange, readPlace, warnIfEmptied } from "../places/access.ts";
import { asLedger } from "../places/ledger.ts";
import { extend } from "../places/path.ts";
import type { Path } from "../places/path.ts";
import { asPositional, isLoopVariable, placeType } from "../places/place-type.ts";
import type { Positional } from "../places/place-type.ts";
import { resolvePath } from "../places/resolve-path.ts";
import { afterSetup, keepInTemporary, pin, pinKeys } from "../places/temporary.ts";
import { inspectContents, reportIfMoved, update } from "../places/track.ts";
import { temporaryKeepsAsset } from "../problems/losses.ts";
import { balanceAsSource } from "../problems/permissions.ts";
import { positionWithSelector } from "../problems/positions.ts";
import { filled } from "../state/holding.ts";
import { divide, remainder } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";
import { prepareLedgerSource } from "./ledger.ts";
import { mayChange } from "./may-change.ts";
import { mintedType, prepareMint } from "./mint.ts";
import { finishSelector, prepareSelector } from "./selector.ts";
import type { PendingSelector } from "./selector.ts";
import { dropKeys, spreadElement } from "./unwrap.ts";

export interface Taken {
  readonly source: Source;
  readonly selector: Selector;
  readonly flowing: Flowing;
  readonly from: Spelling;
  readonly path?: Path;
  /** The stage that comes before the written ones, if only what is inside each element is to go on. */
  readonly unwrap?: () => [Stage, Flowing];
}

/** A source in the order in which a flow gets to its parts. The first two may come in either order. */
export interface PendingSource {
  readonly evaluateKeys: () => void;
  readonly evaluateSelector: () => void;
  /** `wants` tells whether what comes next takes elements of a type. Undefined if it takes any. */
  readonly take: (wants: (element: Type) => boolean | undefined) => Taken;
  /** Whether taking from the source may change the variable. */
  readonly mayChange: (variable: Variable) => boolean;
}

/** `hint` gives a literal its type. */
export function prepareSource(
  cx: Context,
  setup: Statement[],
  whole: Ast.Expression,
  written: Ast.Selector | undefined,
  hint: Type | undefined,
): PendingSource {
  const [node, selectorNode] = written ? [whole, written] : splitSelector(cx, whole);
  const ledger = asLedger(cx, node);
  if (ledger) return prepareLedgerSource(cx, setup, ledger, selectorNode);
  const positional = movedPosition(cx, node);
  if (positional && selectorNode) cx.report(positionWithSelector(selectorNode.span));
  else if (positional) return preparePosition(cx, setup, positional);
  const minted = mintedType(cx, node);
  if (minted) return prepareMint(cx, setup, node, minted, selectorNode);
  if (isBalance(cx, node)) cx.report(balanceAsSource(node.span));

  const demand: Demand = { mode: "move", hint, allowsNothing: true };
  const isPlace = placeType(cx, node) !== undefined && !isLoopVariable(cx, node);
  const inferred = placeType(cx, node) ?? requireType(cx, node, demand);
  const type = inferred.kind === "nothing" ? BOOL : inferred;
  let path: Path | undefined;
  let selector: PendingSelector = { kind: "everything" };

  const evaluateKeys = (): void => {
    const place = isPlace && resolvePath(cx, node, true);
    if (place) path = pinKeys(cx, setup, place);
    // Making an asset is a part of taking it, so that the keys can still read what goes into it.
    else if (!isAsset(type)) path = keepInTemporary(cx, setup, "value", evaluate(cx, node, demand));
  };
  const take: PendingSource["take"] = (wants) => {
    // A key selects the value behind it, unless what comes next asks for whole entries.
    if (path && type.kind === "map" && selector.kind === "value" && !wants(entryOf(type))) {
      const key = convert(cx, selector.value, demote(type.key));
      path = extend(path, { kind: "key", key, type: type.value }, path.span);
      selector = { kind: "contents" };
    }
    const givesValues =
      type.kind === "map" &&
      selector.kind === "values" &&
      !ownsKeys(type) &&
      wants(entryOf(type)) === false;
    const unwrapping = (taken: Taken): Taken =>
      givesValues ? { ...taken, unwrap: () => dropKeys(cx, taken.flowing, type.value) } : taken;
    if (!path || !isPlace) {
      const value = path ? readPlace(cx, path) : evaluate(cx, node, demand);
      const text = [cx.checker.textOf(node.span)];
      const taken = takeTemporary(cx, value, selector, text, selectorNode?.span);
      const flowing = { ...taken.flowing, isLoopCopy: isLoopVariable(cx, node) };
      return unwrapping({ ...taken, flowing });
    }
    const isElement =
      !written && selector.kind === "value" && type.kind === "collection" && type.form === "set";
    const from =
      isElement && selector.kind === "value"
        ? [...spellPlace(path), "[", selector.value, "]"]
        : spellPlace(path);
    return unwrapping({ ...takeFromPlace(cx, path, selector, selectorNode?.span), from, path });
  };
  return {
    evaluateKeys,
    evaluateSelector: () => (selector = prepareSelector(cx, setup, selectorNode, type)),
    take,
    mayChange: (variable) =>
      variable === path?.root || (!isPlace && isAsset(type) && mayChange(cx, node, variable, true)),
  };
}

/** `xs.at(i)`, where the element leaves `xs`. Of any other list it is a copy, and an ordinary value. */
function movedPosition(cx: Context, node: Ast.Expression): Positional | undefined {
  const positional = asPositional(node);
  return positional && placeType(cx, node) && !isLoopVariable(cx, node) ? positional : undefined;
}

function preparePosition(
  cx: Context,
  setup: Statement[],
  { list, position }: Positional,
): PendingSource {
  let path: Path | undefined;
  let value = failed(position.span).core;
  const evaluateKeys = (): void => {
    const place = resolvePath(cx, list, true);
    path = place && pinKeys(cx, setup, place);
    value = pin(cx, setup, "position", expectType(cx, position, NAT).core);
  };
  const take: PendingSource["take"] = (wants) => {
    if (!path) throw new Error("unresolved");
    const taken = takeFromPlace(cx, path, { kind: "position", value }, position.span);
    const { flowing } = taken;
    const from = spellPlace(
      extend(path, { kind: "position", key: value, type: flowing.element }, path.span),
    );
    // As after a stage, the elements of a collection go on separately unless it is wanted whole.
    const spreads = shapeOf(flowing.element) === "collection" && !wants(flowing.element);
    return { ...taken, from, path, unwrap: spreads ? () => spreadElement(cx, flowing) : undefined };
  };
  return {
    evaluateKeys,
    evaluateSelector: () => undefined,
    take,
    mayChange: (variable) => variable === path?.root,
  };
}

/** `S[selector]` is `S` with that selector, except where it names a place in a map. */
function splitSelector(cx: Context, node: Ast.Expression): [Ast.Expression, Ast.Selector?] {
  if (node.kind !== "index" || placeType(cx, node) || mintedType(cx, node) || asLedger(cx, node))
    return [node];
  const { target, selector } = node;
  if (mintedType(cx, target) || asLedger(cx, target)) return [target, selector];
  const type = placeType(cx, target) ?? dryRunType(cx, target, { mode: "move" });
  return type.kind === "map" && selector.kind === "value" ? [node] : [target, selector];
}

function evaluate(cx: Context, node: Ast.Expression, demand: Demand): Checked {
  const value = infer(cx, node, demand);
  if (value.type.kind !== "nothing") return value;
  return afterSetup(
    [{ kind: "evaluate", value: value.core, span: node.span }],
    literal(true, BOOL, node.span),
  );
}

function takeFromPlace(
  cx: Context,
  path: Path,
  pending: PendingSelector,
  selectorAt: SourceLocation | undefined,
): Pick<Taken, "source" | "selector" | "flowing"> {
  checkChange(cx, path, "take");
  const inspected = inspectContents(cx, path);
  const { place, holding } = inspected;
  const selector = finishSelector(cx, pending, path.type, holding);
  reportIfMoved(cx, path, holding, "move");
  warnIfEmptied(cx, path, inspected);
  const [flowing, quantity] = divide(path.type, holding, selector, path.span);
  const movedAt = holding.quantity === "empty" ? holding.movedAt : path.span;
  cx.uses.moves.push(path);
  update(
    cx,
    path,
    quantity === "empty"
      ? { quantity, movedAt }
      : { ...remainder(holding, path.type, quantity, selector), partlyTakenAt: selectorAt },
  );
  return { source: { kind: "place", place }, selector, flowing };
}

export function takeTemporary(
  cx: Context,
  value: Checked,
  pending: PendingSelector,
  from: Spelling,
  selectorAt?: SourceLocation,
): Taken {
  const { core, type } = value;
  // A plain value is there, even if it is the default one.
  const holding = isPlainSlot(type) ? filled(value.holding, type) : value.holding;
  const selector = finishSelector(cx, pending, type, holding);
  const [flowing, left] = divide(type, holding, selector, core.span);
  if (left !== "empty" && isAsset(type) && !holding.hasError)
    cx.report(temporaryKeepsAsset(core.span, type, selectorAt ?? core.span, "selector"));

  if (core.kind === "create" && selector.kind === "everything") {
    return {
      source: { kind: "new", type: core.type, content: core.content, each: false },
      selector,
      flowing,
      from,
    };
  }
  return { source: { kind: "value", value: core }, selector, flowing, from };
}
