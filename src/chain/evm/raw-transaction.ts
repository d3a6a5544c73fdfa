// A transaction and its results, as the EVM has them.
import type { Hex } from "viem";
import type { Artifact } from "../build/types.ts";
import type { ContractInterface, Transaction } from "../session/engine.ts";
import { decodeValues, selectorOf, withArguments } from "../trace/abi-coding.ts";
import type { AbiValue } from "../values/abi.ts";
import type { Catalogue } from "./catalogue.ts";
import type { BuildKind } from "./directory.ts";

export function artifactOf({ name, file }: ContractInterface, catalogue: Catalogue): Artifact {
  const artifact = catalogue.artifactOf({ contract: name, file });
  if (!artifact) throw new Error(`${name} is not a contract of this workspace`);
  return artifact;
}

export function dataOf(transaction: Transaction, build: BuildKind, catalogue: Catalogue): Hex {
  if (transaction.kind === "send") return transaction.data;
  const { kind, contract, entry, args } = transaction;
  const head =
    kind === "call" ? selectorOf(entry) : artifactOf(contract, catalogue).bytecode[build];
  return withArguments(head, entry, args);
}

/** Only a deployment differs between the builds. */
export function dataForBoth(
  transaction: Transaction,
  catalogue: Catalogue,
): Record<BuildKind, Hex> {
  const plain = dataOf(transaction, "plain", catalogue);
  const traced = transaction.kind === "deploy" ? dataOf(transaction, "traced", catalogue) : plain;
  return { plain, traced };
}

export function recipientOf(transaction: Transaction): Hex | undefined {
  if (transaction.kind === "deploy") return undefined;
  return transaction.kind === "send" ? transaction.to : transaction.target.address;
}

export function resultsOf({ kind, entry }: Transaction, output: Hex): AbiValue[] {
  return kind === "send" ? [output] : (decodeValues(entry.outputs ?? [], output) ?? []);
}
