// Operands that get in each other's way. Whichever runs first shows in an event or a failure.

import { callWith } from "./calls.ts";
import { fitting } from "./expressions.ts";
import { canBeEmptied } from "./flows.ts";
import { NAT, elementOf, isCollection, quantityFor } from "./model.ts";
import type { Field } from "./model.ts";
import { actsOnChain, callable, markEmptied } from "./site.ts";
import type { Site } from "./site.ts";

/** The members that a contract needs once it has this call. */
export const COUNTER = {
  call: "counted()",
  field: "tally",
  members: [
    "tally : nat",
    "private transaction counted() returns nat { 1 --> tally; return tally }",
  ],
};

/** One operand reads a variable, and its neighbour hands that variable to a routine that changes it. */
export function race(outer: Site): string[] | undefined {
  const { random } = outer;
  if (actsOnChain(outer) && outer.role !== "script" && random.chance(0.15)) {
    const operands = [COUNTER.call, COUNTER.field];
    return [observe(outer, random.chance(0.5) ? operands : operands.toReversed())];
  }
  const routine = random.any(
    outer.routines.filter((each) => each.acts && each.result === NAT && callable(outer, each)),
  );
  const parameters = routine?.parameters.slice(0, -1) ?? [];
  const parameter = parameters.find(isMoved) ?? random.any(parameters);
  if (!routine || !parameter) return undefined;
  const { type } = parameter;
  const value = fitting(outer, { type, quantity: quantityFor(random, type) }, 0);
  if (!value || !canBeEmptied(outer, elementOf(type))) return undefined;

  const fields = outer.variables.filter(
    (each) => each.isField && !each.quantity && each.type.text === type.text,
  );
  const field = actsOnChain(outer) && !isMoved(parameter) ? random.any(fields) : undefined;
  const variable = field ?? { name: outer.names.any("local"), type };
  const { name } = variable;
  const site = { ...outer, style: { ...outer.style, effects: 0 } };
  const call = callWith(site, routine, 0, parameter, name);
  if (!call) return undefined;
  if (!field) site.variables.push(variable);
  if (isMoved(parameter)) markEmptied(site, name);

  const read = type.fields?.[0]?.type === NAT ? `${name}.${type.fields[0].name}` : `total ${name}`;
  const operands =
    isMoved(parameter) || (!field && random.chance(0.5)) ? [read, call] : [call, read];
  return [
    field ? `${value} --> ${name}` : `var ${name} : ${type.text} := ${value}`,
    observe(site, operands),
  ];
}

function isMoved({ name, type }: Field): boolean {
  return type.isAsset === true && name !== "this" && !isCollection(type);
}

function observe(site: Site, operands: readonly string[]): string {
  const { random } = site;
  const event = site.events.find(
    ({ parameters }) => parameters.length > 1 && parameters.every(({ type }) => type === NAT),
  );
  if (event && actsOnChain(site) && random.chance(0.7))
    return `emit ${event.name}(${event.parameters.map((_, index) => operands[index] ?? "1").join(", ")})`;
  return `only when ${operands.join(` ${random.pick(["=", "=", "!=", "<", ">", ">="])} `)}`;
}
