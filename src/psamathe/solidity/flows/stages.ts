import type { Stage } from "../../core/flow.ts";
import type { Variable } from "../../core/program.ts";
import { elementOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import { lowerExpression } from "../lower/expression.ts";
import { discard } from "../lower/operands.ts";
import type { Scope } from "../lower/scope.ts";
import { sol } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { concatenated, itemAt, lengthOf, listType, newArray } from "../values/arrays.ts";
import { convert } from "../values/convert.ts";
import { pin } from "../values/memory-type.ts";
import { elementsIn, forEachElement, withoutMaybe } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";

export function bindElement(scope: Scope, variable: Variable, element: Code, from: Type): void {
  const type = scope.typeOf(variable);
  const code = convert(scope, element, from, type);
  if (code.isStable && !scope.isChanged(variable)) scope.bind(variable, { type, code });
  else scope.declareVariable(variable, code);
}

/** Undefined if the stage has no result. */
export function runStage(scope: Scope, stage: Stage, arriving: Flowing): Flowing | undefined {
  const { type } = stage.body;
  const apply = (element: Code): Code => {
    bindElement(scope, stage.element, element, arriving.element);
    return lowerExpression(scope, stage.body);
  };
  if (type.kind === "nothing") {
    forEachElement(scope, arriving, (element) => discard(scope, apply(element)));
    return undefined;
  }
  const flowing = withoutMaybe(scope, arriving);
  if (flowing.kind === "one") {
    const result = apply(flowing.value);
    return stage.spreads
      ? elementsIn(scope, result, type)
      : { kind: "one", element: type, value: pin(scope, "result", type, result) };
  }
  if (!stage.spreads) {
    const items = newArray(scope, "results", type, lengthOf(flowing.items));
    scope.for(lengthOf(items), (i) =>
      scope.line(
        sol`${items}[${i}] = ${pin(scope, "result", type, apply(itemAt(flowing.items, i)))}`,
      ),
    );
    return { kind: "many", element: type, items };
  }
  const element = elementOf(type).type;
  const items = scope.declare("results", listType(scope, element));
  forEachElement(scope, flowing, (item) =>
    scope.line(
      sol`${items} = ${concatenated(scope, element, items, elementsIn(scope, apply(item), type).items)}`,
    ),
  );
  return { kind: "many", element, items: { ...items, isStable: true } };
}
