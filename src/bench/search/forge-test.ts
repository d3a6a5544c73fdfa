// Writes a twin's invariant test for forge. It goes by the ABI alone, so no contract gets help of its own.
import { STARTING_BALANCE } from "../../chain/values/addresses.ts";
import { ACCOUNTS, constructorOf, functionsOf, nameOf } from "../../chain/values/index.ts";
import type { AbiEntry, AbiParameter, AddressBook, Input } from "../../chain/values/index.ts";
import { parseValue } from "../../chain/values/index.ts";
import { invariantsOf, isInvariant, type Target, type Twin } from "./twin.ts";

/** What forge calls: the contracts themselves, as it comes, or a handler in front of them. */
export type Harness = "bare" | "handler";

const ACTORS = ACCOUNTS.map(({ address }) => nameOf(address, []));

export function forgeTest(twin: Twin, harness: Harness): string {
  const { files, targets, time } = twin;
  const names = targets.map(({ name }) => name);
  const called =
    harness === "bare"
      ? names.map((name) => `called.push(address(${name}));`)
      : [`called.push(address(new Handler(${names.join(", ")})));`];
  return `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {HandlerBase, vm} from "./handler-base.sol";
${files.map(({ name }) => `import "../src/${name}";`).join("\n")}

${harness === "handler" ? handler(targets) : ""}

contract InvariantTest {
${fields(targets)}
address[] called;

function setUp() external {
vm.warp(${time});
${ACTORS.map((actor) => `vm.deal(${actor}, ${STARTING_BALANCE});`).join("\n")}
${targets.map((target) => deployment(target, [...ACCOUNTS, ...targets])).join("\n")}
${called.join("\n")}
}

function targetContracts() external view returns (address[] memory) { return called; }

// Else forge sends in a contract's name, and finds what no account can do.
function excludeSenders() external view returns (address[] memory) { return called; }

function invariant_all() external view {
${invariantsOf(twin)
  .map((invariant) => `require(${invariant}());`)
  .join("\n")}
}
}
`;
}

function fields(targets: readonly Target[]): string {
  return targets.map(({ contract, name }) => `${contract} ${name};`).join("\n");
}

/** The same sender and nonce give the same address as on our chain. */
function deployment({ step, contract, name, abi, address }: Target, book: AddressBook): string {
  const args = (constructorOf(abi).inputs ?? []).map((type, index) =>
    literal(step.args?.[index] ?? "", type, book),
  );
  const value = step.value ? `{value: ${literal(step.value, { type: "uint256" }, book)}}` : "";
  return `vm.prank(${literal(step.from ?? "alice", { type: "address" }, book)});
${name} = new ${contract}${value}(${args.join(", ")});
require(address(${name}) == ${nameOf(address, [])});`;
}

function literal(input: Input, type: AbiParameter, book: AddressBook): string {
  const parsed = parseValue(input, type, book);
  if (!parsed.ok) throw new Error(parsed.message);
  const { value } = parsed;
  if (typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (typeof value === "string" && type.type === "address") return nameOf(value, []);
  throw new Error(`A deployment for forge takes numbers, bools and addresses, not ${type.type}.`);
}

function handler(targets: readonly Target[]): string {
  const known = [...ACTORS, ...targets.map(({ name }) => `address(${name})`), "address(0)"];
  const actions = targets.flatMap(({ name, abi }) => [
    // Views are among them, since forge adds what a call returns to its dictionary.
    ...functionsOf(abi)
      .filter((entry) => !isInvariant(entry))
      .map((entry) => callAction(name, entry)),
    ...(abi.some(({ type }) => type === "receive") ? [paymentAction(name)] : []),
  ]);
  return `contract Handler is HandlerBase {
${fields(targets)}

constructor(${targets.map(({ contract, name }) => `${contract} ${name}_`).join(", ")}) {
${targets.map(({ name }) => `${name} = ${name}_;`).join("\n")}
${known.map((address) => `known.push(${address});`).join("\n")}
}

${actions.join("\n\n")}
}`;
}

/** Its first parameter varies the actor, also where the function takes nothing. */
function callAction(target: string, entry: AbiEntry): string {
  const { name, inputs = [], outputs = [] } = entry;
  const isPayable = entry.stateMutability === "payable";
  const parameters = [
    "uint256",
    ...(isPayable ? ["uint256 value"] : []),
    ...inputs.map((input, index) => `${declared(input)} drawn${index + 1}`),
  ];
  const returns = outputs.length > 0 ? `returns (${outputs.map(declared).join(", ")})` : "";
  const value = isPayable ? "{value: aPayment(value, actor)}" : "";
  const args = inputs.map((input, index) => argument(input, index + 1));
  return `function ${target}_${name}(${parameters.join(", ")}) external ${returns} {
address actor = anActor();
vm.prank(actor);
${returns && "return "}${target}.${name}${value}(${args.join(", ")});
}`;
}

function paymentAction(target: string): string {
  return `function ${target}_receive(uint256, uint256 value) external {
address actor = anActor();
vm.prank(actor);
(bool sent, ) = address(${target}).call{value: aPayment(value, actor)}("");
require(sent);
}`;
}

function declared({ type }: AbiParameter): string {
  return /^(string|bytes)$|\]$/.test(type) ? `${type} memory` : type;
}

function argument({ type }: AbiParameter, position: number): string {
  if (type === "address") return `anAddress(${position})`;
  if (type === "uint256") return `aNumber(drawn${position}, ${position})`;
  if (type === "uint256[]") return `someNumbers(drawn${position}, ${position})`;
  return `drawn${position}`;
}
