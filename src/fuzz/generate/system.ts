// What a contract has beside its other members when it deals with tokens, a partner and its own twin.
import { Random } from "../../chain/search/random.ts";
import { exchange } from "./exchanges.ts";
import { drain, flowFrom } from "./flows.ts";
import { inspection } from "./inspection.ts";
import { tokensOf } from "./ledgers.ts";
import { elementOf, ETHER, NAT, token, type Model } from "./model.ts";
import { NameSupply } from "./names.ts";
import { INTERFACES } from "./outward-calls.ts";
import { listed, siteFor, written, type Written } from "./routines.ts";
import { nestedIn, type Site, type Surroundings, type System, type Variable } from "./site.ts";
import { ending, indented, opening, statements } from "./statements.ts";

/** The first contract that a scenario deploys, which is a token. */
const FIRST_DEPLOYMENT = "0x5fbdb2315678afecb367f032d93f642f64180aa3";

export function chooseSystem(random: Random, names: NameSupply, mayUseSolidity: boolean): System {
  const coin = (): Model => token(names.plain("T"), "erc20");
  return {
    coins: [coin(), ...random.times(0, Number(random.chance(0.6)), coin)],
    deed: random.chance(0.5) ? token(names.plain("T"), "erc721") : undefined,
    partners: mayUseSolidity && random.chance(0.35) ? "solidity" : "psamathe",
    hasTwin: random.chance(0.3),
  };
}

export interface SystemMembers {
  readonly lines: readonly string[];
  /** Each makes one exchange, since any may fail. */
  readonly errands: readonly Written[];
}

export function systemMembers(
  world: Surroundings,
  system: System,
  fields: readonly Variable[],
): SystemMembers {
  const { random } = world;
  const errands = random.times(3, 5, () => errand(world, system, fields));
  const isFixed = random.chance(0.1);
  const types = tokensOf(system).map(
    ({ text, shape }, index) =>
      `type ${text} is ${shape === "amount" ? "erc20" : "erc721"} at ${isFixed && index === 0 ? "FIRST" : `token${index}`}`,
  );
  const totals = tokensOf(system).map(({ text }) => `total ${text}`);
  const lines = [
    ...(isFixed ? [`constant FIRST : address := ${FIRST_DEPLOYMENT}`] : []),
    ...types,
    "partner : address",
    "twin : address",
    "badge : nonempty nat",
    ...onCreate(world, system, fields),
    ...(random.chance(0.55) ? onReceive(world, fields) : []),
    ...fixedMembers(system, fields),
    `view shut() returns list nat := [${random.chance(0.5) ? totals.join(", ") : "badge"}]`,
    ...(random.chance(0.4) ? [peek(world, fields)] : []),
    ...errands.flatMap(({ lines }) => lines),
  ];
  return { lines, errands };
}

function sinkOf(fields: readonly Variable[], element: Model): string {
  return fields.findLast(({ type }) => elementOf(type) === element)?.name ?? "";
}

/** What the scenario, the partners and the twin call. A `poke` always comes while the contract is locked. */
function fixedMembers(
  { coins: [coin], deed, hasTwin, partners }: System,
  fields: readonly Variable[],
): string[] {
  const [ether, coins] = [sinkOf(fields, ETHER), sinkOf(fields, coin)];
  return [
    "event Poked()",
    `transaction poke() { ${partners === "solidity" ? "try { emit Poked() } catch { pass }" : "emit Poked()"} }`,
    "transaction fund() {",
    `  msg.value --> ${ether}`,
    "}",
    "transaction accept(n : nat) {",
    `  ${coin.text}[msg.sender] --[ n ]-> ${coins}`,
    "}",
    ...(deed
      ? [
          `transaction acceptId(id : nat) { ${deed.text}[msg.sender] --[ id ]-> ${sinkOf(fields, deed)} }`,
        ]
      : []),
    ...(hasTwin
      ? [
          `transaction release(n : nat) { ${coins} --[ n ]-> ${coin.text}[msg.sender] }`,
          "transaction meet(other : address) { twin := other }",
        ]
      : []),
  ];
}

