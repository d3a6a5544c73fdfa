import { valueOf } from "./expressions.ts";
import { demoted } from "./model.ts";
import type { Model } from "./model.ts";
import type { Site, Variable } from "./site.ts";

export interface Place {
  readonly text: string;
  readonly type: Model;
  readonly root: Variable;
}

export type Use = "read" | "take" | "put";

interface Route {
  readonly type: Model;
  readonly root: Variable;
  /** Text, and the types of keys that are still to be chosen. */
  readonly parts: readonly (string | Model)[];
}

/** Any place in scope whose type passes `test`. */
export function somePlace(
  site: Site,
  use: Use,
  test: (type: Model, root: Variable) => boolean,
): Place | undefined {
  const routes: Route[] = [];
  const visit = (route: Route, text: string): void => {
    const { type, root, parts } = route;
    const isEmptied = site.emptied.has(text);
    const isFull =
      use === "put" &&
      type.isAsset &&
      (type.shape === "slot" || type.shape === "option") &&
      site.filled.has(text);
    if (!isFull && (use === "put" || !isEmptied) && test(type, root)) routes.push(route);
    if (
      (isEmptied && (use !== "put" || type.shape === "slot")) ||
      (type.isImmutable && use !== "read")
    )
      return;
    for (const field of type.fields ?? [])
      visit(
        { type: field.type, root, parts: [...parts, `.${field.name}`] },
        `${text}.${field.name}`,
      );
    if (type.key && type.item)
      visit({ type: type.item, root, parts: [...parts, type.key] }, `${text}[]`);
  };
  for (const root of site.variables) {
    const isFixed = root.isFixed || (root.isField && site.role === "view");
    if (use === "read" || !isFixed) visit({ type: root.type, root, parts: [root.name] }, root.name);
  }
  const route = site.random.any(routes);
  const text = route?.parts
    .map((part) =>
      typeof part === "string"
        ? part
        : `[${valueOf({ ...site, onlyReads: true }, demoted(part), site.random.chance(0.15) ? 1 : 0)}]`,
    )
    .join("");
  return route && text ? { text, type: route.type, root: route.root } : undefined;
}
