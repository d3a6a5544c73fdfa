import type { StatementOf } from "../../core/program.ts";
import { collectionOf } from "../../core/type-facts.ts";
import { NAT } from "../../core/types.ts";
import { walkStatements } from "../../core/walk.ts";
import { arrayLength, isStored, itemCell } from "../cells/cell.ts";
import type { Cell } from "../cells/cell.ts";
import { itemsOf, load, peek } from "../cells/contents.ts";
import { elementsIn } from "../flows/flowing.ts";
import { ZERO } from "../tree/code.ts";
import { convert } from "../values/convert.ts";
import { isOption } from "../values/memory-type.ts";
import { lowerExpression } from "./expression.ts";
import { inOrder } from "./operands.ts";
import { locate } from "./place.ts";
import type { Scope } from "./scope.ts";
import { lowerStatements } from "./statement.ts";

type Loop = StatementOf<"forEach" | "forRange">;

export function lowerLoop(scope: Scope, node: Loop): void {
  const rounds = (): void => scope.inLoop(() => lowerStatements(scope, node.body));
  if (node.kind === "forRange") return lowerRange(scope, node, rounds);
  const items = itemsToVisit(scope, node);
  scope.for(arrayLength(items), (i) => {
    const item = itemCell(items, i);
    scope.declareVariable(
      node.variable,
      convert(scope, peek(scope, item), item.type, node.variable.type),
    );
    rounds();
  });
}

function lowerRange(scope: Scope, node: StatementOf<"forRange">, rounds: () => void): void {
  const { variable } = node;
  const [from = ZERO, until = ZERO] = inOrder(
    scope,
    [
      { name: "start", type: NAT, lower: () => lowerExpression(scope, node.from) },
      { name: "end", type: NAT, lower: () => lowerExpression(scope, node.until) },
    ],
    () => true,
  );
  const counter = variable.name === "_" ? {} : { wanted: variable.name, isFromSource: true };
  scope.for(
    until,
    (code) => {
      scope.bind(variable, { type: NAT, code });
      rounds();
    },
    { from, ...counter },
  );
}

/** An array that stays as it is while the loop runs. It is a copy only if it has to be. */
function itemsToVisit(scope: Scope, node: StatementOf<"forEach">): Cell {
  const { type } = node.place;
  const { cell } = locate(scope, node.place, "take");
  const staysSame = !mayChangeCollection(node);
  if (staysSame && isStored(cell) && type.kind === "collection" && !isOption(type))
    return itemsOf(cell);
  const { element, items } = elementsIn(scope, (staysSame ? peek : load)(scope, cell), type);
  return { type: collectionOf("list", element), code: items };
}

/** Another contract cannot, since the lock is taken while it runs. */
function mayChangeCollection({ place: { root }, body }: StatementOf<"forEach">): boolean {
  let mayChange = false;
  walkStatements(body, {
    place: (place, changes) => (mayChange ||= changes && place.root === root),
    expression: (node) =>
      (mayChange ||=
        root.role === "field" && node.kind === "call" && node.routine.role === "transaction"),
  });
  return mayChange;
}
