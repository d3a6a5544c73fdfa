import { createAddressFromString, createZeroAddress } from "@ethereumjs/util";
import { bytesToHex, hexToBytes, type Hex } from "viem";
import type { CompiledWorkspace } from "../../build/types.ts";
import { Catalogue } from "../../evm/catalogue.ts";
import { rawLogOf, type RawLog, type RawTransaction } from "../../evm/chain.ts";
import {
  BLOCK_GAS_LIMIT,
  createCommon,
  createEvm,
  prevrandaoOf,
  recordFrames,
} from "../../evm/create-evm.ts";
import { decodeEvent } from "../../evm/decode-event.ts";
import { Directory, type BuildKind } from "../../evm/directory.ts";
import { FrameRecorder } from "../../evm/frame-recorder.ts";
import { invariantCalldata, totalsAfter, type WatchedTotals } from "../../evm/invariants.ts";
import type { MendedEvm } from "../../evm/mended-evm.ts";
import { dataOf, recipientOf, resultsOf } from "../../evm/raw-transaction.ts";
import { INSPECTION_GAS } from "../../evm/read-fields.ts";
import type { Clock, Transaction } from "../../session/engine.ts";
import type { Deployment } from "../../session/types.ts";
import { allFrames, type Frame } from "../../trace/frame.ts";
import { asLogged, isView, signatureOf, type AbiValue } from "../../values/abi.ts";
import { ACCOUNTS, ALICE } from "../../values/addresses.ts";
import { KeptStates, type KeptState } from "./kept-states.ts";
import { observeEvm } from "./observe-evm.ts";
import {
  withoutEffect,
  type Effect,
  type Meter,
  type QuickChain,
  type Snapshot,
} from "./snapshot.ts";

/** An endless loop takes EthereumJS about a tenth of a second for each million. */
const GAS: Readonly<Record<BuildKind, number>> = { plain: 1_500_000, traced: 6_000_000 };
/** A call is costly from so much gas on, and then is charged as a loop that takes as much. */
const [COSTLY_GAS, GAS_PER_PLAIN_CALL] = [1_000_000, 10_000];
/** `Panic(1)`. */
const FAILED_ASSERTION = `0x4e487b71${"1".padStart(64, "0")}`;

interface Shared {
  readonly evm: MendedEvm;
  readonly meter: Meter;
  readonly states: KeptStates;
  readonly recorder: FrameRecorder;
  readonly catalogue: Catalogue;
  /** Only the traced build has the invariants, and it is several times slower. */
  readonly build: BuildKind;
}

export async function onEvm(
  workspace: CompiledWorkspace,
  meter: Meter,
  testsInvariants: boolean,
): Promise<QuickChain> {
  const catalogue = new Catalogue(workspace);
  const common = createCommon();
  const states = new KeptStates({ common });
  const evm = await createEvm(common, states, catalogue.libraries);
  const recorder = new FrameRecorder();
  recordFrames(evm, recorder);
  observeEvm(evm, meter);
  const { contracts, interfaces } = workspace;
  const isTraced = testsInvariants && contracts.some(({ heads }) => heads?.invariants.length);
  const shared: Shared = {
    evm,
    meter,
    states,
    recorder,
    catalogue,
    build: isTraced ? "traced" : "plain",
  };
  return {
    engine: "evm",
    contracts,
    interfaces,
    genesis: new EvmSnapshot(shared, states.keep(), [], new Map()),
  };
}

class EvmSnapshot implements Snapshot {
  constructor(
    private readonly shared: Shared,
    private readonly state: KeptState,
    readonly deployments: readonly Deployment[],
    private readonly totals: WatchedTotals,
  ) {}

  async run(transaction: Transaction, clock: Clock): Promise<Effect> {
    const { catalogue, meter, states, build } = this.shared;
    const { frame, logs } = await this.send({
      from: transaction.from.address,
      to: recipientOf(transaction),
      data: dataOf(transaction, build, catalogue),
      value: transaction.value,
      gasLimit: transaction.kind === "deploy" || meter.isPatient ? BLOCK_GAS_LIMIT : GAS[build],
      clock,
    });
    if (frame.halt) return withoutEffect(statusOfFailure(frame), this);
    const returned = resultsOf(transaction, frame.output);
    if (isView(transaction.entry))
      return { status: "succeeded", after: this, returned, events: [] };
    const directory = this.directory();
    if (transaction.kind === "deploy") {
      const { name, contract } = transaction;
      directory.add({ name, address: frame.address, contract: contract.name, file: contract.file });
    }
    directory.recognise(frame, build);
    const totals = totalsAfter(this.totals, frame, directory);
    const after = new EvmSnapshot(
      this.shared,
      states.keep(),
      directory.deploymentsAfter(frame),
      totals,
    );
    const events = logs.map((log) => ({
      address: log.address,
      event: decodeEvent(log, directory),
    }));
    return { status: "succeeded", after, returned, events };
  }

