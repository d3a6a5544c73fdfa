import type { Step } from "../../chain/scenario/scenario.ts";
import type { PartnerLanguage } from "../partners/partners.ts";
import type { Random } from "../../chain/search/random.ts";
import { valueOf } from "./expressions.ts";
import { invariants } from "./invariants.ts";
import { tokensOf } from "./ledgers.ts";
import { ADDRESS, CASES, collection, containerOf, ENUM, ETHER, NAT, needsValue } from "./model.ts";
import type { Field, Model } from "./model.ts";
import { NameSupply } from "./names.ts";
import { peerDeclarations } from "./peer.ts";
import { COUNTER } from "./races.ts";
import {
  getter,
  listed,
  plainParameters,
  privateTransaction,
  publicRoutine,
  seeder,
  siteFor,
  transformer,
} from "./routines.ts";
import type { Written } from "./routines.ts";
import { scenarioFor } from "./scenario.ts";
import type { Surroundings, Variable } from "./site.ts";
import { ending, indented, opening, statements } from "./statements.ts";
import { chooseStyle, qualified } from "./style.ts";
import { systemScenario } from "./system-scenario.ts";
import { chooseSystem, systemDeclarations, systemMembers } from "./system.ts";
import { inventTypes } from "./universe.ts";

/** All that stands before this line is the file that it names. */
export const IMPORT = { line: 'import "types.flow"', file: "types.flow" };

export interface Sample {
  readonly text: string;
  readonly steps: readonly Step[];
  /** Present if the steps deploy partners. */
  readonly partners?: PartnerLanguage;
  /** Members that can stand before the text's last brace. */
  readonly invariants?: readonly string[];
}

