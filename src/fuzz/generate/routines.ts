import { fitting } from "./expressions.ts";
import { flow } from "./flows.ts";
import {
  ADDRESS,
  ETHER,
  NAT,
  SCALARS,
  collection,
  containerOf,
  crossesAbi,
  declared,
  demoted,
  elementOf,
  isCollection,
  quantityFor,
} from "./model.ts";
import type { Field, Model } from "./model.ts";
import { race } from "./races.ts";
import type { Role, Routine, Site, Surroundings, Variable } from "./site.ts";
import { ending, indented, opening, statements } from "./statements.ts";
import { qualified } from "./style.ts";

/** A routine that a scenario can call. */
export interface Entry extends Routine {
  readonly isPayable?: boolean;
}

export interface Written {
  readonly routine: Entry;
  readonly lines: readonly string[];
}

export function siteFor(
  world: Surroundings,
  role: Role,
  variables: readonly Variable[],
  result?: Model,
): Site {
  return {
    ...world,
    role,
    result,
    variables: [...variables],
    emptied: new Set(),
    filled: new Set(),
    facts: { usesTry: false },
    depth: 0,
  };
}

export function listed(parameters: readonly Field[]): string {
  return parameters.map((each) => `${each.name} : ${declared(each)}`).join(", ");
}

function plainType({ random, elements }: Surroundings): Model {
  const type = random.pick([
    NAT,
    NAT,
    ADDRESS,
    random.pick(SCALARS),
    ...elements.map(demoted).filter(crossesAbi),
  ]);
  return random.chance(0.15) ? collection("list", type) : type;
}

export function plainParameters(world: Surroundings, most: number): Field[] {
  return world.random.times(0, most, () =>
    qualified(world, { name: world.names.any("arg"), type: plainType(world) }),
  );
}

export function written(
  site: Site,
  head: string,
  routine: Entry,
  lines: readonly string[],
): Written {
  return {
    routine: { ...routine, usesTry: site.facts.usesTry },
    lines: [`${head} {`, ...indented(lines), "}"],
  };
}

/** With `opened`, it takes a value of that type apart, and gives a number. */
export function transformer(world: Surroundings, opened?: Model): Written {
  const { random, names } = world;
  const element = opened ?? random.pick(world.elements);
  const acts = opened !== undefined || random.chance(0.8);
  const reference = (name: string, type: Model): Variable => ({
    name,
    type,
    isKept: true,
    isFixed: !acts,
    quantity: random.chance(world.style.quantities / 3) ? quantityFor(random, type) : undefined,
  });
  const parameters: Variable[] = [
    ...(!opened && random.chance(0.25 + world.style.effects / 2) && !isCollection(element)
      ? [reference("this", element)]
      : []),
    ...random
      .times(0, opened ? Number(!opened.isConsumable) : 2, () =>
        containerOf(random, element, world.keys),
      )
      .filter(isCollection)
      .map((type) => reference(names.any("ref"), type)),
    ...((opened || random.chance(0.6)) && (acts || !element.isAsset) && !isCollection(element)
      ? [qualified(world, { name: names.any("arg"), type: element })]
      : []),
    { name: names.any("arg"), type: NAT },
  ];
  const type =
    !acts || opened || random.chance(world.style.effects * 1.3)
      ? NAT
      : isCollection(element) || (element.shape === "slot" && random.chance(0.7))
        ? collection("list", element)
        : element;
  const result = qualified(world, { name: names.any("out"), type, isKept: true, isResult: true });
  const name = names.plain("change");
  const site = siteFor(
    { ...world, hasPeer: false, system: undefined, constants: [] },
    "transformer",
    [...parameters, result],
  );
  if (type.isAsset && type.shape === "slot") site.emptied.add(result.name);
  const lines = acts
    ? [
        ...opening(site),
        ...(type === NAT ? takingApart(site, parameters, result) : []),
        ...statements(site, opened ? 0 : 1, opened ? 1 : 3),
        ...ending(site),
      ]
    : [`${result.name} := ${fitting({ ...site, onlyReads: true }, result, 2)}`];
  return written(
    site,
    `transformer ${name}(${listed(parameters)}) -> ${listed([result])}`,
    { name, role: "transformer", parameters, result: type, acts },
    lines,
  );
}

