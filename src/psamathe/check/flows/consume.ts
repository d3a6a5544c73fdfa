import type { Span } from "../../../text/span.ts";
import { isAsset, recordOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import { READ_ONLY } from "../context.ts";
import type { Context } from "../context.ts";
import { notConsumable } from "../problems/assets.ts";
import { ANY, fieldHolding } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import type { Cargo } from "./cargo.ts";

interface Obstacle {
  readonly type: Type;
  readonly path: string;
}

export function checkConsume(cx: Context, { element, each, span }: Cargo, keyword: Span): void {
  if (!isAsset(element)) return;
  cx.forbid(READ_ONLY, "consume an asset", keyword);
  cx.facts.changesSupply = true;
  const obstacle = findObstacle(element, each, "");
  if (obstacle) cx.report(notConsumable(span, element, obstacle.type, obstacle.path));
}

/** The first thing in a value that may be there and must not be destroyed. */
function findObstacle(type: Type, holding: Holding, path: string): Obstacle | undefined {
  if (holding.unsure || !isAsset(type) || (path !== "" && holding.quantity === "empty"))
    return undefined;
  switch (type.kind) {
    case "ether":
      return { type, path };
    case "parameter":
      return type.consumable ? undefined : { type, path };
    case "named":
      return type.consumable
        ? findObstacle(type.base, recordOf(type) ? holding : ANY, path)
        : { type, path };
    case "collection":
      return findObstacle(type.element.type, { quantity: type.element.quantity }, path);
    case "map":
      return findObstacle(type.key, ANY, path) ?? findObstacle(type.value, ANY, path);
    case "record":
      return type.fields
        .map((field) =>
          findObstacle(
            field.type,
            fieldHolding(holding, field),
            path ? `${path}.${field.name}` : field.name,
          ),
        )
        .find((obstacle) => obstacle !== undefined);
    default:
      return undefined;
  }
}