/** Each is added to the programs that mention the name before it. */
const LIBRARY: readonly (readonly [name: string, text: string])[] = [
  ["same(", "transformer same[A is asset](x : A) -> y : A { x --> y }"],
  ["beside(", "transformer beside[A is asset](n : nat, x : A) -> y : A { x --> y }"],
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

/** A program, which the checker will more often accept than not, and a scenario for it. */
export function generate(random: Random, mayUseSolidity = false): Sample {
  const names = new NameSupply(random);
  const isScript = random.chance(0.15);
  const style = chooseStyle(random, isScript);
  const system = style.isSystem ? chooseSystem(random, names, mayUseSolidity) : undefined;
  const world: Surroundings = {
    ...inventTypes(random, names, style, isScript, system ? [ETHER, ...tokensOf(system)] : []),
    system,
    style,
    random,
    names,
    routines: [],
    events: [],
    constants: [],
    hasPeer: style.hasPeer,
  };
  const opened = world.elements.find(
    ({ isAsset, fields }) => style.effects && isAsset && fields?.[0]?.type === NAT,
  );
  const transformers = random
    .times(style.effects ? 1 : 0, system ? 1 : 2, (index) =>
      remember(world, transformer(world, index === 0 ? opened : undefined)),
    )
    .flatMap(({ lines }) => lines);
  const { lines, steps, fields } = isScript ? script(world) : contract(world);
  // Whatever may mention a token type stands inside its contract.
  const inside = indented([...world.declarations, ...transformers]);
  const text = (system ? lines.toSpliced(1, 0, ...inside) : [...transformers, ...lines]).join("\n");
  const library = LIBRARY.filter(([name]) => text.includes(name)).map(([, text]) => text);
  const peer = world.hasPeer
    ? [peerDeclarations(random, text)]
    : system
      ? systemDeclarations(text)
      : [];
  const enumeration = `enum ${ENUM.text} { ${CASES.join(", ")} }`;
  const hasEnum = [...world.declarations, text].some((each) => each.includes(ENUM.text));
  const shared = [
    ...(hasEnum ? [enumeration] : []),
    ...(system ? [] : world.declarations),
    ...library,
  ];
  const cut = random.chance(0.15) ? [IMPORT.line] : [];
  // An imported file cannot name a contract of its importer.
  const parts = peer.some((each) => each.includes("Main"))
    ? [...shared, ...cut, ...peer]
    : [...shared, ...peer, ...cut];
  return {
    text: `${[...parts, text].join("\n")}\n`,
    steps,
    partners: system?.partners,
    invariants: fields && invariants(world, fields, text.length),
  };
}

interface Main {
  readonly lines: string[];
  readonly steps: Step[];
  /** Absent for a script. */
  readonly fields?: readonly Variable[];
}

function remember(world: Surroundings, written: Written): Written {
  if (!written.routine.isPayable) world.routines.push(written.routine);
  return written;
}

function script(world: Surroundings): Main {
  const site = siteFor(world, "script", []);
  return { lines: [...opening(site), ...statements(site, 3, 8), ...ending(site)], steps: [] };
}

function contract(world: Surroundings): Main {
  const { random, names, elements, keys, system } = world;
  const fields = elements.flatMap((element): Variable[] => {
    const types = random.times(system ? 0 : 1, system ? 1 : 2, () =>
      containerOf(random, element, keys),
    );
    const sink = element.shape === "amount" ? element : collection("list", element);
    const field = (type: Model): Variable => ({ name: names.any("field"), type, isField: true });
    return [
      ...[...types, ...(random.chance(0.3) ? types.slice(0, 1) : [])].map((type) =>
        random.chance(0.5) ? qualified(world, field(type)) : field(type),
      ),
      ...(element.isConsumable && types.length > 0 ? [] : [field(sink)]),
    ];
  });
  const head = fields.map((field) => listed([field]));
  if (world.hasPeer) fields.push({ name: "peer", type: ADDRESS, isField: true, isFixed: true });
  if (random.chance(0.2)) {
    world.constants.push({ name: "LIMIT", type: NAT });
    head.push(`constant LIMIT : nat := ${random.pick(["2", "min(1, 2) + 1"])}`);
  }
  if (random.chance(0.5 + world.style.effects)) {
    const numbers = (): Field[] =>
      random.times(2, 3, () => ({ name: names.any("arg"), type: NAT }));
    const parameters = random.chance(world.style.effects * 1.5)
      ? numbers()
      : plainParameters(world, 3);
    const name = names.plain("Noted");
    world.events.push({ name, role: "view", parameters });
    head.push(
      `event ${name}(${parameters.map((parameter) => `${listed([parameter])}${random.chance(0.7) ? " indexed" : ""}`).join(", ")})`,
    );
  }
  const inner = random.times(0, 1, () => remember(world, privateTransaction(world, fields)));
  const entries = [
    ...random.times(0, 1, () => remember(world, publicRoutine(world, "view", fields))),
    ...random.times(1, system ? 1 : 2, () =>
      remember(world, publicRoutine(world, "transaction", fields)),
    ),
  ];
  const seeders = random.times(1, system ? 1 : 2, () => seeder(world, fields));
  const getters = fields
    .filter(() => random.chance(system ? 0.15 : 0.5))
    .map((field) => getter(world, field));
  const members = system && systemMembers(world, system, fields);
  const body = [
    ...head,
    ...(members?.lines ?? onCreate(world, fields)),
    ...[...inner, ...entries, ...seeders, ...getters].flatMap(({ lines }) => lines),
  ];
  if (body.some((line) => line.includes(COUNTER.call))) body.push(...COUNTER.members);
  const routinesOf = (written: readonly Written[]): Written["routine"][] =>
    written.map(({ routine }) => routine);
  return {
    fields,
    lines: ["contract Main {", ...indented(body), "}"],
    steps: members
      ? systemScenario(
          random,
          system,
          members.errands,
          routinesOf([...seeders, ...entries]),
          routinesOf(getters),
        )
      : scenarioFor(
          random,
          world.hasPeer,
          routinesOf(seeders),
          routinesOf(entries),
          routinesOf(getters),
        ),
  };
}

function onCreate(world: Surroundings, fields: readonly Variable[]): string[] {
  const { random, hasPeer } = world;
  const acts = random.chance(hasPeer ? 0.4 : 0.15);
  if (!hasPeer && !acts && !fields.some(needsValue)) return [];
  const site = siteFor(world, "constructor", fields);
  for (const { name, type } of fields)
    if (type.isAsset && type.shape === "slot") site.emptied.add(name);
  const lines = [
    ...opening({ ...site, hasPeer: false }),
    ...(acts ? statements(site, 1, 1) : []),
    ...ending(site),
  ];
  if (!hasPeer) return ["on create() {", ...indented(lines), "}"];
  return [
    "peer : address",
    "on create(other : address) {",
    ...indented(["peer := other", ...lines]),
    "}",
    `view ping() returns nat := ${valueOf(siteFor(world, "view", []), NAT, 0)}`,
  ];
}
