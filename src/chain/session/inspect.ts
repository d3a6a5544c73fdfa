import { concat, pad } from "viem";
import {
  describeFields,
  type FieldState,
  type HeldToken,
  type PlaceState,
  type TokenBalance,
} from "../../psamathe/report/state.ts";
import { firstWord } from "../../psamathe/report/token-answer.ts";
import { selectorOfText } from "../../psamathe/target/selectors.ts";
import { TOKEN_FUNCTIONS } from "../../psamathe/target/token-standards.ts";
import { type AbiEntry, functionsOf, isView } from "../values/abi.ts";
import { ALICE, nameOf } from "../values/addresses.ts";
import { printValue } from "../values/print-value.ts";
import { RAW_MESSAGE, type Engine, type World } from "./engine.ts";
import { addressBook, contractAt } from "./names.ts";
import { asOneValue } from "./run-step.ts";
import type { ContractState, Deployment } from "./types.ts";

/** Plenty for a getter. A view that needs more is left out. */
const VIEW_GAS = 300_000;
const DEFAULT_VALUE = /^(0|false|""|\[\]|0x0*)$/;

export async function inspectContracts<State>(
  engine: Engine<State>,
  world: World<State>,
): Promise<ContractState[]> {
  const book = addressBook(world.deployments);
  const states: ContractState[] = [];
  for (const deployment of world.deployments) {
    const { name } = deployment;
    const fields = await engine.fieldsOf(world, deployment);
    const tokens = await askTokens(engine, world, deployment, fields?.tokens ?? []);
    states.push(
      fields
        ? {
            name,
            shows: fields.isPartial ? "someFields" : "fields",
            ...describeFields(fields.values, tokens, (address) => nameOf(address, book)),
          }
        : { name, shows: "views", fields: await readViews(engine, world, deployment), assets: [] },
    );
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
  const question = { from: ALICE, value: 0n, gas: VIEW_GAS, entry: RAW_MESSAGE, args: [], data };
  const balances: TokenBalance[] = [];
  for (const token of tokens) {
    const to = `0x${token.address.slice(2).toLowerCase()}` as const;
    const [answer] = (await engine.execute(world, { ...question, kind: "send", to })).returned;
    balances.push({
      ...token,
      balance: typeof answer === "string" ? firstWord(answer) : undefined,
    });
  }
  return balances;
}

/** Solidity's storage has no names at run time, so its views are asked: of nothing, or of each known address. */
async function readViews<State>(
  engine: Engine<State>,
  world: World<State>,
  target: Deployment,
): Promise<FieldState[]> {
  const contract = contractAt(target.address, world.deployments, engine.contracts);
  if (!contract) return [];
  const book = addressBook(world.deployments);
  const ask = async (
    entry: AbiEntry,
    place: string,
    args: readonly string[],
  ): Promise<PlaceState[]> => {
    const call = {
      kind: "call",
      from: ALICE,
      value: 0n,
      gas: VIEW_GAS,
      target,
      contract,
      entry,
      args,
    } as const;
    const returned = asOneValue((await engine.execute(world, call)).returned, entry);
    const contents = returned && printValue(returned.value, returned.type, book);
    return contents === undefined
      ? []
      : [{ place, contents, isEmpty: DEFAULT_VALUE.test(contents) }];
  };
  const fields: FieldState[] = [];
  for (const entry of functionsOf(contract.abi).filter(isView)) {
    const { name = "", inputs = [], outputs = [] } = entry;
    const parameters = inputs.map(({ type }) => type).join();
    if (parameters !== "" && parameters !== "address") continue;
    const places = parameters ? [] : await ask(entry, `${name}()`, []);
    for (const known of parameters ? book : []) {
      const answers = await ask(entry, `${name}(${known.name})`, [known.address]);
      places.push(...answers.filter(({ isEmpty }) => !isEmpty));
    }
    fields.push({
      name: `${name}(${parameters})`,
      type: outputs.map(({ type }) => type).join(", "),
      places,
    });
  }
  return fields;
}
