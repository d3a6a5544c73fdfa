import { ACCOUNTS, type AddressBook } from "../values/addresses.ts";
import type { ContractInterface, World } from "./engine.ts";
import type { Deployment } from "./types.ts";

/** An address is printed under the first of its names. */
export function addressBook({
  deployments,
  attachments,
}: Pick<World<unknown>, "deployments" | "attachments">): AddressBook {
  return [...ACCOUNTS, ...deployments, ...attachments];
}

export function contractAt(
  address: string,
  deployments: readonly Deployment[],
  contracts: readonly ContractInterface[],
): ContractInterface | undefined {
  const found = deployments.find((each) => each.address === address);
  return contracts.find(({ name, file }) => name === found?.contract && file === found.file);
}

/** `Child#1`, `Child#2`, …. A step's `as` cannot hold `#`, so these never clash with one. */
export function numberedName(contract: string, book: AddressBook, first = 1): string {
  const taken = new Set(book.map(({ name }) => name));
  let number = first;
  while (taken.has(`${contract}#${number}`)) number++;
  return `${contract}#${number}`;
}
