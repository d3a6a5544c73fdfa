import { checksumAddress, type Hex } from "viem";

export interface NamedAddress {
  readonly name: string;
  /** In lower case. */
  readonly address: Hex;
}

/** The names that stand for addresses at some point of a run. */
export type AddressBook = readonly NamedAddress[];

export const ALICE: NamedAddress = {
  name: "alice",
  address: "0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266",
};

/** Hardhat's and Foundry's first five accounts, so contracts get the addresses they get there. */
export const ACCOUNTS: AddressBook = [
  ALICE,
  { name: "bob", address: "0x70997970c51812dc3a010c7d01b50e0d17dc79c8" },
  { name: "carol", address: "0x3c44cdddb6a900fa2b585dd299e03d12fa4293bc" },
  { name: "dave", address: "0x90f79bf6eb2c4f870365e785982e1f101e93b906" },
  { name: "erin", address: "0x15d34aaf54267db7d7c367839aaf71a00a2c6a65" },
];

export const STARTING_BALANCE = 100n * 10n ** 18n;

/** Its name if it has one, else its hex with a checksum. */
export function nameOf(address: string, book: AddressBook): string {
  const hex: Hex = `0x${address.slice(2).toLowerCase()}`;
  return book.find((entry) => entry.address === hex)?.name ?? checksumAddress(hex);
}
