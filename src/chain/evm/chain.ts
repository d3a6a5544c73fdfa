import { createBlock } from "@ethereumjs/block";
import type { Log } from "@ethereumjs/evm";
import { Caches, MerkleStateManager } from "@ethereumjs/statemanager";
import { createLegacyTx, paramsTx } from "@ethereumjs/tx";
import { Account, createAddressFromString } from "@ethereumjs/util";
import { createVM, runTx, type VM } from "@ethereumjs/vm";
import { bytesToBigInt, bytesToHex, hexToBytes, numberToBytes, type Hex } from "viem";
import type { Clock } from "../session/engine.ts";
import type { Frame } from "../trace/frame.ts";
import {
  BLOCK_GAS_LIMIT,
  createCommon,
  createEvm,
  prevrandaoOf,
  recordFrames,
  type Library,
} from "./create-evm.ts";
import { FrameRecorder } from "./frame-recorder.ts";
import type { Readings } from "./readings.ts";
import { watchInstructions } from "./watch-instructions.ts";

/** Names a state of one chain. Every state that a chain has been in stays reachable. */
export type StateRoot = Hex;

export interface RawTransaction {
  readonly from: Hex;
  /** Absent for a deployment. */
  readonly to?: Hex;
  readonly data: Hex;
  readonly value: bigint;
  readonly gasLimit: number;
  readonly clock: Clock;
}

export interface RawLog {
  readonly address: Hex;
  readonly topics: readonly Hex[];
  readonly data: Hex;
}

export function rawLogOf([address, topics, data]: Log): RawLog {
  return {
    address: bytesToHex(address),
    topics: topics.map((topic) => bytesToHex(topic)),
    data: bytesToHex(data),
  };
}

export interface Receipt {
  readonly root: StateRoot;
  readonly frame: Frame;
  readonly gas: number;
  readonly logs: readonly RawLog[];
}

export interface ChainOptions {
  /** Whether frames are told what their code does. */
  readonly recordsCalls: boolean;
  readonly libraries: readonly Library[];
}

/** The engine sets the limits: the traced build and oversized contracts need more than the cap. */
const UNCAPPED = { ...paramsTx, 7825: { maxTransactionGasLimit: Number.MAX_SAFE_INTEGER } };

/** An EVM on which gas is measured and free, and a transaction can start from any earlier state. */
export class Chain {
  private constructor(
    private readonly vm: VM,
    private readonly recorder: FrameRecorder,
    readonly genesis: StateRoot,
    private root = genesis,
  ) {}

  static async create({ recordsCalls, libraries }: ChainOptions): Promise<Chain> {
    const common = createCommon();
    const stateManager = new MerkleStateManager({ common, caches: new Caches() });
    const evm = await createEvm(common, stateManager, libraries);
    const recorder = new FrameRecorder();
    if (recordsCalls) watchInstructions(evm, recorder);
    recordFrames(evm, recorder);
    const vm = await createVM({ common, stateManager, evm });
    return new Chain(vm, recorder, bytesToHex(await stateManager.getStateRoot()));
  }

  /** `runTx`, because a bare call would keep storage warm and under-report gas. */
  async send(root: StateRoot, transaction: RawTransaction, readings?: Readings): Promise<Receipt> {
    const { from, to, data, value, gasLimit, clock } = transaction;
    const { common } = this.vm;
    const { nonce } = await this.accountAt(root, from);
    const tx = createLegacyTx(
      { nonce, to, data: hexToBytes(data), value, gasLimit, gasPrice: 0 },
      { common, params: UNCAPPED, freeze: false, allowUnlimitedInitCodeSize: true },
    );
    if (!tx.isValid()) return this.rejectForGas(root, transaction);
    // Signing would take longer than most transactions do.
    tx.getSenderAddress = () => createAddressFromString(from);
    const header = {
      number: clock.block,
      timestamp: clock.time,
      gasLimit: BLOCK_GAS_LIMIT,
      baseFeePerGas: 0,
      mixHash: prevrandaoOf(clock.block),
    };
    const block = createBlock({ header }, { common });
    this.recorder.readings = readings;
    const result = await runTx(this.vm, { tx, block, skipBlockGasLimitValidation: true });
    const frame = this.recorder.finished;
    if (!frame) throw new Error("The EVM ran a transaction without a call frame");
    const logs = result.receipt.logs.map(rawLogOf);
    return { root: await this.currentRoot(), frame, gas: Number(result.totalGasSpent), logs };
  }

  /** What a failed transaction leaves: the same state, but for the sender's nonce. */
  async skipNonce(root: StateRoot, sender: Hex): Promise<StateRoot> {
    const account = await this.accountAt(root, sender);
    account.nonce++;
    await this.vm.stateManager.putAccount(createAddressFromString(sender), account);
    return this.currentRoot();
  }

  async balanceOf(root: StateRoot, address: Hex): Promise<bigint> {
    return (await this.accountAt(root, address)).balance;
  }

  async hasCode(root: StateRoot, address: Hex): Promise<boolean> {
    return (await this.accountAt(root, address)).isContract();
  }

  async codeAt(root: StateRoot, address: Hex): Promise<Uint8Array> {
    await this.moveTo(root);
    return this.vm.stateManager.getCode(createAddressFromString(address));
  }

  async storageAt(root: StateRoot, address: Hex, slot: bigint): Promise<bigint> {
    await this.moveTo(root);
    const key = numberToBytes(BigInt.asUintN(256, slot), { size: 32 });
    const word = await this.vm.stateManager.getStorage(createAddressFromString(address), key);
    return word.length > 0 ? bytesToBigInt(word) : 0n;
  }

  /** The limit does not even cover the transaction's own bytes, so no code runs. */
  private async rejectForGas(root: StateRoot, transaction: RawTransaction): Promise<Receipt> {
    const { from, to, data, value, gasLimit } = transaction;
    const frame: Frame = {
      kind: "call",
      caller: from,
      address: to ?? from,
      value,
      input: data,
      output: "0x",
      children: [],
      halt: "out of gas",
    };
    return { root: await this.skipNonce(root, from), frame, gas: gasLimit, logs: [] };
  }

  private async accountAt(root: StateRoot, address: Hex): Promise<Account> {
    await this.moveTo(root);
    return (
      (await this.vm.stateManager.getAccount(createAddressFromString(address))) ?? new Account()
    );
  }

  /** Moving empties the caches. */
  private async moveTo(root: StateRoot): Promise<void> {
    if (root !== this.root) await this.vm.stateManager.setStateRoot(hexToBytes(root));
    this.root = root;
  }

  /** After a change, which is where the chain then stands. */
  private async currentRoot(): Promise<StateRoot> {
    this.root = bytesToHex(await this.vm.stateManager.getStateRoot());
    return this.root;
  }
}
