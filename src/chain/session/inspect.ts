import { concat, pad } from "viem";
import {
  describeFields,
  type HeldToken,
  type PlaceState,
  type TokenBalance,
} from "../../psamathe/report/state.ts";
import { firstWord } from "../../psamathe/report/token-answer.ts";
import { selectorOfText } from "../../psamathe/target/selectors.ts";
import { TOKEN_FUNCTIONS } from "../../psamathe/target/token-standards.ts";
import { decodeValues, selectorOf, withArguments } from "../trace/abi-coding.ts";
import { functionsOf, isView } from "../values/abi.ts";
import { ACCOUNTS, nameOf } from "../values/addresses.ts";
import { printValue } from "../values/print-value.ts";
import { asOneValue } from "../values/returned.ts";
import type { Engine, World } from "./engine.ts";
import { addressBook, contractAt } from "./names.ts";
import type { ContractState, Deployment } from "./types.ts";

/** Plenty for a getter. A view that needs more is left out. */
export const VIEW_GAS = 300_000;
const MOST_VIEWS = 200;

export async function inspectContracts<State>(
  engine: Engine<State>,
  world: World<State>,
): Promise<ContractState[]> {
  const book = addressBook(world);
  const states: ContractState[] = [];
  for (const deployment of world.deployments) {
    const { name } = deployment;
    const fields = await engine.fieldsOf(world, deployment);
    const variables = fields ? undefined : await engine.variablesOf?.(world, deployment);
    if (variables) states.push({ name, ...variables, assets: [] });
    if (!fields) continue;
    const tokens = await askTokens(engine, world, deployment, fields.tokens);
    states.push({
      name,
      shows: fields.isPartial ? "someFields" : "fields",
      ...describeFields(fields.values, tokens, (address) => nameOf(address, book)),
      ...(fields.isDoubtful && { isDoubtful: true }),
    });
  }
  return states;
}

/** A token may be any contract, so it is asked by the standard's selector, not through an ABI. */
async function askTokens<State>(
  engine: Engine<State>,
  world: World<State>,
  holder: Deployment,
  tokens: readonly HeldToken[],
): Promise<TokenBalance[]> {
  const data = concat([selectorOfText(TOKEN_FUNCTIONS.balanceOf), pad(holder.address)]);
  const balances: TokenBalance[] = [];
  for (const token of tokens) {
    const answer = await engine.ask(
      world,
      `0x${token.address.slice(2).toLowerCase()}`,
      data,
      VIEW_GAS,
    );
    balances.push({ ...token, balance: answer && firstWord(answer) });
  }
  return balances;
}

/** A wait changes no storage, so only views can show what it did. */
export async function readViews<State>(
  engine: Engine<State>,
  world: World<State>,
): Promise<PlaceState[]> {
  const book = addressBook(world);
  const abis = [...engine.contracts, ...engine.interfaces];
  const questions = [...world.deployments, ...world.attachments].flatMap((target) =>
    functionsOf(contractAt(target.address, [target], abis)?.abi ?? [])
      .filter(isView)
      .flatMap((entry) => {
        const parameters = (entry.inputs ?? []).map(({ type }) => type).join();
        if (parameters === "") return [{ target, entry, of: ACCOUNTS.slice(0, 0) }];
        return parameters === "address"
          ? ACCOUNTS.map((each) => ({ target, entry, of: [each] }))
          : [];
      }),
  );
  const views: PlaceState[] = [];
  for (const { target, entry, of } of questions
    .toSorted((a, b) => a.of.length - b.of.length)
    .slice(0, MOST_VIEWS)) {
    const data = withArguments(
      selectorOf(entry),
      entry,
      of.map(({ address }) => address),
    );
    const answer = await engine.ask(world, target.address, data, VIEW_GAS);
    const returned = answer && asOneValue(decodeValues(entry.outputs ?? [], answer) ?? [], entry);
    views.push({
      place: `${target.name}.${entry.name}(${of.map(({ name }) => name).join()})`,
      contents: returned ? printValue(returned.value, returned.type, book) : "fails",
      isEmpty: !returned,
    });
  }
  return views;
}