const PAYMENT: Variable = { name: "msg.value", type: ETHER };

function onCreate(world: Surroundings, system: System, fields: readonly Variable[]): string[] {
  const { random } = world;
  const site = siteFor(world, "constructor", [...fields, PAYMENT]);
  for (const { name, type } of fields)
    if (type.isAsset && type.shape === "slot") site.emptied.add(name);
  const parameters = [...tokensOf(system).map((_, index) => `token${index}`), "given"];
  const acting = (): string[] | undefined =>
    random.attempt<string[]>([
      [3, () => exchange(site, system)],
      [
        2,
        () => [
          flowFrom(site, { text: PAYMENT.name, selector: "1", element: ETHER }, true) ?? "pass",
        ],
      ],
      [1, () => statements(site, 1, 1)],
    ]);
  const lines = [
    "partner := given",
    "badge := 1",
    ...opening({ ...site, system: undefined }),
    ...((random.chance(0.3) ? acting() : undefined) ?? []),
    ...ending({ ...site, system: undefined, onlyReads: true }),
  ];
  return [
    `on create(${parameters.map((name) => `${name} : address`).join(", ")}) {`,
    ...indented(lines),
    "}",
  ];
}

function onReceive(world: Surroundings, fields: readonly Variable[]): string[] {
  const site = siteFor(world, "transaction", [...fields, PAYMENT]);
  const lines = [...statements(site, 0, Number(world.random.chance(0.5))), ...ending(site)];
  return ["on receive() {", ...indented(lines), "}"];
}

/** It looks at places that a transaction may be in the middle of. */
function peek(world: Surroundings, fields: readonly Variable[]): string {
  const site = siteFor(world, "view", fields);
  const seen = world.random.times(1, 3, () => world.random.pick(fields));
  return `reentrant view peek() returns nat := badge + ${seen.map(({ name, type }) => inspection(site, name, type)).join(" + ")}`;
}

function errand(world: Surroundings, system: System, fields: readonly Variable[]): Written {
  const { random, names } = world;
  const name = names.plain("act");
  const parameters = [{ name: names.any("arg"), type: NAT }];
  const isPayable = random.chance(0.2);
  const site = siteFor(world, "transaction", [
    ...fields,
    ...parameters,
    ...(isPayable ? [PAYMENT] : []),
  ]);
  const lines = random.attempt<string[]>([
    [30, () => exchange(site, system)],
    [3, () => tried(site, system)],
    // The new contract may look at a field that is out of order.
    [1, () => ["badge --> consume", "new Child(0) --> consume", "badge := 1"]],
    // Only on the EVM is a `try` block a function.
    [
      system.partners === "solidity" ? 3 : 0,
      () => [`Inside(this.address)._tryInPoke() yields ether --> ${sinkOf(fields, ETHER)}`],
    ],
  ]);
  return written(
    site,
    `transaction ${name}(${listed(parameters)})`,
    { name, role: "transaction", parameters, isPayable },
    [...(lines ?? []), ...ending(site)],
  );
}

function tried(outer: Site, system: System): string[] | undefined {
  const site = nestedIn(outer);
  const lines = exchange(site, system);
  const drained = site.variables.slice(outer.variables.length).flatMap((each) => drain(site, each));
  return lines && ["try {", ...indented([...lines, ...drained]), "} catch {", "  badge := 2", "}"];
}

/** What stands before the contract, whose text is `main`. */
export function systemDeclarations(main: string): string[] {
  const looks = main.includes("view peek(")
    ? "if isContract(msg.sender) { emit Saw(Main(msg.sender).peek()) }"
    : "pass";
  const child = `contract Child {
  event Saw(what : nat)
  kept : ether
  on create(n : nat) {
    ${looks}
    if n = 2 { msg.value --[ 1 ]-> msg.sender.balance }
    msg.value --> kept
  }
}`;
  return [
    INTERFACES,
    ...(main.includes("Inside(") ? ["interface Inside { transaction _tryInPoke() }"] : []),
    ...(main.includes("new Child") ? [child] : []),
  ];
}
