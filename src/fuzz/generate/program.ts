import type { Step } from "../../chain/scenario/scenario.ts";
import type { Random } from "../random.ts";
import { valueOf } from "./expressions.ts";
import { ADDRESS, NAT, collection, containerOf, declared } from "./model.ts";
import { NameSupply } from "./names.ts";
import {
  listed,
  plainParameters,
  privateTransaction,
  publicRoutine,
  seeder,
  siteFor,
  transformer,
  window,
} from "./routines.ts";
import type { Written } from "./routines.ts";
import { scenarioFor } from "./scenario.ts";
import type { Surroundings, Variable } from "./site.ts";
import { ending, indented, statements } from "./statements.ts";
import { inventTypes } from "./universe.ts";

export interface Sample {
  readonly text: string;
  readonly steps: readonly Step[];
}

/** Each is added to the programs that mention the name before it. */
const LIBRARY: readonly (readonly [name: string, text: string])[] = [
  ["same(", "transformer same[A is asset](x : A) -> y : A { x --> y }"],
  [
    "boxed(",
    `type Box[A is asset] is consumable asset { item : A }
transformer boxed[A is asset](x : A) -> box : Box[A] { new Box[A](x) --> box }
transformer unboxed[A is asset](box : Box[A]) -> x : A {
  box.item --> x
  box --> consume
}`,
  ],
];

const PEER = `interface Remote {
  transaction bump(by : nat) returns nat
  transaction callBack(to : address)
  view count() returns nat
}
contract Peer {
  count : nat
  on create(start : nat): count := start
  transaction bump(by : nat) returns nat:
    if by = 3 { revert("three") }
    by --> count
    return count
  transaction callBack(to : address): Main(to).ping()
  view count() returns nat := count
}`;

/** A program, which the checker will more often accept than not, and a scenario for it. */
export function generate(random: Random): Sample {
  const names = new NameSupply(random);
  const isScript = random.chance(0.15);
  const world: Surroundings = {
    ...inventTypes(random, names, isScript),
    random,
    names,
    routines: [],
    events: [],
    constants: [],
    hasPeer: !isScript && random.chance(0.15),
  };
  const transformers = random
    .times(0, 2, () => remember(world, transformer(world)))
    .flatMap(({ lines }) => lines);
  const { lines, steps } = isScript ? script(world) : contract(world);
  const text = [...transformers, ...lines].join("\n");
  const library = LIBRARY.filter(([name]) => text.includes(name)).map(([, text]) => text);
  return {
    text: `${[...world.declarations, ...library, ...(world.hasPeer ? [PEER] : []), text].join("\n")}\n`,
    steps,
  };
}

function remember(world: Surroundings, written: Written): Written {
  if (!written.routine.isPayable) world.routines.push(written.routine);
  return written;
}

function script(world: Surroundings): { lines: string[]; steps: Step[] } {
  const site = siteFor(world, "script", []);
  return { lines: [...statements(site, 3, 8), ...ending(site)], steps: [] };
}

function contract(world: Surroundings): { lines: string[]; steps: Step[] } {
  const { random, names, elements, keys } = world;
  const fields = elements.flatMap((element): Variable[] => {
    const types = random.times(1, 2, () => containerOf(random, element, keys));
    const sink = element.shape === "amount" ? element : collection("list", element);
    return [
      ...types,
      ...(random.chance(0.3) ? types.slice(0, 1) : []),
      ...(element.isConsumable ? [] : [sink]),
    ].map((type) => ({ name: names.any("field"), type, isField: true }));
  });
  const head = fields.map(({ name, type }) => `${name} : ${declared(type)}`);
  if (world.hasPeer) fields.push({ name: "peer", type: ADDRESS, isField: true, isFixed: true });
  if (random.chance(0.2)) {
    world.constants.push({ name: "LIMIT", type: NAT });
    head.push(`constant LIMIT : nat := ${random.pick(["2", "min(1, 2) + 1"])}`);
  }
  if (random.chance(0.5)) {
    const parameters = plainParameters(world, 3);
    world.events.push({ name: "Noted", role: "view", parameters });
    head.push(
      `event Noted(${parameters.map((parameter) => `${listed([parameter])}${random.chance(0.3) ? " indexed" : ""}`).join(", ")})`,
    );
  }
  const inner = random.times(0, 1, () => remember(world, privateTransaction(world, fields)));
  const entries = [
    ...random.times(0, 1, () => remember(world, publicRoutine(world, "view", fields))),
    ...random.times(1, 3, () => remember(world, publicRoutine(world, "transaction", fields))),
  ];
  const seeders = random.times(1, 3, () => seeder(world, fields));
  const windows = fields.filter(() => random.chance(0.5)).map((field) => window(world, field));
  const body = [
    ...head,
    ...onCreate(world, fields),
    ...[...inner, ...entries, ...seeders, ...windows].flatMap(({ lines }) => lines),
  ];
  const routinesOf = (written: readonly Written[]): Written["routine"][] =>
    written.map(({ routine }) => routine);
  return {
    lines: ["contract Main {", ...indented(body), "}"],
    steps: scenarioFor(
      random,
      world.hasPeer,
      routinesOf(seeders),
      routinesOf(entries),
      routinesOf(windows),
    ),
  };
}

function onCreate(world: Surroundings, fields: readonly Variable[]): string[] {
  if (world.hasPeer)
    return [
      "peer : address",
      "on create(other : address): peer := other",
      `view ping() returns nat := ${valueOf(siteFor(world, "view", []), NAT, 0)}`,
    ];
  if (world.random.chance(0.85)) return [];
  const site = siteFor(world, "constructor", fields);
  for (const { name, type } of fields)
    if (type.isAsset && type.shape === "slot") site.emptied.add(name);
  return ["on create() {", ...indented([...statements(site, 1, 1), ...ending(site)]), "}"];
}
