import { branches, conditionalJump, loop, tryCatch } from "./blocks.ts";
import { callOf } from "./calls.ts";
import { exchange } from "./exchanges.ts";
import { fitting, operandOf, valueOf } from "./expressions.ts";
import { canBeEmptied, drain, flow } from "./flows.ts";
import { inspect } from "./inspection.ts";
import {
  BOOL,
  NAT,
  SCALARS,
  declared,
  demoted,
  elementOf,
  needsValue,
  quantityFor,
} from "./model.ts";
import type { Declared } from "./model.ts";
import { peerStatement } from "./peer.ts";
import { somePlace } from "./places.ts";
import { race } from "./races.ts";
import { selectorFor } from "./selectors.ts";
import { actsOnChain, followedPart, markEmptied, markFilled } from "./site.ts";
import type { Site, Variable } from "./site.ts";

const DEEPEST = 2;

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function statements(site: Site, low: number, high: number): string[] {
  return site.random.times(low, high, () => statement(site)).flat();
}

/** Empties every variable in scope, and gives the result if the routine has no name for it. */
export function ending(site: Site): string[] {
  const { result } = site;
  const lines = site.variables.flatMap((variable) => drain(site, variable));
  return result ? [...lines, `return ${valueOf(site, result, 2)}`] : lines;
}

/** Fills what must not start empty, and gives the routines with effects something to work on. */
export function opening(site: Site): string[] {
  const { random, style } = site;
  const unfilled = site.variables.filter(
    (variable) =>
      needsValue(variable) && (variable.isField ? site.role === "constructor" : variable.isResult),
  );
  const wanted = site.routines.flatMap(({ acts, parameters }) => (acts ? parameters : []));
  const locals = wanted
    .filter(({ type }) => type !== NAT || random.chance(0.3))
    .filter(() => random.chance(style.effects));
  return [
    ...unfilled.map((variable) => fill({ ...site, variables: [] }, variable.name, variable)),
    ...locals.slice(0, 2).flatMap((parameter) => local(site, parameter) ?? []),
  ];
}

function fill(site: Site, place: string, declaration: Declared): string {
  const value = fitting(site, declaration, 1) ?? "emptyval";
  markFilled(site, place);
  return `${place} := ${value}`;
}

/** A place breaks its quantity for a while. */
function refill(site: Site): string[] | undefined {
  const place = somePlace(
    { ...site, onlyReads: true },
    "read",
    (type, root, quantity) =>
      needsValue({ type, quantity }) &&
      type.isConsumable &&
      !root.isFixed &&
      !(root.isField && site.role === "view"),
  );
  if (!place || followedPart(place.text) !== place.text) return undefined;
  const selector =
    site.random.chance(0.4) && !place.type.isAsset ? selectorFor(site, place.type) : undefined;
  const part = site.random.any(
    place.type.isImmutable ? [] : (place.type.fields ?? []).filter(needsValue),
  );
  if (!selector) markEmptied(site, place.text);
  return [
    ...(part && selector ? [`${place.text}.${part.name} --> consume`] : []),
    `${place.text} ${selector ? `--[ ${selector.text} ]->` : "-->"} consume`,
    ...statement({ ...site, depth: DEEPEST }, place.root),
    fill(site, place.text, place),
  ];
}

function chooseFocus({ random, style, variables, routines }: Site): Variable | undefined {
  if (!random.chance(style.effects * 1.5 + style.quantities / 2)) return undefined;
  const isPassed = ({ type }: Variable): boolean =>
    routines.some(
      ({ acts, parameters }) => acts && parameters.some((each) => each.type.text === type.text),
    );
  const changeable = variables.filter(({ isFixed }) => !isFixed);
  const preferred = changeable.filter((each) => each.isKept || (!each.isField && isPassed(each)));
  return (random.chance(0.7) ? random.any(preferred) : undefined) ?? random.any(changeable);
}

