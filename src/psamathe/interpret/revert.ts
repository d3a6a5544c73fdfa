import type { Span } from "../../text/span.ts";
import type { Failure } from "../report/failure.ts";

/** The language's own failures, and those that come from the chain under it. */
export type Reason =
  | Failure
  | { readonly cause: "text"; readonly text: string }
  | { readonly cause: "notPayable"; readonly routine: string; readonly wei: bigint }
  | { readonly cause: "noSuchRoutine"; readonly address: string; readonly signature: string }
  // On the EVM these two burn all the gas, so no `try` catches them.
  | { readonly cause: "viewChanged" | "endless" };

export class Revert extends Error {
  /** The innermost piece of the program that was running, and the contract that ran it. */
  site?: { readonly span: Span; readonly address: string };

  constructor(readonly reason: Reason) {
    super(reason.cause);
  }

  get isFatal(): boolean {
    return this.reason.cause === "viewChanged" || this.reason.cause === "endless";
  }
}
