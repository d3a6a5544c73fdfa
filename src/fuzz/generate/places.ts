import { withEffect } from "./calls.ts";
import { valueOf } from "./expressions.ts";
import { NAT, demoted, needsValue } from "./model.ts";
import type { Declared, Model, Quantity } from "./model.ts";
import type { Site, Variable } from "./site.ts";

export interface Place extends Declared {
  readonly text: string;
  readonly root: Variable;
  /** It is a whole element of a list, which takes no selector and cannot be lent. */
  readonly isPosition?: boolean;
}

/** `assign` is `put`, but may also replace an element of a list. */
export type Use = "read" | "take" | "put" | "assign";

const POSITION = Symbol("position");

interface Route extends Declared {
  readonly root: Variable;
  /** Text, and the positions and types of keys that are still to be chosen. */
  readonly parts: readonly (string | Model | typeof POSITION)[];
  readonly isInLinking?: boolean;
}

/** Any place in scope whose type passes `test`. */
export function somePlace(
  site: Site,
  purpose: Use,
  test: (type: Model, root: Variable, quantity?: Quantity) => boolean,
  isFlowEnd = false,
): Place | undefined {
  const use = purpose === "assign" ? "put" : purpose;
  const hasPositions = site.random.chance(site.style.positions / 2);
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
    const isAvoided =
      parts.at(-1) === POSITION
        ? purpose === "put"
        : isDeclared && mayBreak && !site.random.chance(0.03);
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
      visit(
        { type: type.item, root, parts: [...parts, type.key], isInLinking: type.isLinking },
        `${text}[]`,
      );
    if (hasPositions && type.shape === "list" && type.item && (use !== "put" || !route.isInLinking))
      visit(
        { type: type.item, quantity: type.itemQuantity, root, parts: [...parts, POSITION] },
        `${text}[]`,
      );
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
  if (!route) return undefined;
  const { type, quantity, root, parts } = route;
  const text = parts.reduce<string>((before, part) => {
    if (part === POSITION) return `${before}.at(${positionIn(site, before)})`;
    return before + (typeof part === "string" ? part : `[${keyOf(site, demoted(part))}]`);
  }, "");
  return { text, type, quantity, root, isPosition: parts.at(-1) === POSITION };
}

function keyOf(site: Site, type: Model): string {
  return (
    withEffect(site, type) ??
    valueOf({ ...site, onlyReads: true }, type, site.random.chance(0.15) ? 1 : 0)
  );
}

/** Mostly one that is there, if any is. */
function positionIn(site: Site, list: string): string {
  const { random } = site;
  if (random.chance(0.15) && !list.includes("(")) return `length(${list}) / 2`;
  return random.chance(0.7)
    ? "0"
    : `${keyOf({ ...site, style: { ...site.style, positions: 0 } }, NAT)} % 2`;
}
