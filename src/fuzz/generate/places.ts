import { withEffect } from "./calls.ts";
import { valueOf } from "./expressions.ts";
import { demoted, needsValue } from "./model.ts";
import type { Declared, Model, Quantity } from "./model.ts";
import type { Site, Variable } from "./site.ts";

export interface Place extends Declared {
  readonly text: string;
  readonly root: Variable;
}

export type Use = "read" | "take" | "put";

interface Route extends Declared {
  readonly root: Variable;
  /** Text, and the types of keys that are still to be chosen. */
  readonly parts: readonly (string | Model)[];
}

/** Any place in scope whose type passes `test`. */
export function somePlace(
  site: Site,
  use: Use,
  test: (type: Model, root: Variable, quantity?: Quantity) => boolean,
  isFlowEnd = false,
): Place | undefined {
  const routes: Route[] = [];
  const visit = (route: Route, text: string): void => {
    const { type, quantity, root, parts } = route;
    const isEmptied = site.emptied.has(text);
    const isFull =
      use === "put" &&
      type.isAsset &&
      (type.shape === "slot" || type.shape === "option") &&
      site.filled.has(text);
    // A change would most likely break the declared quantity, so it is tried only now and then.
    const isDeclared = root.isField || root.isKept || parts.length > 1;
    const mayBreak =
      use === "take" ? needsValue(route) : use === "put" && quantity && quantity !== "nonempty";
    const isAvoided = isDeclared && mayBreak && !site.random.chance(0.03);
    if (!isFull && !isAvoided && (use === "put" || !isEmptied) && test(type, root, quantity))
      routes.push(route);
    if (
      (isEmptied && (use !== "put" || type.shape === "slot")) ||
      (type.isImmutable && use !== "read")
    )
      return;
    for (const field of type.fields ?? [])
      visit(
        { type: field.type, quantity: field.quantity, root, parts: [...parts, `.${field.name}`] },
        `${text}.${field.name}`,
      );
    if (type.key && type.item)
      visit({ type: type.item, root, parts: [...parts, type.key] }, `${text}[]`);
  };
  for (const root of site.variables) {
    const isFixed =
      root.isFixed ||
      (root.isField && site.role === "view") ||
      (use === "put" && root.name === "msg.value") ||
      (isFlowEnd && site.roots?.lent.has(root));
    if (use === "read" || !isFixed)
      visit({ type: root.type, quantity: root.quantity, root, parts: [root.name] }, root.name);
  }
  const focused = site.random.chance(0.75) ? routes.filter(({ root }) => root === site.focus) : [];
  const route = site.random.any(focused) ?? site.random.any(routes);
  if (route && isFlowEnd) site.roots?.ends.add(route.root);
  const text = route?.parts
    .map((part) => (typeof part === "string" ? part : `[${keyOf(site, demoted(part))}]`))
    .join("");
  return route && text
    ? { text, type: route.type, quantity: route.quantity, root: route.root }
    : undefined;
}

function keyOf(site: Site, type: Model): string {
  return (
    withEffect(site, type) ??
    valueOf({ ...site, onlyReads: true }, type, site.random.chance(0.15) ? 1 : 0)
  );
}
