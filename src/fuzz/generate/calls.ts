import { fitting, valueOf } from "./expressions.ts";
import { isCollection } from "./model.ts";
import type { Field, Model } from "./model.ts";
import { somePlace } from "./places.ts";
import { callable, markEmptied, markFilled } from "./site.ts";
import type { Routine, Site } from "./site.ts";

export function callOf(
  site: Site,
  test: (routine: Routine) => boolean,
  size: number,
): string | undefined {
  const routine = site.random.any(
    site.routines.filter((each) => callable(site, each) && test(each)),
  );
  return routine && callWith(site, routine, size);
}

/** `hole` is the parameter that gets `given`, which in a stage is the element. */
export function callWith(
  site: Site,
  routine: Routine,
  size: number,
  hole?: Field,
  given = "_",
): string | undefined {
  const used = new Set(site.roots?.ends);
  const args = routine.parameters.map((parameter) => {
    if (parameter === hole) return given;
    const { name, type } = parameter;
    const isReference = routine.role === "transformer" && (isCollection(type) || name === "this");
    if (!isReference && !type.isAsset)
      return (
        (parameter.quantity ? undefined : withEffect(site, type)) ?? fitting(site, parameter, size)
      );
    if (!isReference && hole) return undefined;
    const place = somePlace(
      site,
      routine.acts === false ? "read" : "take",
      (other, root) => other.text === type.text && !used.has(root),
    );
    if (!place || (isReference && place.isPosition) || (!isReference && site.random.chance(0.3)))
      return isReference && type.isAsset ? undefined : fitting(site, parameter, size);
    used.add(place.root);
    site.roots?.lent.add(place.root);
    if (isReference) markFilled(site, place.text);
    else markEmptied(site, place.text);
    return place.text;
  });
  if (args.includes(undefined)) return undefined;
  site.facts.usesTry ||= routine.usesTry === true;
  return `${routine.name}(${args.join(", ")})`;
}

/** Now and then, a value of this plain type from a call that changes something. */
export function withEffect(
  site: Site,
  type: Model,
  chance = site.style.effects,
): string | undefined {
  if (site.onlyReads || !site.random.chance(chance)) return undefined;
  // Its own keys and arguments have effects less often, so that this ends.
  const inner = { ...site, style: { ...site.style, effects: site.style.effects / 4 } };
  const hasEffect = ({ role, acts, result }: Routine): boolean =>
    (role === "transaction" || acts === true) && result?.reads === "number" && !result.isAsset;
  const takesFocus = (routine: Routine): boolean =>
    hasEffect(routine) &&
    routine.parameters.some(({ type }) => type.text === site.focus?.type.text);
  const call = callOf(inner, takesFocus, 0) ?? callOf(inner, hasEffect, 0);
  if (!call || type.reads === "number") return call;
  return `(let ${site.names.plain("let")} := ${call} in ${valueOf(inner, type, 0)})`;
}
