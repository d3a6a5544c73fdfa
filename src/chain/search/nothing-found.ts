import { counted, listedSome } from "../../text/words.ts";
import type { SearchReport } from "./types.ts";

const MOST_NAMED = 12;

/** What a search without a finding has shown, and what it has not. Names stand in backticks. */
export function describeNothingFound(
  {
    tried,
    neverSucceeded,
    invariants,
    unconfirmed,
    remarks = [],
  }: Omit<SearchReport, "invariants"> & Partial<SearchReport>,
  isForDifferences: boolean,
): string[] {
  const names = listedSome(
    neverSucceeded.map((name) => `\`${name}\``),
    MOST_NAMED,
  );
  return [
    `Found ${isForDifferences ? "no difference" : "nothing"} in ${counted(tried, "call")}. Other steps may still show ${isForDifferences ? "one" : "a bug"}.`,
    !isForDifferences &&
      invariants?.length === 0 &&
      "The program has no invariant, so there was little to find. Say what must always hold, as in `invariant solvent := pot >= owed`, or in Solidity with a view named `invariant…`.",
    ...remarks,
    neverSucceeded.length > 0 &&
      `Never succeeded: ${names}. Steps of your own can lead the search there.`,
    unconfirmed !== undefined &&
      `${counted(unconfirmed, "suspicious sequence")} did not show a fault on the EVM, perhaps for lack of gas.`,
  ].filter((line) => line !== false);
}
