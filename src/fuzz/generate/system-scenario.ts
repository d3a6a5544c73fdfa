import type { Step } from "../../chain/scenario/scenario.ts";
import type { PartnerLanguage } from "../partners/partners.ts";
import { Random } from "../../chain/search/random.ts";
import { tokensOf } from "./ledgers.ts";
import type { Entry, Written } from "./routines.ts";
import { callOn } from "./scenario.ts";
import type { System } from "./site.ts";

/** The contract that plays each part, and how many modes of behaviour it has. Mode 0 is honest. */
const CAST: Record<
  PartnerLanguage,
  Record<"coin" | "deed" | "partner", readonly [name: string, modes: number]>
> = {
  psamathe: { coin: ["Coin", 10], deed: ["Deeds", 4], partner: ["Taker", 5] },
  solidity: { coin: ["HostileCoin", 13], deed: ["HostileDeeds", 5], partner: ["HostileTaker", 8] },
};

/** Sets the system up, fills its places, and then makes the calls while its partners change their ways. */
export function systemScenario(
  random: Random,
  system: System,
  errands: readonly Written[],
  others: readonly Entry[],
  getters: readonly Entry[],
): Step[] {
  const cast = CAST[system.partners];
  const tokens = tokensOf(system).map(({ shape, text }, index) => ({
    name: `token${index}`,
    word: text,
    part: shape === "amount" ? cast.coin : cast.deed,
  }));
  const parties = [...tokens, { name: "partner", word: "partner", part: cast.partner }];
  const args = parties.map(({ name }) => name);
  const contracts = system.hasTwin ? ["main", "twin"] : ["main"];
  const misbehaving = (step: Step): Step[] => {
    // Mostly it is one that the step deals with.
    const text =
      errands
        .find(({ routine }) => "call" in step && step.call.endsWith(`.${routine.name}`))
        ?.lines.join() ?? "";
    const involved = parties.filter(({ word }) => text.includes(word));
    const {
      name,
      part: [, modes],
    } = random.any(involved) ?? random.pick(parties);
    const behave = (mode: number): Step => ({ call: `${name}.behave`, args: [`${mode}`] });
    return [behave(random.between(1, modes - 1)), step, ...(random.chance(0.8) ? [behave(0)] : [])];
  };
  const someStep = (): Step => {
    const target = random.chance(0.85) ? "main" : random.pick(contracts);
    if (random.chance(0.08)) return { send: target, value: random.pick(["0", "1", "2"]) };
    if (random.chance(0.12))
      return {
        call: `${target}.${system.deed && random.chance(0.6) ? "acceptId" : "accept"}`,
        args: [`${random.between(0, 4)}`],
      };
    const step = callOn(
      random,
      target,
      random.chance(0.75) ? random.pick(errands).routine : random.pick(others),
    );
    return random.chance(0.8) ? { ...step, from: "alice" } : step;
  };
  const mistaken = random.pick([
    args.with(0, "bob"),
    args.with(-2, "token0"),
    // Where the last token is an ERC-721, it is given for an ERC-20.
    args.with(0, `token${tokens.length - 1}`),
  ]);
  return [
    ...tokens.map(({ name, part }): Step =>
      part === cast.deed
        ? { deploy: part[0], as: name }
        : {
            deploy: system.partners === "psamathe" && random.chance(0.2) ? "Silent" : part[0],
            as: name,
            args: [["alice", "bob"]],
            value: "20",
          },
    ),
    { deploy: cast.partner[0], as: "partner", args: ["token0"], value: "30" },
    ...(random.chance(0.15) ? [{ deploy: "Main", as: "mistake", args: mistaken }] : []),
    ...(random.chance(0.15) ? misbehaving({ deploy: "Main", as: "early", args, value: "2" }) : []),
    ...contracts.flatMap((name): Step[] => [
      { deploy: "Main", as: name, args, value: "8" },
      { call: `${name}.accept`, args: ["9"] },
    ]),
    ...(system.hasTwin
      ? [
          { call: "main.meet", args: ["twin"] },
          { call: "twin.meet", args: ["main"] },
        ]
      : []),
    ...(system.deed
      ? ["1", "2", "3"]
          .slice(random.between(0, 1))
          .map((id) => ({ call: "main.acceptId", args: [id] }))
      : []),
    ...random
      .times(7, 10, someStep)
      .flatMap((step) => (random.chance(0.35) ? misbehaving(step) : [step])),
    ...getters.map((getter) => callOn(random, "main", getter)),
    { call: "main.shut" },
  ];
}
