// The Solidity that every project has, with the facts of our chain filled in.
import { checksumAddress } from "viem";
import { TRANSACTION_GAS_CAP } from "../chain/ethereum.ts";
import { START } from "../chain/session/session.ts";
import { ACCOUNTS, STARTING_BALANCE } from "../chain/values/addresses.ts";
import { CHAIN_ID } from "../psamathe/report/block.ts";
import { weiLiteral } from "./solidity/literals.ts";
import broadcast from "./templates/Broadcast.sol?raw";
import steps from "./templates/Steps.sol?raw";
import vm from "./templates/Vm.sol?raw";

const FACTS = new Map([
  [
    "ACCOUNTS",
    ACCOUNTS.map(
      ({ name, address }) => `address internal constant ${name} = ${checksumAddress(address)};`,
    ).join("\n    "),
  ],
  [
    "FUNDING",
    ACCOUNTS.flatMap(({ name }) => [
      `vm.deal(${name}, ${weiLiteral(STARTING_BALANCE)});`,
      `vm.label(${name}, "${name}");`,
    ]).join("\n        "),
  ],
  ["START_TIME", String(START.time)],
  ["GAS_CAP", String(TRANSACTION_GAS_CAP)],
  ["CHAIN_ID", String(CHAIN_ID)],
]);

export const VM_SOLIDITY: string = vm;
export const BROADCAST_SOLIDITY: string = broadcast;
export const STEPS_SOLIDITY = steps.replace(
  /\/\* (\w+) \*\//g,
  (mark, name: string) => FACTS.get(name) ?? mark,
);