  async holds(
    deployment: Deployment,
    index: number,
    addresses: readonly Hex[],
    clock: Clock,
  ): Promise<boolean> {
    const directory = this.directory();
    const { contract: name, file } = deployment;
    const { heads } = this.shared.catalogue.artifactOf({ contract: name, file }) ?? {};
    const candidates = heads?.invariants[index]?.parameters.map(() => addresses) ?? [];
    const data = invariantCalldata(deployment, index, candidates, this.totals, directory);
    const question = { from: ALICE.address, to: deployment.address, data, value: 0n, clock };
    const { isPatient } = this.shared.meter;
    const { frame } = await this.send({
      ...question,
      gasLimit: isPatient ? INSPECTION_GAS : GAS.traced,
    });
    return frame.halt
      ? statusOfFailure(frame) === "gaveUp" && !isPatient
      : BigInt(frame.output) === 1n;
  }

  balanceOf(address: Hex): bigint {
    return this.state.accounts.get(address)?.balance ?? 0n;
  }

  contents(): ReadonlyMap<string, AbiValue> {
    const contents = new Map<string, AbiValue>();
    for (const [key, word] of this.state.storage)
      if (word.length > 0) contents.set(key, partsOfWord(bytesToHex(word)));
    for (const { address } of this.deployments) contents.set(address, this.balanceOf(address));
    return contents;
  }

  eventsDeclaredAt(address: string): string[] {
    const [own] = this.directory().entriesFor(address, "event");
    return own.map((event) => signatureOf({ ...event, inputs: event.inputs?.map(asLogged) }));
  }

  private directory(): Directory {
    return new Directory(this.shared.catalogue, { deployments: this.deployments, attachments: [] });
  }

  /** A bare call, since gas is not measured here. */
  private async send({
    from,
    to,
    data,
    value,
    gasLimit,
    clock,
  }: RawTransaction): Promise<{ frame: Frame; logs: RawLog[] }> {
    const { evm, meter, states, recorder } = this.shared;
    states.resume(this.state);
    evm.journal.cleanJournal();
    evm.transientStorage.clear();
    const { execResult } = await evm.runCall({
      caller: createAddressFromString(from),
      to: to && createAddressFromString(to),
      data: hexToBytes(data),
      value,
      gasLimit: BigInt(gasLimit),
      block: {
        header: {
          number: BigInt(clock.block),
          timestamp: BigInt(clock.time),
          coinbase: createZeroAddress(),
          difficulty: 0n,
          gasLimit: BigInt(BLOCK_GAS_LIMIT),
          baseFeePerGas: 0n,
          get prevRandao() {
            return prevrandaoOf(clock.block);
          },
          getBlobGasPrice: () => 1n,
        },
      },
    });
    const gas = Number(execResult.executionGasUsed);
    if (to && gas >= COSTLY_GAS) meter.charge(Math.floor(gas / GAS_PER_PLAIN_CALL));
    const frame = recorder.finished;
    if (!frame) throw new Error("The EVM ran a call without a frame");
    return { frame, logs: (execResult.logs ?? []).map(rawLogOf) };
  }
}

function statusOfFailure(frame: Frame): Effect["status"] {
  if (frame.output === FAILED_ASSERTION) return "failedAssertion";
  // A call that was given little gas on purpose, as by `transfer`, runs out of it on any chain.
  const lacksGas = ({ halt, gasLimit = 0 }: Frame): boolean =>
    halt === "out of gas" && gasLimit > GAS.plain / 4;
  return allFrames(frame).some(lacksGas) ? "gaveUp" : "failed";
}

/** A slot may hold several variables, and nothing here knows its layout. */
function partsOfWord(word: Hex): AbiValue {
  const number = (digits: string): bigint => BigInt(`0x0${digits}`);
  const digits = word.slice("0x".length);
  for (const { address } of ACCOUNTS) {
    const [before = "", after] = digits.split(address.slice("0x".length));
    if (after !== undefined) return [[address, number(before), number(after)]];
  }
  if (digits.length <= 32) return number(digits);
  return [
    [number(digits.slice(0, -32)), number(digits.slice(-32)), `0x${digits.padStart(64, "0")}`],
  ];
}
