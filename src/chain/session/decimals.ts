// A token's `decimals`, so that its amounts can be shown as people write them.
import { firstWord } from "../../psamathe/report/token-answer.ts";
import { selectorOf } from "../trace/abi-coding.ts";
import type { AbiEntry } from "../values/abi.ts";
import { resolveAddress } from "../values/parse-value.ts";
import type { Engine, World } from "./engine.ts";
import { VIEW_GAS } from "./inspect.ts";
import { addressBook, contractAt } from "./names.ts";
import type { Outcome } from "./types.ts";

/** By the token's name. Each is asked once, when it first moves. */
export type KnownDecimals = ReadonlyMap<string, number | undefined>;

const DECIMALS: AbiEntry = { type: "function", name: "decimals" };
/** No number of 256 bits has more digits. */
const MOST_DECIMALS = 77n;

export async function withDecimals<State, Report extends Outcome>(
  outcome: Report,
  engine: Engine<State>,
  world: World<State>,
  known: KnownDecimals,
): Promise<{ outcome: Report; decimals: KnownDecimals }> {
  const tokens = new Set(
    [...outcome.flows, ...outcome.transfers].flatMap(({ token }) => token ?? []),
  );
  if (tokens.size === 0) return { outcome, decimals: known };
  const decimals = new Map(known);
  for (const token of tokens) {
    const address = resolveAddress(token, addressBook(world));
    if (decimals.has(token) || !address.ok) continue;
    const abi = contractAt(address.value, world.deployments, engine.contracts)?.abi;
    const mayAnswer =
      abi?.some(({ type, name }) => type === "fallback" || name === DECIMALS.name) ?? true;
    const answer = mayAnswer
      ? await engine.ask(world, address.value, selectorOf(DECIMALS), VIEW_GAS)
      : undefined;
    const number = answer && firstWord(answer);
    decimals.set(token, number && number <= MOST_DECIMALS ? Number(number) : undefined);
  }
  const scaled = <Moved extends { readonly token?: string }>(moved: Moved): Moved => {
    const count = decimals.get(moved.token ?? "");
    return count === undefined ? moved : { ...moved, decimals: count };
  };
  const { flows, transfers } = outcome;
  return {
    outcome: { ...outcome, flows: flows.map(scaled), transfers: transfers.map(scaled) },
    decimals,
  };
}
