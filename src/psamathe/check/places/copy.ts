import type { Declaration } from "../../core/program.ts";
import { heldType, isAsset, isAssetSlot, recordOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { Context } from "../context.ts";
import { ANY, fieldHolding } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import { readPlace } from "./access.ts";
import type { Path } from "./path.ts";
import { declareTemporary } from "./temporary.ts";
import { inspectContents } from "./track.ts";

/**
 * A lambda's copy of a variable. An asset gets a snapshot, since a plain copy would not show which
 * slots are vacant, nor which keys a map owns.
 */
export function declareCopy(cx: Context, path: Path): Declaration {
  const { root, type, span } = path;
  if (!isAsset(type)) return declareTemporary(cx, root.name, readPlace(cx, path));
  const { place, holding } = inspectContents(cx, path);
  const variable = cx.createVariable(
    { text: root.name, span },
    { quantity: "any", type },
    forgetVacantParts(holding, type),
    "snapshot",
  );
  variable.mayBeVacant = true;
  const value = { kind: "snapshot", place, type: heldType(type), span } as const;
  return { kind: "declare", variable, value, span };
}

/** A lambda may mention a part that is vacant. It fails only if it comes to read it. */
function forgetVacantParts(holding: Holding, type: Type): Holding {
  const record = recordOf(type);
  if (!record || holding.hasError || holding.quantity === "empty") return holding;
  const fields = record.fields.map((field): [string, Holding] => {
    const part = fieldHolding(holding, field);
    const isVacant = isAssetSlot(field.type) && part.quantity === "empty";
    return [field.name, isVacant ? ANY : forgetVacantParts(part, field.type)];
  });
  return { ...holding, fields: new Map(fields) };
}
