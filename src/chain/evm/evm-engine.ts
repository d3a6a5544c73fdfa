import type { Hex } from "viem";
import { creationBytes, isTooLarge } from "../build/size-warning.ts";
import type { Artifact, CompiledWorkspace, ScriptArtifact } from "../build/types.ts";
import { TRANSACTION_GAS_CAP } from "../ethereum.ts";
import type {
  Clock,
  ContractInterface,
  Engine,
  Execution,
  FieldValues,
  Transaction,
  Verdict,
  World,
} from "../session/engine.ts";
import { failed } from "../session/outcomes.ts";
import { notAContract } from "../session/sentences.ts";
import { startSession } from "../session/session.ts";
import type { Deployment, Outcome, Session } from "../session/types.ts";
import { codeAddressOf, type Frame } from "../trace/frame.ts";
import { constructorOf, type AbiEntry } from "../values/abi.ts";
import { ALICE } from "../values/addresses.ts";
import { Catalogue } from "./catalogue.ts";
import { decodeEvent } from "./decode-event.ts";
import { outcomeOf, withCalls } from "./describe-receipt.ts";
import { Directory, type BuildKind } from "./directory.ts";
import { askInvariant, invariantCalldata, totalsAfter, type WatchedTotals } from "./invariants.ts";
import { Lockstep, type LockstepState } from "./lockstep.ts";
import { artifactOf, dataForBoth, recipientOf, resultsOf } from "./raw-transaction.ts";
import { readFields } from "./read-fields.ts";
import { solidityState } from "./solidity-state.ts";
import { touchesOf, withTouches, type TouchedStorage } from "./touched-storage.ts";

/** A generous price for sending and storing one byte of code. */
const GAS_PER_CODE_BYTE = 250;

export interface EvmState extends LockstepState {
  readonly touched: TouchedStorage;
  readonly totals: WatchedTotals;
}

export interface EvmOptions {
  /** Without it, a report has no calls, transfers or logs, Solidity has no lines, and State no keys. */
  readonly recordsCalls?: boolean;
}

/** A session that runs the workspace on the EVM. */
export async function createSession(
  workspace: CompiledWorkspace,
  options?: EvmOptions,
): Promise<Session> {
  return startSession(await createEvmEngine(workspace, options));
}

export async function createEvmEngine(
  workspace: CompiledWorkspace,
  { recordsCalls = true }: EvmOptions = {},
): Promise<Engine<EvmState>> {
  const catalogue = new Catalogue(workspace);
  const tracing = workspace.programs.length > 0;
  const chains = await Lockstep.create({ tracing, recordsCalls, libraries: catalogue.libraries });
  return new EvmEngine(catalogue, chains, recordsCalls);
}

