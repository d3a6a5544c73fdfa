import type { Input } from "../values/value.ts";

export const MAX_STEPS = 5000;

export interface Scenario {
  readonly version: 1;
  readonly steps: readonly Step[];
}

export const MAX_NAME_LENGTH = 200;
export const MAX_EXPECTED_EVENTS = 1000;
export const MAX_EXPECTED_INVARIANTS = 1000;
export const MAX_POINTS = 1000;

/** `vault.solvent`. */
export const INVARIANT_NAME = /^[^.\s]+\.[^.\s]+$/;

export type Step = DeployStep | CallStep | SendStep | AttachStep | WaitStep | BalanceStep;

export interface Named {
  /** A title for the step. */
  readonly name?: string;
  /** Its marks in an exercise. */
  readonly points?: number;
}

export interface Expectation {
  /** Compared by value, so `1e18` matches its digits and a name matches its hex. */
  readonly returns?: Input;
  /** A part of the message, or whether the step fails at all. */
  readonly fails?: string | boolean;
  /** Such as `Transfer(alice, bob, 30)`: in this order, among the step's. Compared by value too.
   * `no other Transfer` says that it emits no more of that name than are listed. */
  readonly events?: readonly string[];
  /** Such as `vault.solvent`: the invariants that do not hold after it. All others must. */
  readonly broken?: readonly string[];
}

export interface TransactionStep extends Named {
  /** An account; alice if absent. */
  readonly from?: string;
  readonly args?: readonly Input[];
  /** Ether to send, in wei unless it has a unit. */
  readonly value?: string | number;
  /** A limit. */
  readonly gas?: number;
  readonly expect?: Expectation;
}

export interface DeployStep extends TransactionStep {
  /** `Token`, or `twin.sol:Token` where two files declare one. */
  readonly deploy: string;
  /** What later steps call it; the contract's name if absent. */
  readonly as?: string;
}

export interface CallStep extends TransactionStep {
  /** `token.transfer`, or `token.transfer(address,uint256)` to choose among overloads. */
  readonly call: string;
  /** A name for its result, which later steps write as `$name`. */
  readonly keep?: string;
}

/** A plain payment, or raw calldata. Its result is the answer, as bytes. */
export interface SendStep extends Omit<TransactionStep, "args"> {
  /** An account, a deployment or an address. */
  readonly send: string;
  /** In hex. */
  readonly data?: string;
  readonly keep?: string;
}

/** A name that reaches an address through the ABI of a contract or an interface. */
export interface AttachStep extends Named {
  readonly attach: string;
  /** A deployment or an address. */
  readonly at: string;
  readonly as?: string;
}

export interface WaitStep extends Named {
  /** Seconds. */
  readonly wait: number;
}

export interface BalanceStep extends Named {
  readonly balance: string;
  readonly keep?: string;
  readonly expect?: Expectation;
}
