// The events by which ERC-20, ERC-721 and ERC-1155 tokens say that they have moved.
import type { Hex } from "viem";
import { functionsOf, type Abi, type AbiEntry, type AbiValue } from "../values/abi.ts";
import { isList } from "../values/value.ts";
import { decodeValues, topicOf } from "./abi-coding.ts";
import type { Log } from "./frame.ts";

export interface TokenMove {
  readonly from: Hex;
  readonly to: Hex;
  readonly amount?: bigint;
  readonly id?: bigint;
}

function event(name: string, ...types: readonly string[]): AbiEntry {
  return { type: "event", name, inputs: types.map((type) => ({ type })) };
}

const TRANSFER = event("Transfer", "address", "address", "uint256");
const SINGLE = event("TransferSingle", "address", "address", "address", "uint256", "uint256");
const BATCH = event("TransferBatch", "address", "address", "address", "uint256[]", "uint256[]");

export const TOKEN_EVENT_NAMES = [TRANSFER, SINGLE, BATCH].map(({ name }) => name);

/** `abi` is that of the contract that logged it. */
export function tokenMovesIn({ topics: [topic, ...indexed], data }: Log, abi: Abi): TokenMove[] {
  if (topic === topicOf(TRANSFER)) {
    const words: Hex = `0x${[...indexed, data].map((part) => part.slice("0x".length)).join("")}`;
    const [from, to, number] = decodeValues(TRANSFER.inputs ?? [], words) ?? [];
    if (typeof number !== "bigint") return [];
    if (indexed.length === 3) return [{ ...between(from, to), id: number }];
    const isErc20 = indexed.length === 2 || (indexed.length === 0 && isPlainlyFungible(abi));
    return isErc20 ? [{ ...between(from, to), amount: number }] : [];
  }
  const multi = [SINGLE, BATCH].find((each) => topic === topicOf(each));
  if (!multi || indexed.length !== 3) return [];
  const [ids = [], amounts = []] = (decodeValues(multi.inputs?.slice(3) ?? [], data) ?? []).map(
    numbersIn,
  );
  const ends = between(indexed[1], indexed[2]);
  return ids.length === amounts.length
    ? ids.map((id, index) => ({ ...ends, id, amount: amounts[index] }))
    : [];
}

/** A first token often forgets `indexed`, which alone tells an amount from an id. */
function isPlainlyFungible(abi: Abi): boolean {
  const names = functionsOf(abi).map(({ name }) => name);
  return names.includes("balanceOf") && !names.includes("ownerOf");
}

function between(
  from: AbiValue | undefined,
  to: AbiValue | undefined,
): Pick<TokenMove, "from" | "to"> {
  const address = (value: AbiValue | undefined): Hex =>
    `0x${typeof value === "string" ? value.slice(-40).toLowerCase() : ""}`;
  return { from: address(from), to: address(to) };
}

function numbersIn(value: AbiValue): bigint[] {
  return (isList(value) ? value : [value]).filter((each) => typeof each === "bigint");
}
