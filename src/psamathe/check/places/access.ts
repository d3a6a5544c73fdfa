import type { SourceLocation } from "../../../text/span.ts";
import {
  collectionOf,
  demote,
  isAsset,
  isAssetSlot,
  isImmutable,
  isList,
  isPlainSlot,
  shapeOf,
} from "../../core/type-facts.ts";
import type { Context } from "../context.ts";
import type { Checked } from "../expressions/checked.ts";
import {
  immutableField,
  immutablePart,
  movesCaptured,
  movesEachTime,
  readAfterFlow,
} from "../problems/assets.ts";
import { loopVariableChanged } from "../problems/loops.ts";
import { forbidden, viewEmptiesField } from "../problems/permissions.ts";
import { ACTIONS } from "../problems/phrases.ts";
import { positionInLinking } from "../problems/positions.ts";
import { knownVacant } from "../problems/quantities.ts";
import { filled, retype, withoutHistory } from "../state/holding.ts";
import { enclosingTypes } from "./path.ts";
import type { Path } from "./path.ts";
import { inspect, inspectContents, nameOf, reportIfMoved, update } from "./track.ts";
import type { Inspected } from "./track.ts";

/** Gives a plain copy, and leaves the place as it is. */
export function readPlace(cx: Context, path: Path): Checked {
  const inspected = inspect(cx, path);
  const { place, holding } = inspected;
  if (isAssetSlot(path.type) && holding.quantity === "empty") {
    reportIfMoved(cx, path, holding, "read");
    cx.report(knownVacant(path.span, nameOf(cx, path), holding));
  }
  warnIfEmptied(cx, path, inspected);
  const type = demote(path.type);
  const present = shapeOf(path.type) === "slot" ? filled(holding, path.type) : holding;
  return {
    core: { kind: "read", place, type, span: path.span },
    type,
    holding: withoutHistory(retype(present, path.type, type)),
  };
}

export function warnIfEmptied(
  cx: Context,
  path: Path,
  { holding, recordMovedAt }: Inspected,
): void {
  const isEasilyMissed =
    isPlainSlot(path.type) || (path.root.role === "parameter" && !isAsset(path.type));
  const movedAt = recordMovedAt ?? (isEasilyMissed && holding.movedAt);
  const eachRound = cx.emptiedEachRound.get(path.root);
  const warn = (at: SourceLocation, when: "here" | "inLaterRounds"): void =>
    cx.report(readAfterFlow(path.span, nameOf(cx, path), at, cx.checker.textOf(at), when));
  if (movedAt) warn(movedAt, "here");
  else if (eachRound?.atStart === cx.holdings.get(path.root) && !cx.reporter.isDryRun) {
    warn(eachRound.movedAt, "inLaterRounds");
    // One fix mends all its reads.
    cx.emptiedEachRound.delete(path.root);
  }
}

/** Takes an asset out of its place. */
export function movePlace(cx: Context, path: Path): Checked {
  checkChange(cx, path, "take");
  const { place, holding } = inspectContents(cx, path);
  reportIfMoved(cx, path, holding, "move");
  cx.uses.moves.push(path);
  update(cx, path, { quantity: "empty", movedAt: path.span });
  const { type, span } = path;
  const mayBeVacant = isAssetSlot(type) && holding.quantity !== "one";
  return {
    core: { kind: "move", place, type: mayBeVacant ? collectionOf("option", type) : type, span },
    type,
    holding,
  };
}

/** Reports a change to a place that this code must leave alone. */
export function checkChange(cx: Context, path: Path, change: "take" | "put" | "lend"): void {
  const { root, span } = path;
  if (root.role === "loop") cx.report(loopVariableChanged(span, root));
  if (isInsideLinkedElement(path)) cx.report(positionInLinking(span));
  for (let zone = cx.permissions.zone; zone && !zone.own.has(root); zone = zone.outer) {
    if (change === "take" && zone.kind !== "selector")
      cx.report((zone.kind === "lambda" ? movesCaptured : movesEachTime)(span, path.type));
    else if (zone.kind !== "stage")
      cx.report(
        forbidden(
          span,
          zone.kind,
          (change === "take" ? ACTIONS.move : ACTIONS.change)(nameOf(cx, path)),
        ),
      );
  }
  const copyable = change === "take" && !isAsset(path.type);
  if (root.role === "field" && cx.permissions.role === "view") {
    cx.report(
      copyable
        ? viewEmptiesField(span, root.name)
        : forbidden(span, "view", ACTIONS.changeField(root.name)),
    );
  }
  const immutable = enclosingTypes(path).find(isImmutable);
  if (immutable) cx.report(immutablePart(span, immutable, copyable));
  if (
    root.role === "field" &&
    cx.permissions.role !== "constructor" &&
    isImmutable(root.type) &&
    !isAsset(root.type)
  ) {
    cx.report(immutableField(span, root, copyable));
  }
}

function isInsideLinkedElement(path: Path): boolean {
  const types = enclosingTypes(path);
  return types.some(
    (type, depth) => type.kind === "map" && type.form === "linking" && isList(types[depth + 1]),
  );
}
