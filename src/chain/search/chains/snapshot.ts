// What the search needs of an engine: to go on from any state at once, and to build no report.
import type { Hex } from "viem";
import type { Observer } from "../../../psamathe/interpret/observer.ts";
import type { Clock, ContractInterface, EmittedEvent, Transaction } from "../../session/engine.ts";
import type { Deployment } from "../../session/types.ts";
import type { AbiValue } from "../../values/abi.ts";

/** Bounds the work of each run, and is told of costly ones. */
export interface Meter extends Observer {
  /** A run may take about as much as on a real chain. */
  readonly isPatient: boolean;
  /** A run took as long as so many plain ones more. */
  charge(calls: number): void;
}

export interface QuickChain {
  readonly engine: "interpreter" | "evm";
  readonly contracts: readonly ContractInterface[];
  readonly interfaces: readonly ContractInterface[];
  readonly genesis: Snapshot;
}

/** One state of a chain. It never changes. */
export interface Snapshot {
  /** The same array until another contract is deployed. */
  readonly deployments: readonly Deployment[];
  /** The sender has the ether that it sends. */
  run(transaction: Transaction, clock: Clock): Effect | Promise<Effect>;
  /** Whether a Psamathe invariant holds for all of `addresses`. One that takes too long to tell does, unless the meter is patient. */
  holds(
    deployment: Deployment,
    index: number,
    addresses: readonly Hex[],
    clock: Clock,
  ): boolean | Promise<boolean>;
  balanceOf(address: Hex): bigint;
  /** What the contracts store, under keys that mean the same in every state. */
  contents(): ReadonlyMap<string, AbiValue>;
  /** The signatures of the events that the contract at an address declares, with their types as logged. */
  eventsDeclaredAt(address: string): readonly string[];
}

export interface Effect {
  /** The search allows a transaction far less work than a chain does, so `gaveUp` tells nothing. */
  readonly status: "succeeded" | "failed" | "failedAssertion" | "overflowedTotal" | "gaveUp";
  readonly after: Snapshot;
  readonly returned: readonly AbiValue[];
  readonly events: readonly LoggedEvent[];
}

export interface LoggedEvent {
  readonly address: string;
  readonly event: EmittedEvent;
}

export function withoutEffect(status: Effect["status"], after: Snapshot): Effect {
  return { status, after, returned: [], events: [] };
}