/** Makes the result depend on a change to a parameter, which a caller may have read too early or too late. */
function takingApart(site: Site, parameters: readonly Variable[], result: Variable): string[] {
  return parameters.slice(0, -1).flatMap(({ name, type, quantity }) => {
    const [first] = type.isImmutable ? [] : (type.fields ?? []);
    const [place, part] = first ? [`${name}.${first.name}`, first] : [name, { type, quantity }];
    const holdsNumbers =
      !part.type.isAsset && !part.quantity && elementOf(part.type).reads === "number";
    return holdsNumbers && site.random.chance(0.8) ? [`${place} --> ${result.name}`] : [];
  });
}

export function privateTransaction(world: Surroundings, fields: readonly Variable[]): Written {
  const { random, names } = world;
  const parameters = [
    ...plainParameters(world, 1),
    { name: names.any("arg"), type: random.pick(world.elements) },
  ];
  const type = random.chance(world.style.effects)
    ? NAT
    : random.chance(0.4)
      ? random.pick(world.elements)
      : undefined;
  const result =
    type && qualified(world, { name: names.any("out"), type, isKept: true, isResult: true });
  const name = names.any("inner");
  const site = siteFor(world, "transaction", [
    ...fields,
    ...parameters,
    ...(result ? [result] : []),
  ]);
  if (result?.type.isAsset && result.type.shape === "slot") site.emptied.add(result.name);
  const head = `private transaction ${name}(${listed(parameters)})${result ? ` returns ${listed([result])}` : ""}`;
  return written(site, head, { name, role: "transaction", parameters, result: result?.type }, [
    ...opening(site),
    ...statements(site, 1, 2),
    ...ending(site),
  ]);
}

export function publicRoutine(
  world: Surroundings,
  role: "transaction" | "view",
  fields: readonly Variable[],
): Written {
  const { random } = world;
  const parameters = plainParameters(world, 3);
  const result = role === "view" || random.chance(0.4) ? plainType(world) : undefined;
  const isPayable = role === "transaction" && world.elements.includes(ETHER) && random.chance(0.5);
  const name = world.names.plain(role === "view" ? "look" : "act");
  const site = siteFor(
    world,
    role,
    [...fields, ...parameters, ...(isPayable ? [{ name: "msg.value", type: ETHER }] : [])],
    result,
  );
  const lines = [
    ...opening(site),
    ...(role === "view" ? statements(site, 0, 1) : statements(site, 1, 3)),
    ...ending(site),
  ];
  return written(
    site,
    `${role === "view" && world.system && random.chance(0.2) ? "reentrant " : ""}${role} ${name}(${listed(parameters)})${result ? ` returns ${result.text}` : ""}`,
    { name, role, parameters, result, isPayable },
    lines,
  );
}

/** Gives the fields something to hold, or has operands race. Each is a transaction of its own, since any may fail. */
export function seeder(world: Surroundings, fields: readonly Variable[]): Written {
  const name = world.names.plain("seed");
  const parameters = [{ name: world.names.any("arg"), type: NAT }];
  const site = siteFor(world, "transaction", [...fields, ...parameters]);
  return written(
    site,
    `transaction ${name}(${listed(parameters)})`,
    { name, role: "transaction", parameters },
    [
      ...((world.random.chance(world.style.effects) ? race(site) : undefined) ?? [
        flow(site, true) ?? "pass",
      ]),
      ...ending(site),
    ],
  );
}

/** Shows a field to the scenario. */
export function getter(world: Surroundings, { name: field, type }: Variable): Written {
  const name = world.names.plain("show");
  const [result, value] = crossesAbi(type) ? [demoted(type), field] : [NAT, `total ${field}`];
  return {
    routine: { name, role: "view", parameters: [], result },
    lines: [`view ${name}() returns ${result.text} := ${value}`],
  };
}
