import type { CaughtFailure, FlowReport } from "../../psamathe/report/flow-report.ts";
import type { Site } from "../../psamathe/report/site.ts";
import type { Holdings, PlaceState } from "../../psamathe/report/state.ts";
import type { PartValues } from "../../psamathe/report/unmet-conditions.ts";
import type { Step } from "../scenario/scenario.ts";
import type { CallReport, TransferReport } from "../trace/report-types.ts";
import type { NamedAddress } from "../values/addresses.ts";
import type { Value } from "../values/value.ts";

/** A contract on the chain. One that a contract deployed is named like `Child#1`. */
export interface Deployment extends NamedAddress {
  /** The `name` and `file` of its artifact. */
  readonly contract: string;
  readonly file: string;
  /** Given if code in a file that imports `file` deployed it, and so from that file's build. */
  readonly builtWith?: string;
}

/** What came of a script or a step. */
export interface Outcome {
  readonly ok: boolean;
  /** Why it failed, in a sentence. */
  readonly message?: string;
  /** For a payment or a call that was refused, what went wrong in the other contract's code. */
  readonly cause?: string;
  readonly failedAt?: Site;
  /** If it failed inside a package such as OpenZeppelin's, the line there. */
  readonly raisedAt?: Site & { readonly text: string };
  /** For a failed `only when`, what its parts were. */
  readonly values?: PartValues;
  /** Of the plain build. Absent for what is not a transaction. */
  readonly gas?: number;
  /** In a preview, in place of `gas`. */
  readonly isGasPending?: true;
  /** Such as `Gave(alice, bob, 30)`. */
  readonly events: readonly string[];
  readonly flows: readonly FlowReport[];
  /** The calls that its own call made. */
  readonly calls: readonly CallReport[];
  /** How many more there were. */
  readonly omittedCalls?: number;
  readonly transfers: readonly TransferReport[];
  /** The lines of Solidity's `console.log`. */
  readonly logs: readonly string[];
  readonly caught: readonly CaughtFailure[];
  /** A caveat about `flows`, when there are too many, or the traced build did not do what the plain one did. */
  readonly note?: string;
}

export interface BrokenInvariant {
  readonly name: string;
  readonly message: string;
  readonly at?: Site;
}

export interface StepReport extends Outcome {
  /** Such as `deploy Token(100)`, `bank.cash($n, bob signs $d)` or `wait 60 seconds`. */
  readonly title: string;
  /** The step's own, if it has one. */
  readonly name?: string;
  /** The sender of a transaction. */
  readonly from?: string;
  /** The file of the contract that it deployed, called or sent to. */
  readonly file?: string;
  /** The ether that it sent, such as `1.5 ether`, if any. */
  readonly value?: string;
  readonly returns?: Value;
  /** `returns` as it stands in a sentence. */
  readonly returnsText?: string;
  /** The name under which it has kept `returns`. */
  readonly kept?: string;
  /** What a `deploy` step deployed. */
  readonly deployed?: Deployment;
  /** The name that an `attach` step gave. */
  readonly attached?: Deployment;
  /** The time after a wait, in seconds since 1970. */
  readonly time?: number;
  /** Such as `vault.solvent`: the invariants that do not hold after it. Absent if all do. */
  readonly broken?: readonly string[];
  /** One for each of `broken`: where it is declared, and a sentence that says for whom it is false, or how it failed. */
  readonly brokenDetails?: readonly BrokenInvariant[];
  /** The step does not fit the program, so it did not run; `message` says why. */
  readonly misfit?: true;
  /** It did what its `expect` says, or succeeded if it has none. */
  readonly asExpected: boolean;
  /** How it differs from its `expect`. */
  readonly mismatch?: string;
}

export interface RunReport {
  readonly script?: Outcome;
  /** One for each step. */
  readonly steps: readonly StepReport[];
}

/** The chain between two steps. */
export interface ChainState {
  readonly block: number;
  /** Seconds since 1970. */
  readonly time: number;
  /** Balances are in wei. */
  readonly accounts: readonly (NamedAddress & { readonly balance: string })[];
  readonly deployments: readonly (Deployment & { readonly balance: string })[];
  readonly attachments: readonly Deployment[];
}

/** What one deployment holds. */
export interface ContractState extends Holdings {
  readonly name: string;
  /** `fields` has them all, or those that were not too large to read. Solidity's are `variables`. */
  readonly shows: "fields" | "someFields" | "variables" | "someVariables" | "noCode";
  /** For a proxy: the contract by whose layout its storage is read. */
  readonly logic?: string;
  /** The build that reads fields has not followed the real one, so they may be wrong. */
  readonly isDoubtful?: true;
}

/** One build of a workspace on its own chain. Calls are served one at a time, in order. */
export interface Session {
  /**
   * Makes `steps` the scenario. Leading steps that have already run do not run again, so this is
   * also the way to append, edit, remove and undo. It stops early after a step that `isLast`.
   */
  run(steps: readonly Step[], isLast?: (report: StepReport) => boolean): Promise<RunReport>;
  /** The chain after the first `count` steps of the scenario. */
  stateAfter(count: number): Promise<ChainState>;
  /** What each deployment holds at that moment. */
  contractsAfter(count: number): Promise<ContractState[]>;
  /** What the views answer that take nothing, or one account. */
  viewsAfter(count: number): Promise<PlaceState[]>;
}
