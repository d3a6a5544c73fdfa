// A wrong belief of the checker shows only where a program uses the place. These look at many at once.

import { elementOf, isCollection } from "./model.ts";
import type { Field, Model } from "./model.ts";
import type { Site } from "./site.ts";

/** A number that depends on the amounts and collections inside a value, also in its elements. */
export function inspection(site: Site, text: string, type: Model): string {
  return totalsIn(site, text, type).slice(0, 5).join(" + ") || "0";
}

function totalsIn(site: Site, text: string, type: Model): string[] {
  if (type.fields)
    return type.fields.flatMap((field) => totalsIn(site, `${text}.${field.name}`, field.type));
  if (type.shape === "slot") return [];
  const element = elementOf(type);
  if (!isCollection(type) || !element.fields) return [`total ${text}`];
  const name = site.names.plain("each");
  const test = `(nonempty ${name} such that ${inspection(site, name, element)} > 0) in ${text}`;
  return [`(if ${test} then 1 else 0)`];
}

/** A statement that looks into a variable. */
export function inspect(site: Site, { name, type }: Field): string {
  return `var ${site.names.plain("local")} := ${inspection(site, name, type)}`;
}

/** The number that the statement's favourite variable gives, if it has one. */
export function inspectionOfFocus(site: Site): string | undefined {
  const { focus } = site;
  return focus && !site.emptied.has(focus.name)
    ? inspection(site, focus.name, focus.type)
    : undefined;
}
