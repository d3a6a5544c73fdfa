import type { Site } from "../../psamathe/report/site.ts";
import type { Value } from "../values/value.ts";

/** A call, a payment or a deployment that a contract made. */
export interface CallReport {
  readonly from: string;
  readonly to: string;
  /** Its name, or else its selector. `constructor`, `receive` and `fallback` count. A payment to an account has none. */
  readonly function?: string;
  readonly args: readonly Value[];
  /** Such as `bank.withdraw(5)`, `new Child(1)` or `send to bob`. */
  readonly title: string;
  /** The ether that it sent, if any. */
  readonly value?: string;
  /** `to` lends only its code, as a library or a proxy's logic does. */
  readonly isDelegated?: true;
  readonly ok: boolean;
  readonly returnsText?: string;
  readonly message?: string;
  /** The failure began in this call, and not in one that it made. */
  readonly failedHere?: true;
  readonly failedAt?: Site;
  /** A failure took it back: its own, or that of a call around it. */
  readonly undone: boolean;
  /** With that of the calls that it made. Only the EVM counts it. */
  readonly gas?: number;
  readonly calls: readonly CallReport[];
}

/** Ether or standard tokens that passed between two addresses. */
export interface TransferReport {
  /** `1 ether`, `30 gold`, `gallery 7`, or of an ERC-1155 `5 of items 7`. */
  readonly what: string;
  readonly from: string;
  readonly to: string;
  readonly undone: boolean;
  /** The call that carried it failed before anything else passed, and this is why. */
  readonly message?: string;
  /** The token's deployment or address. Absent for ether. */
  readonly token?: string;
  readonly decimals?: number;
  /** In wei, or in the token's smallest unit. Absent for an ERC-721. */
  readonly amount?: string;
  readonly id?: string;
  /** For ether: what the two had before it, in wei. */
  readonly balances?: { readonly from: string; readonly to: string };
  /** How many of the step's flow statements had begun. */
  readonly afterRuns: number;
  /** One of the step's flows tells of it too. */
  readonly isInFlows: boolean;
  /** It is the `msg.value` of a Psamathe routine. */
  readonly isPayment: boolean;
  /** The line of Solidity that made it. */
  readonly at?: Site;
}
