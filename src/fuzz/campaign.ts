import { Fault } from "./fault.ts";
import { runTrial } from "./trial.ts";
import type { Depth } from "./trial.ts";

export interface Finding {
  readonly seed: number;
  readonly kind: string;
  readonly message: string;
}

export interface Tally {
  tried: number;
  accepted: number;
  acceptedMutants: number;
  /** Accepted programs that deal with tokens and callees, and those of them whose partners are in Solidity. */
  systems: number;
  withSolidity: number;
  transactions: number;
  failedTransactions: number;
  flows: number;
  readonly findings: Finding[];
}

export interface Campaign {
  readonly depth: Depth;
  readonly firstSeed: number;
  /** How many accepted programs to run, or for `text` how many texts to try. */
  readonly count: number;
  readonly mostFindings?: number;
  /** Only these, in place of all from the first. */
  readonly seeds?: readonly number[];
}

export async function runCampaign(
  { depth, firstSeed, count, mostFindings = Infinity, seeds }: Campaign,
  onFinding?: (finding: Finding) => void,
): Promise<Tally> {
  const tally: Tally = {
    tried: 0,
    accepted: 0,
    acceptedMutants: 0,
    systems: 0,
    withSolidity: 0,
    transactions: 0,
    failedTransactions: 0,
    flows: 0,
    findings: [],
  };
  while (
    (depth === "text" ? tally.tried : tally.accepted) < count &&
    tally.findings.length < mostFindings
  ) {
    const seed = seeds ? seeds[tally.tried] : firstSeed + tally.tried;
    if (seed === undefined) break;
    tally.tried++;
    try {
      const { isAccepted, isMutant, partners, outcomes } = await runTrial(seed, depth);
      tally.accepted += Number(isAccepted);
      tally.acceptedMutants += Number(isAccepted && isMutant);
      tally.systems += Number(partners !== undefined);
      tally.withSolidity += Number(partners === "solidity");
      tally.transactions += outcomes.length;
      tally.failedTransactions += outcomes.filter(({ ok }) => !ok).length;
      tally.flows += outcomes.reduce((sum, { flows }) => sum + flows.length, 0);
    } catch (error) {
      const message =
        error instanceof Fault
          ? error.message
          : String(error instanceof Error ? error.stack : error);
      const finding = { seed, kind: error instanceof Fault ? error.kind : "exception", message };
      tally.findings.push(finding);
      onFinding?.(finding);
    }
  }
  return tally;
}
