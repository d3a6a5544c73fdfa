import type { SourceLocation } from "../../text/span.ts";
import type { EnumType } from "../core/types.ts";
import type { FailureSite, ProbeSite } from "./sites.ts";

/** The traced build reports to this address by static calls, which work in views too. */
export const PROBE_ADDRESS = "0x0000000000000000000000000000000000f10f10";

export interface EmittedContract {
  /** As in the source. */
  readonly name: string;
  /** Differs from `name` where Solidity reserves that. */
  readonly solidityName: string;
  readonly span: SourceLocation;
  /** Names in the ABI that are machinery, not routines of the program. */
  readonly hiddenFunctions: readonly string[];
  /** In a traced build: a function without parameters that reports each field by a probe. */
  readonly inspection?: string;
  /**
   * In a traced build: a function for each invariant, in order. It takes a list of addresses for each
   * parameter, and then the high and the low word of each of `watchedTotals`, and says whether the
   * invariant holds for all of those addresses.
   */
  readonly invariants: readonly string[];
  /** The ids of the types whose totals only invariants ask for. */
  readonly watchedTotals: readonly string[];
}

/** Lines `first` to `last` of the Solidity, counted from 1, came from `span`. Ranges nest. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
  readonly span: SourceLocation;
}

/** One build of one program. Plain data, so it can pass between workers. */
export interface SolidityOutput {
  readonly text: string;
  /** Whether it needs solc's IR pipeline, because a signature is too wide for the legacy one. */
  readonly viaIR: boolean;
  readonly lineMap: readonly LineRange[];
  readonly contracts: readonly EmittedContract[];
  /** A script becomes a contract: deploy it without arguments, then call `entry`. */
  readonly script?: EmittedContract & { readonly entry: string };
  /** The source's names for the parameters and record fields that were renamed in the ABI. */
  readonly sourceNames: Readonly<Record<string, string>>;
  /** By their names in the Solidity. */
  readonly enums: Readonly<Record<string, Pick<EnumType, "name" | "cases">>>;
  readonly failures: readonly FailureSite[];
  /** Empty in the plain build. */
  readonly probes: readonly ProbeSite[];
}
