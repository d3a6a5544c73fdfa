import { decodeErrorResult, maxUint256, toFunctionSelector, zeroAddress } from "viem";
import type { Hex } from "viem";
import { beforeEach, describe, expect, test } from "vitest";
import { ACCOUNTS } from "../chain/values/addresses.ts";
import { AbiClient } from "./abi-client.ts";
import type { Deployed } from "./abi-client.ts";
import { compile, peer, psamathe } from "./implementations.ts";
import { ERC20, ERC721 } from "./standards.ts";

const [alice = "0x", bob = "0x", carol = "0x"] = ACCOUNTS.map(({ address }) => address);
const contracts = psamathe("optimised");

let client: AbiClient;
let token: Deployed;
const lower = (value: unknown) =>
  typeof value === "string" && value.startsWith("0x") ? value.toLowerCase() : value;
const read = async (name: string, ...args: unknown[]) =>
  lower((await token.send(alice, name, ...args)).result);
const works = async (from: Hex, name: string, ...args: unknown[]) =>
  (await token.send(from, name, ...args)).ok;
const spelled = (events: readonly { eventName?: string; args?: unknown }[]) =>
  events.map(({ eventName, args }) => [eventName, ...Object.values(args ?? []).map(lower)]);
const eventsOf = async (from: Hex, name: string, ...args: unknown[]) =>
  spelled((await token.send(from, name, ...args)).events);

describe("ERC-20", () => {
  beforeEach(async () => {
    client = await AbiClient.create();
    token = await client.deploy(alice, ERC20, contracts.erc20.bytecode, "Sand", "SND", 1000n);
  });

  test("it has its metadata, and announces its supply", async () => {
    const other = await client.deploy(bob, ERC20, contracts.erc20.bytecode, "", "", 5n);
    expect(spelled(other.events)).toEqual([["Transfer", zeroAddress, bob, 5n]]);
    expect([
      await read("name"),
      await read("symbol"),
      await read("decimals"),
      await read("totalSupply"),
    ]).toEqual(["Sand", "SND", 18, 1000n]);
  });

  test("a transfer moves tokens, returns true and is announced, also for 0 and to oneself", async () => {
    expect((await token.send(alice, "transfer", bob, 300n)).result).toBe(true);
    expect(await eventsOf(carol, "transfer", bob, 0n)).toEqual([["Transfer", carol, bob, 0n]]);
    expect(await eventsOf(bob, "transfer", bob, 300n)).toEqual([["Transfer", bob, bob, 300n]]);
    expect([await read("balanceOf", alice), await read("balanceOf", bob)]).toEqual([700n, 300n]);
  });

  test("a transfer of too much, or to nobody, fails", async () => {
    expect(await works(alice, "transfer", bob, 1001n)).toBe(false);
    expect(await works(alice, "transfer", zeroAddress, 1n)).toBe(false);
  });

  test("an allowance is replaced, used up and never exceeded", async () => {
    await token.send(alice, "approve", bob, 500n);
    expect(await eventsOf(alice, "approve", bob, 100n)).toEqual([["Approval", alice, bob, 100n]]);
    expect(await eventsOf(bob, "transferFrom", alice, carol, 60n)).toEqual([
      ["Transfer", alice, carol, 60n],
    ]);
    expect(await works(bob, "transferFrom", alice, carol, 41n)).toBe(false);
    expect(await works(carol, "transferFrom", alice, carol, 1n)).toBe(false);
    expect([await read("allowance", alice, bob), await read("balanceOf", carol)]).toEqual([
      40n,
      60n,
    ]);
  });

  test("the largest allowance stays, and still cannot overdraw", async () => {
    await token.send(alice, "approve", bob, maxUint256);
    expect((await token.send(bob, "transferFrom", alice, bob, 1000n)).result).toBe(true);
    expect(await read("allowance", alice, bob)).toBe(maxUint256);
    expect(await works(bob, "transferFrom", alice, bob, 1n)).toBe(false);
  });
});

const receivers = compile(
  `// SPDX-License-Identifier: MIT
  pragma solidity ^0.8.28;
  contract Picky {
    function onERC721Received(address operator, address from, uint256 id, bytes calldata data) external pure returns (bytes4) {
      bool isExpected = data.length == 0 || keccak256(data) == keccak256(abi.encodePacked(operator, from, uint8(id)));
      return isExpected ? this.onERC721Received.selector : bytes4(0);
    }
  }
  interface Collection {
    function ownerOf(uint256) external view returns (address);
    function balanceOf(address) external view returns (uint256);
    function getApproved(uint256) external view returns (address);
  }
  contract Curious {
    function onERC721Received(address, address from, uint256 id, bytes calldata) external view returns (bytes4) {
      Collection tokens = Collection(msg.sender);
      require(tokens.ownerOf(id) == address(this) && tokens.getApproved(id) == address(0));
      require(tokens.balanceOf(address(this)) == 1 && tokens.balanceOf(from) == 0);
      return this.onERC721Received.selector;
    }
  }
  contract Full {
    function onERC721Received(address, address, uint256, bytes calldata) external pure returns (bytes4) {
      revert("No room");
    }
  }
  contract Strict {
    error NoThanks();
    fallback() external { revert NoThanks(); }
  }
  contract Deaf {}`,
  "optimised",
);

