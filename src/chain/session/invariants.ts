import type { Hex } from "viem";
import { listed } from "../../text/words.ts";
import { ACCOUNTS, nameOf } from "../values/addresses.ts";
import type { Engine, Verdict, World } from "./engine.ts";
import { addressBook, contractAt } from "./names.ts";
import type { BrokenInvariant } from "./types.ts";

type Candidates = readonly (readonly Hex[])[];

interface Breach {
  readonly args: readonly Hex[];
  readonly verdict: Verdict;
}

/** What a parameter of an invariant stands for. */
export function everyAddress({ deployments }: Pick<World<unknown>, "deployments">): Hex[] {
  return [...ACCOUNTS, ...deployments].map(({ address }) => address);
}

/** Those of all deployments, each with the first addresses for which it does not hold. */
export async function brokenInvariants<State>(
  engine: Engine<State>,
  world: World<State>,
): Promise<BrokenInvariant[]> {
  const broken: BrokenInvariant[] = [];
  for (const deployment of world.deployments) {
    const { heads } = contractAt(deployment.address, [deployment], engine.contracts) ?? {};
    for (const [index, { name: own, parameters, at }] of heads?.invariants.entries() ?? []) {
      const breach = await firstBreach(
        parameters.map(() => everyAddress(world)),
        (candidates) => engine.testInvariant(world, deployment, index, candidates),
      );
      if (!breach) continue;
      const name = `${deployment.name}.${own}`;
      const bound = breach.args.map(
        (address, position) => `${parameters[position]} = ${nameOf(address, addressBook(world))}`,
      );
      const subject = `The invariant ${name} is broken${bound.length > 0 ? ` for ${listed(bound, "and")}` : ""}`;
      const message = breach.verdict
        ? `${subject}, since it fails. ${breach.verdict}`
        : `${subject}.`;
      broken.push({ name, message, at });
    }
  }
  return broken;
}

/** A test costs about as much for many addresses as for one, so the lists are halved only after a breach. */
async function firstBreach(
  candidates: Candidates,
  test: (candidates: Candidates) => Promise<Verdict>,
): Promise<Breach | undefined> {
  const verdict = await test(candidates);
  if (verdict === true) return undefined;
  const position = candidates.findIndex(({ length }) => length > 1);
  const list = candidates[position];
  if (!list) return { args: candidates.flat(), verdict };
  const middle = list.length >> 1;
  return (
    (await firstBreach(candidates.with(position, list.slice(0, middle)), test)) ??
    firstBreach(candidates.with(position, list.slice(middle)), test)
  );
}
