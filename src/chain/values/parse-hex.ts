import { checksumAddress, type Hex, zeroAddress } from "viem";
import { closestName } from "../../text/suggest.ts";
import { counted, quoted } from "../../text/words.ts";
import type { AddressBook } from "./addresses.ts";
import { ValueError } from "./value.ts";

const ADDRESS_DIGITS = 40;

/** Reads a name or hex. Hex in mixed case must have the right checksum. */
export function parseAddress(text: string, book: AddressBook): Hex {
  const named =
    book.find(({ name }) => name === text) ??
    book.find(({ name }) => name.toLowerCase() === text.toLowerCase());
  if (named) return named.address;
  if (text === "") throw new ValueError("An address is missing.");
  if (!/^0x/i.test(text) && !/^[\da-f]{40}$/i.test(text)) throw new ValueError(unknown(text, book));

  const digits = hexDigits(text);
  if (digits === "0") return zeroAddress;
  if (digits.length !== ADDRESS_DIGITS) {
    const found = counted(digits.length, "hex digit");
    throw new ValueError(
      `${quoted(text)} has the wrong length: ${found}, where an address has 40.`,
    );
  }
  const address: Hex = `0x${digits.toLowerCase()}`;
  const isMixedCase = /[a-f]/.test(digits) && /[A-F]/.test(digits);
  if (isMixedCase && checksumAddress(address) !== `0x${digits}`) {
    throw new ValueError(`${quoted(text)} has a wrong checksum, so it probably holds a typo.`);
  }
  return address;
}

export function parseBytes(text: string, length: number | undefined): Hex {
  if (text !== "" && !/^0x/i.test(text)) {
    throw new ValueError(`${quoted(text)} is not bytes, which are written in hex, as \`0x01ff\`.`);
  }
  const digits = hexDigits(text);
  if (digits.length % 2 === 1) {
    throw new ValueError(`${quoted(text)} has an odd number of hex digits.`);
  }
  if (length !== undefined && digits.length !== length * 2) {
    const found = counted(digits.length / 2, "byte");
    throw new ValueError(`${quoted(text)} has the wrong length: ${found}, not ${length}.`);
  }
  return `0x${digits.toLowerCase()}`;
}

function hexDigits(text: string): string {
  const digits = text.replace(/^0x/i, "");
  const [stray] = /[^\da-f]/iu.exec(digits) ?? [];
  if (stray) throw new ValueError(`${quoted(text)} holds ${quoted(stray)}, which is no hex digit.`);
  return digits;
}

function unknown(text: string, book: AddressBook): string {
  const close = closestName(
    text,
    book.map(({ name }) => name),
  );
  const sentence = `${quoted(text)} is not an account, a deployed contract or a hex address.`;
  return close ? `${sentence} Did you mean \`${close}\`?` : sentence;
}
