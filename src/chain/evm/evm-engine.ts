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
  World,
} from "../session/engine.ts";
import { startSession } from "../session/session.ts";
import type { Deployment, Outcome, Session } from "../session/types.ts";
import { readProbe } from "../trace/read-probe.ts";
import { constructorOf, type AbiEntry, type AbiValue } from "../values/abi.ts";
import { ALICE } from "../values/addresses.ts";
import { decodeValues, selectorOf, withArguments } from "./abi-coding.ts";
import { Directory, buildOf, type BuildKind } from "./directory.ts";
import { explainFrame } from "./explain-frame.ts";
import { asUndone, flowsOf } from "./flows-of.ts";
import type { TracedFlows } from "./flows-of.ts";
import { Lockstep, type LockstepReceipt, type LockstepState } from "./lockstep.ts";
import { printEvent } from "./print-event.ts";

/** A generous price for sending and storing one byte of code. */
const GAS_PER_CODE_BYTE = 250;

/** Enough for several thousand stored values, and a second or two of work. */
const INSPECTION_GAS = 30_000_000;

const DRIFT_NOTE =
  "The build that reports flows did not follow the real one, in this step or an earlier one, " +
  "so these flows may be wrong. The result, the events and the gas are right.";

/** A session that runs the workspace on the EVM. */
export async function createSession(workspace: CompiledWorkspace): Promise<Session> {
  return startSession(await createEvmEngine(workspace));
}

export async function createEvmEngine(
  workspace: CompiledWorkspace,
): Promise<Engine<LockstepState>> {
  const chains = await Lockstep.create({ tracing: workspace.programs.length > 0 });
  return new EvmEngine(workspace, chains);
}

class EvmEngine implements Engine<LockstepState> {
  readonly contracts: readonly Artifact[];
  readonly genesis: LockstepState;

  constructor(
    private readonly workspace: CompiledWorkspace,
    private readonly chains: Lockstep,
  ) {
    this.contracts = workspace.contracts;
    this.genesis = chains.genesis;
  }

  balanceOf(state: LockstepState, address: Hex): Promise<bigint> {
    return this.chains.balanceOf(state, address);
  }

  async fieldsOf(
    { state, clock }: World<LockstepState>,
    deployment: Deployment,
  ): Promise<FieldValues | undefined> {
    const { address, contract } = deployment;
    const build = this.workspace.programs.find(({ name }) => name === buildOf(deployment))?.traced;
    if (!build) return undefined;
    const name = build.contracts.find((each) => each.name === contract)?.inspection;
    if (!name) return { values: [], tokens: [], isPartial: false };
    const data = selectorOf({ type: "function", name });
    const call = {
      from: ALICE.address,
      to: address,
      data,
      value: 0n,
      gasLimit: INSPECTION_GAS,
      clock,
    };
    const frame = await this.chains.ask(state, call);
    const probes = (frame?.children ?? []).flatMap(
      (child) => (child.kind === "probe" ? readProbe(build, child.data) : undefined) ?? [],
    );
    const values = probes.flatMap((probe) =>
      probe.kind === "field" ? [{ name: probe.name, ...probe.what }] : [],
    );
    const tokens = probes.flatMap((probe) =>
      probe.kind === "token" && typeof probe.what.value === "string"
        ? [{ type: probe.element, address: probe.what.value }]
        : [],
    );
    return { values, tokens, isPartial: frame?.halt !== undefined };
  }

  async runScripts(clock: Clock): Promise<Outcome[]> {
    const outcomes = [];
    for (const script of this.workspace.scripts) outcomes.push(await this.runScript(script, clock));
    return outcomes;
  }

