import type { Span } from "../../text/span.ts";
import type { Site } from "./site.ts";
import type { PartValues } from "./unmet-conditions.ts";

/** What kind of thing stands at one end of a flow. */
export type EndKind =
  "field" | "local" | "payment" | "new" | "value" | "account" | "ledger" | "consume" | "stage";

export interface FlowEnd {
  readonly kind: EndKind;
  /** What the place held around the flow, such as `100` or `[1, 2]`. Only places have contents. */
  readonly before?: string;
  /** Absent when the flow failed. */
  readonly after?: string;
}

/** One amount or element that a flow moved, or tried to. */
export interface FlowReport {
  /** Spelled as in failure messages: `30 Coin`, `Deed 7`, or `nothing`. */
  readonly what: string;
  readonly from: string;
  readonly to: string;
  readonly file: string;
  readonly line: number;
  readonly span: Span;
  /** A failure took it back, either of the transaction or of a `try` block. */
  readonly undone: boolean;
  /** The flow did not reach its end. A failed flow is also undone. */
  readonly failed: boolean;
  /** Why it failed. */
  readonly message?: string;
  /** The `try` that undid it. */
  readonly caughtBy?: Site;
  /** The name of the type that moved, and whether that is an asset. */
  readonly type: string;
  readonly isAsset: boolean;
  /** The deployment whose token this is, and what its `decimals` says. */
  readonly token?: string;
  readonly decimals?: number;
  /** The stages between the ends, as written. */
  readonly via: readonly string[];
  /** The name or address of the deployed contract in which it ran. */
  readonly contract: string;
  /** Reports with the same number are elements of one run of one flow statement. */
  readonly run: number;
  readonly source: FlowEnd;
  readonly destination: FlowEnd;
}

/** A failure that a `try` caught. The place is that of the failure, if that is known. */
export interface CaughtFailure extends Site {
  readonly message: string;
  readonly cause?: string;
  readonly values?: PartValues;
  /** The `try`. */
  readonly by: Site;
}
