import type { SourceLocation } from "../../../text/span.ts";
import type { Place } from "../../core/program.ts";
import { isAsset, isAssetSlot, isList, isPlainSlot, recordOf } from "../../core/type-facts.ts";
import type { CollectionType, Field, Qualified, Quantity, Type } from "../../core/types.ts";
import type { Context } from "../context.ts";
import { useAfterMove } from "../problems/assets.ts";
import { OCCASIONS, SUBJECTS } from "../problems/phrases.ts";
import { knownVacant, wrongQuantity } from "../problems/quantities.ts";
import { findMisfit } from "../state/fit.ts";
import {
  AFTER_ERROR,
  ANY,
  ONE,
  fieldHolding,
  filled,
  ifNotDefault,
  orDefault,
} from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import { isBehindIndex, placeAt } from "./path.ts";
import type { Path } from "./path.ts";

export interface Inspected {
  readonly place: Place;
  readonly holding: Holding;
  /** The flow that emptied a plain record of which it is a part. */
  readonly recordMovedAt?: SourceLocation;
}

function fieldNamed(type: Type, name: string): Field | undefined {
  return recordOf(type)?.fields.find((field) => field.name === name);
}

/** The place as written, for messages. */
export function nameOf(cx: Context, path: Path): string {
  return cx.checker.textOf(path.span);
}

/** Looks at what a place holds now. */
export function inspect(cx: Context, path: Path): Inspected {
  // A lambda does not copy the payment, and may run when less or more of it is left.
  const isLater =
    path.root.role === "payment" && cx.permissions.restriction(["lambda"]) !== undefined;
  let holding = isLater ? ANY : cx.holdings.get(path.root);
  let { type } = path.root;
  let name = path.rootText;
  const known: Quantity[] = [holding.quantity];
  let recordMovedAt: SourceLocation | undefined;
  for (const step of path.steps) {
    if (isPlainSlot(type)) recordMovedAt ??= holding.movedAt;
    if (isAssetSlot(type) && holding.quantity === "empty") {
      cx.report(knownVacant(path.span, name, holding));
      // A loop's later rounds may fill it, so the search for those must go on unharmed.
      holding = cx.reporter.isDryRun ? ONE : AFTER_ERROR;
    }
    const field = step.kind === "field" ? fieldNamed(type, step.name) : undefined;
    if (field) holding = fieldHolding(holding, field);
    else if (!holding.hasError)
      holding = isList(type) ? { quantity: type.element.quantity } : orDefault(ANY, step.type);
    name += field ? `.${field.name}` : isList(type) ? ".at(…)" : "[…]";
    type = step.type;
    known.push(holding.quantity);
  }
  return { place: placeAt(path, known), holding, recordMovedAt };
}

/** As `inspect`, for a use that must find out at run time whether a slot is filled. */
export function inspectContents(cx: Context, path: Path): Inspected {
  const inspected = inspect(cx, path);
  if (inspected.place.known[0] === "empty") path.root.mayBeVacant = true;
  return inspected;
}

export function reportIfMoved(
  cx: Context,
  path: Path,
  holding: Holding,
  use: "read" | "move",
): void {
  if (holding.movedAt && isAsset(path.type))
    cx.report(useAfterMove(path.span, nameOf(cx, path), path.type, holding.movedAt, use));
}

/** Records what a place holds from now on. */
export function update(cx: Context, path: Path, next: Holding): void {
  const rebuild = (holding: Holding, type: Type, depth: number): Holding => {
    const step = path.steps[depth];
    if (holding.hasError) return holding;
    if (!step) return next;
    if (isList(type)) {
      checkElement(
        cx,
        path,
        rebuild({ quantity: type.element.quantity }, step.type, depth + 1),
        type,
      );
      return holding;
    }
    const field = step.kind === "field" ? fieldNamed(type, step.name) : undefined;
    if (!field) {
      const below = path.steps.findIndex(({ kind }, at) => at > depth && kind === "position");
      if (below < 0) checkBehindIndex(cx, path, next);
      else rebuild(ANY, path.steps[below - 1]?.type ?? type, below);
      return { quantity: "any", filledAt: next.filledAt ?? holding.filledAt };
    }
    const record = holding.quantity === "empty" ? filled(holding, type) : holding;
    const changed = rebuild(fieldHolding(record, field), field.type, depth + 1);
    return { ...record, fields: new Map([...(record.fields ?? []), [field.name, changed]]) };
  };
  cx.checker.observer?.changes?.(cx, path);
  cx.effects.changed.add(path.root);
  cx.holdings.set(path.root, rebuild(cx.holdings.get(path.root), path.root.type, 0));
}

/** Nothing is tracked behind an index, so what lies there must always fit its declaration. */
function checkBehindIndex(cx: Context, path: Path, next: Holding): void {
  const target = declarationOf(path);
  const misfit = findMisfit(isUnderPlainEntry(path) ? ifNotDefault(next) : next, path.type, target);
  if (misfit)
    cx.report(
      wrongQuantity(path.span, SUBJECTS.place(nameOf(cx, path)), misfit, OCCASIONS.behindIndex),
    );
}

/** A list keeps its length when an element changes, and the element must go on fitting it. */
function checkElement(cx: Context, path: Path, element: Holding, list: CollectionType): void {
  const misfit = findMisfit(element, list.element.type, list.element);
  if (misfit) cx.report(wrongQuantity(path.span, SUBJECTS.element, misfit, OCCASIONS.behindIndex));
}

/** The quantity and type that a place is declared with. */
export function declarationOf({ root, steps, type }: Path): Qualified {
  const last = steps.at(-1);
  if (!last) return root;
  const parent = steps.at(-2)?.type ?? root.type;
  if (isList(parent)) return parent.element;
  return (last.kind === "field" && fieldNamed(parent, last.name)) || { quantity: "any", type };
}

/** Whether it is plain data under a key, or a part of that. Whoever reads it reckons with defaults. */
function isUnderPlainEntry({ steps }: Path): boolean {
  const entry = steps.findLast(({ kind }) => kind !== "field");
  return entry?.kind === "key" && isPlainSlot(entry.type);
}

/** Whether it may hold a default in place of what its type declares, as no other code relies on that. */
export function toleratesDefaults(cx: Context, path: Path): boolean {
  if (isBehindIndex(path)) return isUnderPlainEntry(path);
  const { root } = path;
  return (
    (root.role === "local" || root.role === "temporary") &&
    root !== cx.result &&
    !isAsset(root.type)
  );
}