function statement(outer: Site, focus = chooseFocus(outer)): string[] {
  const site: Site = { ...outer, focus, roots: { ends: new Set(), lent: new Set() } };
  const { random, style } = site;
  const one = (line: string | undefined): string[] | undefined => (line ? [line] : undefined);
  const nests = site.depth < DEEPEST ? 1 : 0;
  const acts = actsOnChain(site) ? 1 : 0;
  return (
    random.attempt<string[]>([
      [14, () => inspectingNewLocals(site, () => flow(site))],
      [12 * acts, () => site.system && exchange(site, site.system)],
      [2, () => one(assignment(site))],
      [2, () => one(local(site))],
      [0.3, () => boundLambda(site)],
      [12 * style.effects, () => race(site)],
      [4 * style.quantities, () => refill(site)],
      [6 * style.quantities, () => inspectingNewLocals(site, () => copyOfPlace(site))],
      [0.4, () => [`only when ${valueOf(site, BOOL, 2)}`]],
      [
        2 * nests,
        () =>
          branches(site, `if ${valueOf(site, BOOL, 2)}`, random.chance(0.6) ? "else" : undefined),
      ],
      [(site.outsideLoop === undefined ? 6 : 2) * nests * style.loops, () => loop(site)],
      [site.outsideLoop === undefined ? 0 : 3, () => conditionalJump(site)],
      [site.role === "constructor" ? 0 : 2 * nests, () => tryCatch(site)],
      [2, () => one(callOf(site, ({ result }) => !result?.isAsset, 1))],
      [acts * (1 + 12 * style.effects), () => one(emit(site))],
      [
        site.hasPeer ? acts * (site.role === "constructor" ? 20 : 5) : 0,
        () => [peerStatement(site)],
      ],
    ]) ?? ["pass"]
  );
}

function inspectingNewLocals(site: Site, write: () => string | undefined): string[] | undefined {
  const known = site.variables.length;
  const line = write();
  const inspected = site.random.chance(site.style.quantities) ? site.variables.slice(known) : [];
  return line ? [line, ...inspected.map((variable) => inspect(site, variable))] : undefined;
}

function emit(site: Site): string | undefined {
  const event = site.random.any(site.events);
  const args = event?.parameters.map((parameter) =>
    parameter.type === NAT && !parameter.quantity
      ? operandOf(site, 2)
      : fitting(site, parameter, 2),
  );
  return event && `emit ${event.name}(${args?.join(", ")})`;
}

function assignment(site: Site): string | undefined {
  const place = somePlace(site, "assign", (type) => !type.isAsset);
  if (!place) return undefined;
  const value = fitting(site, place, 2);
  markFilled(site, place.text);
  return `${place.text} := ${value}`;
}

/** A local that learns all that the checker knows from the place that it copies. */
function copyOfPlace(site: Site): string | undefined {
  const place = somePlace(
    site,
    "read",
    (type, _, quantity) => quantity !== undefined || type.fields !== undefined,
  );
  if (!place) return undefined;
  const name = site.names.any("local");
  site.variables.push({ name, type: demoted(place.type) });
  return `var ${name} := copy(${place.text})`;
}

export function local(site: Site, like?: Declared): string | undefined {
  const { random } = site;
  const type =
    like?.type ??
    random.pick([
      ...site.variables.map((variable) => variable.type),
      ...site.elements,
      random.pick(SCALARS),
    ]);
  if (!canBeEmptied(site, elementOf(type))) return undefined;
  const quantity = like && (like.quantity ?? quantityFor(random, type));
  const moved =
    !like && type.isAsset && random.chance(0.6)
      ? somePlace(site, "take", (other) => other.text === type.text)
      : undefined;
  const value =
    moved?.text ?? (like || random.chance(0.8) ? fitting(site, { type, quantity }, 1) : undefined);
  const name = site.names.any("local");
  if (moved) markEmptied(site, moved.text);
  site.variables.push({ name, type });
  if (!value && type.isAsset && type.shape === "slot") site.emptied.add(name);
  if (value) site.filled.add(name);
  return `var ${name} : ${declared({ type })}${value ? ` := ${value}` : ""}`;
}

function boundLambda(site: Site): string[] {
  const [name, parameter, result] = [
    site.names.plain("lambda"),
    site.names.any("arg"),
    site.names.any("local"),
  ];
  const inner = {
    ...site,
    onlyReads: true,
    variables: [...site.variables, { name: parameter, type: NAT, isFixed: true }],
  };
  const lines = [
    `var ${name} := \\${parameter} : nat . ${valueOf(inner, NAT, 2)}`,
    ...statement({ ...site, depth: DEEPEST }, site.focus),
    `var ${result} : nat := ${name}(${name}(1))`,
  ];
  site.variables.push({ name: result, type: NAT });
  return lines;
}
