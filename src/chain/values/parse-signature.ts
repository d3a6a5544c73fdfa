import { listed, quoted } from "../../text/words.ts";
import { ACCOUNTS, type NamedAddress } from "./addresses.ts";
import { ValueError } from "./value.ts";

export const DIGEST_BYTES = 32;
const SIGNATURE_BYTES = 65;

/** Takes `bob signs 0x…` apart, for bytes of that `length`. Nothing if the text has another form. */
export function splitSignature(
  text: string,
  length: number | undefined,
): { signer: NamedAddress; digest: string } | undefined {
  const [, name, digest = ""] = /^(\S+)\s+signs(?:\s+(.*))?$/is.exec(text) ?? [];
  if (name === undefined) return undefined;
  if (length !== undefined) {
    throw new ValueError(`A signature has ${SIGNATURE_BYTES} bytes, and this takes ${length}.`);
  }
  const signer = ACCOUNTS.find((each) => each.name === name.toLowerCase());
  if (!signer) {
    const accounts = listed(
      ACCOUNTS.map((each) => each.name),
      "or",
    );
    throw new ValueError(`The signer must be ${accounts}, not ${quoted(name)}.`);
  }
  if (digest === "") {
    throw new ValueError(
      `The digest is missing: after \`signs\`, write ${DIGEST_BYTES} bytes in hex, or a kept result such as \`$d\`.`,
    );
  }
  return { signer, digest };
}