describe("ERC-721", () => {
  beforeEach(async () => {
    client = await AbiClient.create();
    token = await client.deploy(alice, ERC721, contracts.erc721.bytecode, "Shells", "SHL");
    await token.send(alice, "mint", bob, 7n);
  });

  test("it answers ERC-165", async () => {
    const ids = ["0x01ffc9a7", "0x80ac58cd", "0x5b5e139f", "0xffffffff", "0x780e9d63"];
    const answers = [];
    for (const id of ids) answers.push(await read("supportsInterface", id));
    expect(answers).toEqual([true, true, true, false, false]);
  });

  test("it has its metadata", async () => {
    await token.send(alice, "setTokenURI", 7n, "ipfs://seven");
    expect([await read("name"), await read("symbol"), await read("tokenURI", 7n)]).toEqual([
      "Shells",
      "SHL",
      "ipfs://seven",
    ]);
  });

  test("only the minter mints, each id once, and never to nobody", async () => {
    expect(await eventsOf(alice, "mint", bob, 0n)).toEqual([["Transfer", zeroAddress, bob, 0n]]);
    expect([
      await works(bob, "mint", bob, 1n),
      await works(alice, "mint", carol, 7n),
      await works(alice, "mint", zeroAddress, 1n),
    ]).toEqual([false, false, false]);
    expect([await read("balanceOf", bob), await read("ownerOf", 0n)]).toEqual([2n, bob]);
  });

  test("questions about a token that does not exist, or about nobody, fail", async () => {
    for (const name of ["ownerOf", "getApproved", "tokenURI"])
      expect(await works(alice, name, 8n)).toBe(false);
    expect(await works(alice, "balanceOf", zeroAddress)).toBe(false);
    expect(await works(alice, "approve", bob, 8n)).toBe(false);
  });

  test("a transfer needs the right sender, owner and recipient", async () => {
    expect(await works(carol, "transferFrom", bob, carol, 7n)).toBe(false);
    expect(await works(carol, "transferFrom", carol, alice, 7n)).toBe(false);
    expect(await works(bob, "transferFrom", bob, zeroAddress, 7n)).toBe(false);
    expect(await eventsOf(bob, "transferFrom", bob, carol, 7n)).toEqual([
      ["Transfer", bob, carol, 7n],
    ]);
    expect([
      await read("ownerOf", 7n),
      await read("balanceOf", bob),
      await read("balanceOf", carol),
    ]).toEqual([carol, 0n, 1n]);
  });

  test("an approval lets one account transfer once, and not approve", async () => {
    expect(await eventsOf(bob, "approve", carol, 7n)).toEqual([["Approval", bob, carol, 7n]]);
    expect(await read("getApproved", 7n)).toBe(carol);
    expect(await works(carol, "approve", alice, 7n)).toBe(false);
    expect(await works(carol, "transferFrom", bob, bob, 7n)).toBe(true);
    expect(await read("getApproved", 7n)).toBe(zeroAddress);
    expect(await works(carol, "transferFrom", bob, carol, 7n)).toBe(false);
  });

  test("an operator may approve and transfer until dismissed", async () => {
    expect(await eventsOf(bob, "setApprovalForAll", carol, true)).toEqual([
      ["ApprovalForAll", bob, carol, true],
    ]);
    expect(await read("isApprovedForAll", bob, carol)).toBe(true);
    expect([
      await works(carol, "approve", alice, 7n),
      await works(carol, "transferFrom", bob, bob, 7n),
    ]).toEqual([true, true]);
    await token.send(bob, "setApprovalForAll", carol, false);
    expect(await works(carol, "transferFrom", bob, carol, 7n)).toBe(false);
  });

  test("nobody is no operator", async () => {
    expect(await works(bob, "setApprovalForAll", zeroAddress, true)).toBe(false);
    expect(await read("isApprovedForAll", bob, zeroAddress)).toBe(false);
  });

  test("a safe transfer asks a contract first", async () => {
    const picky = (await client.deploy(alice, [], receivers("Picky").bytecode)).address;
    const deaf = (await client.deploy(alice, [], receivers("Deaf").bytecode)).address;
    expect(await works(bob, "safeTransferFrom", bob, deaf, 7n)).toBe(false);
    expect(await works(bob, "safeTransferFrom", bob, picky, 7n, "0xff")).toBe(false);
    expect(await works(bob, "safeTransferFrom", bob, carol, 7n)).toBe(true);
    await token.send(carol, "approve", alice, 7n);
    expect(
      await works(alice, "safeTransferFrom", carol, picky, 7n, `${alice}${carol.slice(2)}07`),
    ).toBe(true);
    expect(await read("ownerOf", 7n)).toBe(picky);
  });
});

describe.each([
  ["Psamathe", contracts.erc721],
  ["OpenZeppelin", peer("OpenZeppelin", "optimised").erc721],
])("a safe transfer in %s", (_, { bytecode }) => {
  beforeEach(async () => {
    client = await AbiClient.create();
    token = await client.deploy(alice, ERC721, bytecode, "Shells", "SHL");
    await token.send(alice, "mint", bob, 7n);
    await token.send(bob, "approve", carol, 7n);
  });
  const sendTo = async (receiver: string) => {
    const { address } = await client.deploy(alice, [], receivers(receiver).bytecode);
    return token.send(carol, "safeTransferFrom", bob, address, 7n, "0xff");
  };

  test("answers the receiver's questions, as of after the transfer", async () => {
    expect((await sendTo("Curious")).ok).toBe(true);
  });

  test.each(["Deaf", "Picky"])("gives a reason when %s does not accept", async (receiver) => {
    expect((await sendTo(receiver)).reason).toMatch(/^0x[\da-f]{8}/);
    expect(await read("ownerOf", 7n)).toBe(bob);
  });

  test("passes on the receiver's own words", async () => {
    const { reason = "0x" } = await sendTo("Full");
    expect(decodeErrorResult({ data: reason }).args).toEqual(["No room"]);
    expect((await sendTo("Strict")).reason).toBe(toFunctionSelector("NoThanks()"));
  });
});
