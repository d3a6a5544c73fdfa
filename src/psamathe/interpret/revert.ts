import type { SourceLocation } from "../../text/span.ts";
import type { Failure } from "../report/failure.ts";

/** The language's own failures, and those that come from the chain under it. */
export type Reason =
  | Failure
  | { readonly cause: "text"; readonly text: string }
  | { readonly cause: "notPayable"; readonly routine: string; readonly wei: bigint }
  | { readonly cause: "noSuchRoutine"; readonly address: string; readonly selector: string }
  // A contract without `on receive` got a message without data.
  | { readonly cause: "noReceive"; readonly address: string; readonly wei: bigint }
  | { readonly cause: "precompile"; readonly address: string }
  | { readonly cause: "viewChanged" }
  | { readonly cause: "tooMuchMemory" }
  // More rounds of loops than any transaction has gas for.
  | { readonly cause: "tooManyRounds" }
  // The interpreter's own limit, which no `try` catches.
  | { readonly cause: "endless" };

/** How another contract said no: by failing, or by an answer. */
export type ForeignRefusal = { readonly address: string } & (
  { readonly reason: Reason } | { readonly answer: string }
);

/** No `Error`, since failing is ordinary, and taking a stack trace costs more than most transactions. */
export class Revert {
  /** What is behind it, for the failures that follow a refusal. */
  refusal?: ForeignRefusal;
  /** It is a creation that `total` could not count, and so would succeed in a contract that never asks. */
  isOfTotal = false;
  /** The innermost piece of the program that was running, and the contract that ran it. */
  site?: { readonly span: SourceLocation; readonly address: string };

  /**
   * `gasLeft` is the share of its gas that the failing call would keep on the EVM. The interpreter
   * counts no gas, so that is all of it, except after the failures that burn it.
   */
  constructor(
    readonly reason: Reason,
    public gasLeft = 1,
  ) {}
}

/** Gives the failure in place of throwing it, unless it is the interpreter's own limit. */
export function catching<Result>(run: () => Result): Result | Revert {
  try {
    return run();
  } catch (failure) {
    if (failure instanceof Revert && failure.reason.cause !== "endless") return failure;
    throw failure;
  }
}

/** A failure of the caller, because the contract at `address` has failed or given the wrong answer. */
export function refusedBy(address: string, outcome: Revert | string, reason: Reason): Revert {
  const isAnswer = typeof outcome === "string";
  const failure = new Revert(reason, isAnswer ? 1 : outcome.gasLeft);
  failure.refusal = isAnswer ? { address, answer: outcome } : { address, reason: outcome.reason };
  return failure;
}
