import type { Build, SourceFile } from "../build/types.ts";
import type { Scenario, Step } from "../scenario/scenario.ts";

/** The bound of a search that is given none. */
export const DEFAULT_SECONDS = 10;

export interface SearchRequest {
  readonly files: readonly SourceFile[];
  /** All the files of a second chain, which shows what should happen. */
  readonly against?: readonly SourceFile[];
  /** What a message calls those. Without a name, it says what should happen. */
  readonly againstName?: string;
  /** A broken invariant is then no finding, unless both sides have it and only one breaks it. */
  readonly seeksOnlyDifferences?: boolean;
  /** The scenario to start from. Without deployments, the search makes its own. */
  readonly steps: readonly Step[];
  readonly seed: number;
  readonly calls?: number;
  readonly seconds?: number;
}

export interface SearchTools {
  /** Is asked only for files in Solidity, and to confirm a finding on the EVM. */
  readonly build: (files: readonly SourceFile[]) => Promise<Build>;
  /** Is told a few times a second. */
  readonly onProgress?: (progress: SearchProgress) => void;
}

export interface SearchProgress {
  readonly phase: "searching" | "shrinking" | "confirming";
  /** Calls, payments and waits. */
  readonly tried: number;
  /** How much of the nearer bound is used, from 0 to 1. */
  readonly share: number;
  /** Such as `vault.withdraw`. */
  readonly neverSucceeded: readonly string[];
}

export interface Finding {
  readonly kind: "invariant" | "difference";
  /** What is wrong at the last step, and for a difference what should have happened. */
  readonly message: string;
  /** Whole, with its deployments. It does not go as expected on the program at fault. */
  readonly scenario: Scenario;
}

export interface SearchReport extends Pick<SearchProgress, "tried" | "neverSucceeded"> {
  readonly found?: Finding;
  /** Those of the deployments that it started with. With none, and one program, little can be found. */
  readonly invariants: readonly string[];
  /** How many faults it met that did not show on the EVM, if it found nothing else. */
  readonly unconfirmed?: number;
  /** Sentences about the steps, functions and events that it left out, if it found nothing. */
  readonly remarks?: readonly string[];
}
