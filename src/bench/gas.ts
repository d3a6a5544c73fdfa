import { ACCOUNTS } from "../chain/values/addresses.ts";
import { grouped } from "../text/words.ts";
import { AbiClient } from "./abi-client.ts";
import type { Answer } from "./abi-client.ts";
import { peer, psamathe } from "./implementations.ts";
import type { Implementation } from "./implementations.ts";
import { ERC20, ERC721 } from "./standards.ts";
import type { Table } from "./table.ts";

const [alice = "0x", bob = "0x", carol = "0x"] = ACCOUNTS.map(({ address }) => address);
const LARGEST_SIZE_RATIO = 1.25;
/** It does the same work as its peers, and checks the reentrancy lock besides. */
const WITHOUT_TARGET = ["ERC-721 `setApprovalForAll`"];

/** The whole cost of each transaction, and then the size of each contract. */
async function measure({ erc20, erc721 }: Implementation): Promise<Map<string, number>> {
  const figures = new Map<string, number>();
  const note = (name: string, { ok, gas }: Answer): void => {
    if (!ok) throw new Error(`${name} failed`);
    figures.set(name, gas);
  };
  const client = await AbiClient.create();
  const token = await client.deploy(alice, ERC20, erc20.bytecode, "Sand", "SND", 1000n);
  note("ERC-20 `transfer`, to a new holder", await token.send(alice, "transfer", bob, 100n));
  note("ERC-20 `transfer`, to a holder", await token.send(alice, "transfer", bob, 100n));
  note("ERC-20 `approve`", await token.send(alice, "approve", carol, 200n));
  note(
    "ERC-20 `transferFrom`, to a holder",
    await token.send(carol, "transferFrom", alice, bob, 100n),
  );

  const tokens = await client.deploy(alice, ERC721, erc721.bytecode, "Shells", "SHL");
  note("ERC-721 first mint", await tokens.send(alice, "mint", alice, 1n));
  note("ERC-721 second mint", await tokens.send(alice, "mint", alice, 2n));
  note(
    "ERC-721 `transferFrom`, to a new holder",
    await tokens.send(alice, "transferFrom", alice, bob, 1n),
  );
  note("ERC-721 `approve`", await tokens.send(alice, "approve", carol, 2n));
  note(
    "ERC-721 `safeTransferFrom`, when approved",
    await tokens.send(carol, "safeTransferFrom", alice, bob, 2n),
  );
  note("ERC-721 `setApprovalForAll`", await tokens.send(bob, "setApprovalForAll", carol, true));
  return figures
    .set("ERC-20 runtime bytes", erc20.runtimeBytes)
    .set("ERC-721 runtime bytes", erc721.runtimeBytes);
}

export async function gasTable(pipeline: "optimised" | "viaIR"): Promise<Table> {
  const ours = await measure(psamathe(pipeline));
  const openZeppelin = await measure(peer("OpenZeppelin", pipeline));
  const solady = await measure(peer("Solady", pipeline));
  const rows = [...ours].map(([name, figure]) => {
    const [first = 0, second = 0] = [openZeppelin.get(name), solady.get(name)];
    const isSize = name.endsWith("bytes");
    const against = (other: number): string =>
      isSize
        ? `${(figure / other).toFixed(2)}×`
        : `${figure > other ? "+" : ""}${grouped(figure - other)}`;
    return {
      cells: [
        name,
        grouped(figure),
        `${grouped(first)} (${against(first)})`,
        `${grouped(second)} (${against(second)})`,
      ],
      isMet: WITHOUT_TARGET.includes(name) || figure <= first * (isSize ? LARGEST_SIZE_RATIO : 1),
    };
  });
  return {
    heads: [
      pipeline === "viaIR" ? "Via IR" : "Legacy pipeline",
      "Psamathe",
      "OpenZeppelin",
      "Solady",
    ],
    rows,
  };
}
