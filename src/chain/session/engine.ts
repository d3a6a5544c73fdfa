import type { Hex } from "viem";
import type { HeldToken, NamedValue } from "../../psamathe/report/state.ts";
import type { Artifact } from "../build/types.ts";
import type { Frame } from "../trace/frame.ts";
import type { AbiEntry, AbiParameter, AbiValue } from "../values/abi.ts";
import type { NamedAddress } from "../values/addresses.ts";
import type { ContractState, Deployment, Outcome } from "./types.ts";

export type ContractInterface = Pick<Artifact, "name" | "file" | "abi" | "heads">;

export interface Clock {
  readonly block: number;
  readonly time: number;
}

/** The chain at one moment. `State` is the engine's own, and never changes once it is made. */
export interface World<State> {
  readonly clock: Clock;
  readonly deployments: readonly Deployment[];
  /** Further names for addresses, each with the contract or interface through which it is called. */
  readonly attachments: readonly Deployment[];
  readonly state: State;
}

/** A step that fits the program, with its names resolved and its arguments read. */
export type Transaction = {
  readonly from: NamedAddress;
  readonly value: bigint;
  readonly gas?: number;
  /** The constructor, the function, or `RAW_MESSAGE`. */
  readonly entry: AbiEntry;
  readonly args: readonly AbiValue[];
} & (
  | { readonly kind: "deploy"; readonly contract: ContractInterface; readonly name: string }
  | { readonly kind: "call"; readonly contract: ContractInterface; readonly target: Deployment }
  | { readonly kind: "send"; readonly to: Hex; readonly data: Hex }
);

/** The entry of a `send`, whose answer is not decoded. */
export const RAW_MESSAGE: AbiEntry = {
  type: "fallback",
  outputs: [{ type: "bytes" }],
  stateMutability: "payable",
};

export interface EmittedEvent {
  readonly name: string;
  readonly parameters: readonly AbiParameter[];
  readonly values: readonly AbiValue[];
}

export interface Execution<State> {
  readonly outcome: Outcome;
  /** One value for each output of the entry; none after a failure. */
  readonly returned: readonly AbiValue[];
  /** The outcome's events, as values. */
  readonly emitted: readonly EmittedEvent[];
  readonly world: World<State>;
  /** On the EVM, what the plain build did, if any code was started. */
  readonly frame?: Frame;
}

export interface FieldValues {
  readonly values: readonly NamedValue[];
  /** One for each token type that the contract declares. */
  readonly tokens: readonly HeldToken[];
  /** The other fields were too large to read. */
  readonly isPartial: boolean;
  /** They come from a build that has not followed the real one. */
  readonly isDoubtful?: boolean;
}

/** Whether an invariant holds, or else the sentence with which it failed. */
export type Verdict = boolean | string;

/** Something that runs programs. The session owns names, time and expectations. */
export interface Engine<State> {
  readonly contracts: readonly ContractInterface[];
  readonly interfaces: readonly ContractInterface[];
  /** Each account with its starting balance, and nothing else. */
  readonly genesis: State;
  /** Runs each file's script on a chain of its own. */
  runScripts(clock: Clock): Promise<Outcome[]>;
  /** The sender has the ether that the transaction sends. */
  execute(world: World<State>, transaction: Transaction): Promise<Execution<State>>;
  balanceOf(state: State, address: Hex): Promise<bigint>;
  /** The answer to a call of which nothing is kept or reported. Undefined if it fails. */
  ask(world: World<State>, to: Hex, data: Hex, gas: number): Promise<Hex | undefined>;
  /** Tests the invariant at `index` of a deployment's, with each of its parameters in a list of addresses. */
  testInvariant(
    world: World<State>,
    deployment: Deployment,
    index: number,
    candidates: readonly (readonly Hex[])[],
  ): Promise<Verdict>;
  /** Of a contract in Solidity, on an engine that runs those. */
  variablesOf?(
    world: World<State>,
    deployment: Deployment,
  ): Promise<Pick<ContractState, "shows" | "fields" | "logic">>;
  /** Undefined for a contract that is not in Psamathe. */
  fieldsOf(world: World<State>, deployment: Deployment): Promise<FieldValues | undefined>;
}