  async execute(
    world: World<LockstepState>,
    transaction: Transaction,
  ): Promise<Execution<LockstepState>> {
    const { from, value } = transaction;
    const data = this.dataOf(transaction);
    // solc leaves `__$…$__` where a library's address belongs.
    if (transaction.kind === "deploy" && data.plain.includes("_")) {
      const message = `Cannot deploy ${transaction.contract.name}: it calls a library that must be linked. Make the library's functions internal.`;
      return { outcome: { ok: false, message, events: [], flows: [] }, returned: [], world };
    }
    const to = recipientOf(transaction);
    const cap =
      transaction.kind === "deploy"
        ? deploymentGasCap(this.artifactOf(transaction.contract))
        : TRANSACTION_GAS_CAP;
    const gasLimit = Math.min(transaction.gas ?? Infinity, cap);
    const envelope = { from: from.address, to, value, gasLimit, clock: world.clock };
    const receipt = await this.chains.send(world.state, envelope, data);

    const { frame } = receipt.plain;
    const directory = new Directory(this.workspace, world.deployments);
    if (transaction.kind === "deploy") {
      const { name, contract } = transaction;
      directory.add({ name, address: frame.address, contract: contract.name, file: contract.file });
    }
    // Two contracts may have the same plain code, but never the same traced code.
    if (receipt.traced && receipt.agree) directory.recognise(receipt.traced.frame, "traced");
    directory.recognise(frame, "plain");
    if (receipt.traced) directory.recognise(receipt.traced.frame, "traced");
    return {
      outcome: outcomeOf(receipt, directory, gasLimit),
      returned: frame.halt ? [] : resultsOf(transaction, frame.output),
      world: { ...world, state: receipt.state, deployments: directory.deploymentsAfter(frame) },
    };
  }

  private dataOf(transaction: Transaction): Record<BuildKind, Hex> {
    if (transaction.kind === "send") return { plain: transaction.data, traced: transaction.data };
    const { contract, entry, args } = transaction;
    if (transaction.kind === "call") {
      const calldata = withArguments(selectorOf(entry), entry, args);
      return { plain: calldata, traced: calldata };
    }
    const { plain, traced } = this.artifactOf(contract).bytecode;
    return { plain: withArguments(plain, entry, args), traced: withArguments(traced, entry, args) };
  }

  private artifactOf(contract: ContractInterface): Artifact {
    const artifact = [...this.contracts, ...this.workspace.scripts].find((a) => a === contract);
    if (!artifact) throw new Error(`${contract.name} is not a contract of this workspace`);
    return artifact;
  }

  private async runScript(script: ScriptArtifact, clock: Clock): Promise<Outcome> {
    const envelope = { from: ALICE, value: 0n, contract: script, args: [] };
    const { outcome, world } = await this.execute(
      { clock, deployments: [], state: this.genesis },
      { ...envelope, kind: "deploy", name: "script", entry: constructorOf(script.abi) },
    );
    const [target] = world.deployments;
    if (!target) return outcome;
    const entry: AbiEntry = { type: "function", name: script.entry };
    return (await this.execute(world, { ...envelope, kind: "call", target, entry })).outcome;
  }
}

function recipientOf(transaction: Transaction): Hex | undefined {
  if (transaction.kind === "deploy") return undefined;
  return transaction.kind === "send" ? transaction.to : transaction.target.address;
}

function resultsOf({ kind, entry }: Transaction, output: Hex): AbiValue[] {
  return kind === "send" ? [output] : (decodeValues(entry.outputs ?? [], output) ?? []);
}

/** Ethereum's cap, raised for a contract that is too large for Ethereum anyway. */
function deploymentGasCap(artifact: Artifact): number {
  return (
    TRANSACTION_GAS_CAP + (isTooLarge(artifact) ? creationBytes(artifact) * GAS_PER_CODE_BYTE : 0)
  );
}

function outcomeOf(receipt: LockstepReceipt, directory: Directory, gasLimit: number): Outcome {
  const { plain, traced, agree, state } = receipt;
  const trace: TracedFlows = traced
    ? flowsOf(traced.frame, { directory, gasLimit })
    : { flows: [] };
  const effects = {
    gas: plain.gas,
    events: plain.logs.map((log) => printEvent(log, directory)),
    flows: agree ? trace.flows : asUndone(trace.flows),
    ...(trace.note !== undefined && { note: trace.note }),
    ...(state.drifted && { note: DRIFT_NOTE }),
  };
  if (!plain.frame.halt) return { ok: true, ...effects };
  const explanation = explainFrame(plain.frame, { directory, build: "plain", gasLimit });
  const failedAt = explanation.failedAt ?? (agree ? trace.failedAt : undefined);
  return { ok: false, ...explanation, ...(failedAt && { failedAt }), ...effects };
}
