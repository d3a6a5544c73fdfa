import type { SourceLocation } from "../../../text/span.ts";
import { isAsset, recordOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { Context } from "../context.ts";
import { notConsumable } from "../problems/losses.ts";
import type { Unconsumable } from "../problems/losses.ts";
import { ACTIONS } from "../problems/phrases.ts";
import { ANY, fieldHolding } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import type { Flowing } from "./flowing.ts";

export function checkConsume(cx: Context, flowing: Flowing, keyword: SourceLocation): void {
  const { element, each, container, isSingle, span } = flowing;
  if (!isAsset(element)) return;
  cx.changeSupply(ACTIONS.consume, keyword);
  // The entries of a map are records only on their way, and the program never wrote their fields.
  const whole = container?.kind === "map" ? container : element;
  const unconsumable = findUnconsumable(whole, whole === element ? each : ANY);
  if (!unconsumable) return;
  const text = cx.checker.textOf(span);
  const isVariable = isSingle && !container && /^[\w.]+$/.test(text);
  cx.report(notConsumable(span, whole, unconsumable, isVariable ? text : undefined));
}

/** The first thing in a value that may be there and must not be destroyed. */
export function findUnconsumable(
  type: Type,
  holding: Holding,
  path = "",
): Unconsumable | undefined {
  if (holding.hasError || !isAsset(type) || (path !== "" && holding.quantity === "empty"))
    return undefined;
  switch (type.kind) {
    case "ether":
      return { type, path };
    case "parameter":
      return type.consumable ? undefined : { type, path };
    case "named":
      return type.consumable
        ? findUnconsumable(type.base, recordOf(type) ? holding : ANY, path)
        : { type, path };
    case "collection":
      return findUnconsumable(type.element.type, { quantity: type.element.quantity }, path);
    case "map":
      return findUnconsumable(type.key, ANY, path) ?? findUnconsumable(type.value, ANY, path);
    case "record":
      return type.fields
        .map((field) =>
          findUnconsumable(
            field.type,
            fieldHolding(holding, field),
            path ? `${path}.${field.name}` : field.name,
          ),
        )
        .find((unconsumable) => unconsumable !== undefined);
    case "contract":
    case "number":
    case "bool":
    case "address":
    case "string":
    case "bytes":
    case "fixedBytes":
    case "enum":
    case "interface":
    case "nothing":
    case "unknown":
      return undefined;
  }
}
