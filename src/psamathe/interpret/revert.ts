import type { SourceLocation } from "../../text/span.ts";
import type { Failure } from "../report/failure.ts";

/** The language's own failures, and those that come from the chain under it. */
export type Reason =
  | Failure
  | { readonly cause: "text"; readonly text: string }
  | { readonly cause: "notPayable"; readonly routine: string; readonly wei: bigint }
  | { readonly cause: "noSuchRoutine"; readonly address: string; readonly selector: string }
  | { readonly cause: "viewChanged" }
  | { readonly cause: "tooMuchMemory" }
  // More rounds of loops than any transaction has gas for.
  | { readonly cause: "tooManyRounds" }
  // The interpreter's own limit, which no `try` catches.
  | { readonly cause: "endless" };

export class Revert extends Error {
  /** The innermost piece of the program that was running, and the contract that ran it. */
  site?: { readonly span: SourceLocation; readonly address: string };

  /**
   * `gasLeft` is the share of its gas that the failing call would keep on the EVM. The interpreter
   * counts no gas, so that is all of it, except after the failures that burn it.
   */
  constructor(
    readonly reason: Reason,
    public gasLeft = 1,
  ) {
    super(reason.cause);
  }
}
