// Solidity's libraries: where they are linked to, and how they are called.
import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Hex } from "viem";
import { mapParameters, type Abi, type AbiParameter } from "../values/abi.ts";

/** solc leaves this where a library's address belongs. It holds a part of the hash of the library's name. */
const PLACEHOLDER = /__\$([\da-f]{34})\$__/g;

function addressFor(hash: string): Hex {
  return `0x${hash.padEnd(40, "0")}`;
}

/** A library's address follows from its name, so linking takes no transaction and moves no other address. */
export function linkAddressOf(unit: string, library: string): Hex {
  return addressFor(bytesToHex(keccak_256(utf8ToBytes(`${unit}:${library}`))).slice(0, 34));
}

export function librariesIn(code: Hex): Hex[] {
  return [...code.matchAll(PLACEHOLDER)].map(([, hash = ""]) => addressFor(hash));
}

export function linked(code: Hex): Hex {
  const filled = code.slice(2).replace(PLACEHOLDER, (_, hash: string) => addressFor(hash).slice(2));
  return `0x${filled}`;
}

/** A library's selectors hold the names of structs, enums and contracts, where a contract's hold their encodings. */
export function callableLibraryAbi(abi: Abi): Abi {
  const withSignatures = abi.map((entry) =>
    entry.type === "function"
      ? { ...entry, hashed: `${entry.name}(${(entry.inputs ?? []).map(nameInSelector).join()})` }
      : entry,
  );
  return mapParameters(withSignatures, (parameter) => {
    const [, kind, lists = ""] =
      /^(enum|contract) [^[]*(.*)$/.exec(parameter.internalType ?? "") ?? [];
    return kind
      ? { ...parameter, type: (kind === "enum" ? "uint8" : "address") + lists }
      : parameter;
  });
}

function nameInSelector({ type, internalType = "" }: AbiParameter): string {
  return /^(?:struct|enum|contract) (.*)$/.exec(internalType)?.[1] ?? type;
}