class EvmEngine implements Engine<EvmState> {
  readonly contracts: readonly Artifact[];
  readonly interfaces: readonly ContractInterface[];
  readonly genesis: EvmState;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly chains: Lockstep,
    private readonly recordsCalls: boolean,
  ) {
    ({ contracts: this.contracts, interfaces: this.interfaces } = catalogue.workspace);
    this.genesis = { ...chains.genesis, touched: new Map(), totals: new Map() };
  }

  balanceOf(state: LockstepState, address: Hex): Promise<bigint> {
    return this.chains.plain.balanceOf(state.plain, address);
  }

  async ask(
    { state, clock }: World<EvmState>,
    to: Hex,
    data: Hex,
    gasLimit: number,
  ): Promise<Hex | undefined> {
    const question = { from: ALICE.address, to, data, value: 0n, gasLimit, clock };
    const { frame } = await this.chains.plain.send(state.plain, question);
    return frame.halt ? undefined : frame.output;
  }

  testInvariant(
    world: World<EvmState>,
    deployment: Deployment,
    index: number,
    candidates: readonly (readonly Hex[])[],
  ): Promise<Verdict> {
    const directory = new Directory(this.catalogue, world);
    const data = invariantCalldata(deployment, index, candidates, world.state.totals, directory);
    return askInvariant(world, deployment.address, data, directory, this.chains.traced);
  }

  fieldsOf(world: World<EvmState>, deployment: Deployment): Promise<FieldValues | undefined> {
    return readFields(world, deployment, this.catalogue.workspace, this.chains.traced);
  }

  variablesOf(world: World<EvmState>, { address }: Deployment): ReturnType<typeof solidityState> {
    const { plain: root, touched } = world.state;
    const directory = new Directory(this.catalogue, world);
    return solidityState(address, touchesOf(touched, address), directory, {
      chain: this.chains.plain,
      root,
    });
  }

  async runScripts(clock: Clock): Promise<Outcome[]> {
    const outcomes = [];
    for (const script of this.catalogue.workspace.scripts)
      outcomes.push(await this.runScript(script, clock));
    return outcomes;
  }

  async execute(world: World<EvmState>, transaction: Transaction): Promise<Execution<EvmState>> {
    const { from, value } = transaction;
    const to = recipientOf(transaction);
    // The EVM lets any call to an address without code succeed.
    if (
      transaction.kind === "call" &&
      !(await this.chains.plain.hasCode(world.state.plain, transaction.target.address))
    )
      return {
        outcome: failed(notAContract(transaction.target.name)),
        returned: [],
        emitted: [],
        world,
      };
    const cap =
      transaction.kind === "deploy"
        ? deploymentGasCap(artifactOf(transaction.contract, this.catalogue))
        : TRANSACTION_GAS_CAP;
    const gasLimit = Math.min(transaction.gas ?? Infinity, cap);
    const envelope = { from: from.address, to, value, gasLimit, clock: world.clock };
    const receipt = await this.chains.send(
      world.state,
      envelope,
      dataForBoth(transaction, this.catalogue),
      (root) => runsSolidity(this.directoryFor(world, transaction, [root, "plain"])),
    );

    const { frame, logs } = receipt.plain;
    const traced = receipt.traced && ([receipt.traced.frame, "traced"] as const);
    // Two contracts may have the same plain code, but never the same traced code.
    const directory = this.directoryFor(
      world,
      transaction,
      receipt.agree ? traced : undefined,
      [frame, "plain"],
      traced,
    );
    const emitted = logs.map((log) => decodeEvent(log, directory));
    const context = { directory, gasLimit };
    const outcome = outcomeOf(receipt, emitted, context);
    const state = {
      ...receipt.state,
      touched: withTouches(world.state.touched, frame, runsSolidity(directory)),
      totals:
        traced && receipt.agree
          ? totalsAfter(world.state.totals, traced[0], directory)
          : world.state.totals,
    };
    return {
      outcome: this.recordsCalls
        ? await withCalls(outcome, receipt, context, (address) => this.balanceOf(state, address))
        : outcome,
      returned: frame.halt ? [] : resultsOf(transaction, frame.output),
      emitted,
      world: { ...world, state, deployments: directory.deploymentsAfter(frame) },
      frame,
    };
  }

  /** With the contracts that the transaction created, named from each of its runs in turn. */
  private directoryFor(
    world: World<EvmState>,
    transaction: Transaction,
    ...runs: readonly (readonly [Frame, BuildKind] | undefined)[]
  ): Directory {
    const directory = new Directory(this.catalogue, world);
    const given = runs.filter((run) => run !== undefined);
    const address = given[0]?.[0].address;
    if (transaction.kind === "deploy" && address) {
      const { name, contract } = transaction;
      directory.add({ name, address, contract: contract.name, file: contract.file });
    }
    for (const [root, build] of given) directory.recognise(root, build);
    return directory;
  }

  private async runScript(script: ScriptArtifact, clock: Clock): Promise<Outcome> {
    const envelope = { from: ALICE, value: 0n, contract: script, args: [] };
    const { outcome, world } = await this.execute(
      { clock, deployments: [], attachments: [], state: this.genesis },
      { ...envelope, kind: "deploy", name: "script", entry: constructorOf(script.abi) },
    );
    const [target] = world.deployments;
    if (!target) return outcome;
    const entry: AbiEntry = { type: "function", name: script.entry };
    return (await this.execute(world, { ...envelope, kind: "call", target, entry })).outcome;
  }
}

/** Or bytecode from elsewhere, which is the same on both chains too. */
function runsSolidity(directory: Directory): (frame: Frame) => boolean {
  return (frame) => !directory.programAt(codeAddressOf(frame));
}

/** Ethereum's cap, raised for a contract that is too large for Ethereum anyway. */
export function deploymentGasCap(artifact: Artifact): number {
  return (
    TRANSACTION_GAS_CAP + (isTooLarge(artifact) ? creationBytes(artifact) * GAS_PER_CODE_BYTE : 0)
  );
}
