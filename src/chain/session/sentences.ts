import { MOST_ROUNDS } from "../../psamathe/report/gas.ts";
import { printEther } from "../../text/ether.ts";
import { grouped } from "../../text/words.ts";

// The failures that come from the chain rather than from a program, in the words of both engines.

export const NO_MESSAGE = "Reverted without a message.";
export const VIEW_CHANGED_CHAIN = "A view tried to change the chain.";
export const TOO_MUCH_MEMORY = "Too much memory was asked for.";

export function noSuchFunction(contract: string, selector: string): string {
  return `Cannot call ${contract}: it has no function with the selector ${selector}.`;
}

export function notAContract(name: string): string {
  return `Cannot call ${name}: it is not a contract.`;
}

export function notPayable(callee: string, wei: bigint): string {
  return `Cannot send ${printEther(wei)}: ${callee} is not payable, so it does not accept ether.`;
}

export function noPlainPayments(contract: string): string {
  return `Cannot send to ${contract}: it does not accept plain payments.`;
}

export function noSuchCase(parameter: string, enumeration: string): string {
  return `Cannot accept ${parameter}: it does not fit ${enumeration}.`;
}

/** The interpreter's alone: it counts no gas, so it has a limit of its own. */
export const GAVE_UP =
  "The interpreter gave up: this takes too many steps, or its calls nest too deeply.";

export const NO_PRECOMPILES = "The interpreter gave up: only the EVM runs a precompile on data.";

/** The interpreter's words for a loop that no gas would pay for. */
export const TOO_MANY_ROUNDS = `Ran out of gas: its loops take more than ${grouped(MOST_ROUNDS)} rounds.`;

export function whatFailedIn(contract: string, words: string): string {
  return `What failed in ${contract}: ${words}`;
}

export function precompileFailed(address: string): string {
  return `Cannot call ${address}: it is a precompile, and it refuses empty input.`;
}
