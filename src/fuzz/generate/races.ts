// Operands that get in each other's way. Whichever runs first shows in an event or a failure.

import { callWith } from "./calls.ts";
import { fitting } from "./expressions.ts";
import { canBeEmptied } from "./flows.ts";
import { NAT, declared, elementOf, quantityFor } from "./model.ts";
import { actsOnChain, callable } from "./site.ts";
import type { Site } from "./site.ts";

/** One operand reads a variable, and its neighbour hands that variable to a routine that changes it. */
export function race(outer: Site): string[] | undefined {
  const { random } = outer;
  const routine = random.any(
    outer.routines.filter((each) => each.acts && each.result === NAT && callable(outer, each)),
  );
  const parameter = random.any(routine?.parameters.slice(0, -1) ?? []);
  if (!routine || !parameter) return undefined;

  const fields = outer.variables.filter(
    ({ isField, type }) => isField && type.text === parameter.type.text,
  );
  const field = random.chance(0.5) && actsOnChain(outer) ? random.any(fields) : undefined;
  const focus = field ?? { name: outer.names.any("local"), type: parameter.type };
  const value = field
    ? undefined
    : fitting(outer, { ...parameter, quantity: quantityFor(random, parameter.type) }, 1);
  if (!field && (!value || !canBeEmptied(outer, elementOf(focus.type)))) return undefined;
  if (!field) outer.variables.push(focus);

  const site = { ...outer, focus, style: { ...outer.style, effects: 0 } };
  const call = callWith(site, routine, 0) ?? "0";
  const read =
    focus.type.fields?.[0]?.type === NAT
      ? `${focus.name}.${focus.type.fields[0].name}`
      : `total ${focus.name}`;
  const operands = site.emptied.has(focus.name) || random.chance(0.5) ? [read, call] : [call, read];
  return [
    ...(field ? [] : [`var ${focus.name} : ${declared(focus)} := ${value}`]),
    observe(site, operands),
  ];
}

function observe(site: Site, operands: readonly string[]): string {
  const { random } = site;
  const event = site.events.find(
    ({ parameters }) => parameters.length > 1 && parameters.every(({ type }) => type === NAT),
  );
  if (event && actsOnChain(site) && random.chance(0.6))
    return `emit ${event.name}(${event.parameters.map((_, index) => operands[index] ?? "1").join(", ")})`;
  return `only when ${operands.join(` ${random.pick(["=", "!=", "<", ">", ">=", "+ 1 >"])} `)}`;
}
