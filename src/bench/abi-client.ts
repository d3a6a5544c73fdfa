import { decodeFunctionResult, encodeDeployData, encodeFunctionData, parseEventLogs } from "viem";
import type { Abi, Hex } from "viem";
import { TRANSACTION_GAS_CAP } from "../chain/ethereum.ts";
import { Chain } from "../chain/evm/chain.ts";
import type { Receipt, StateRoot } from "../chain/evm/chain.ts";

export interface Answer {
  readonly ok: boolean;
  readonly gas: number;
  readonly result?: unknown;
  /** What a failed call reverted with. */
  readonly reason?: Hex;
  readonly events: readonly { readonly eventName?: string; readonly args?: unknown }[];
}

export interface Deployed {
  readonly address: Hex;
  readonly send: (from: Hex, functionName: string, ...args: readonly unknown[]) => Promise<Answer>;
}

/** Talks to contracts as a wallet would: it knows an ABI, and nothing of Psamathe. */
export class AbiClient {
  private root: StateRoot;

  private constructor(private readonly chain: Chain) {
    this.root = chain.genesis;
  }

  static async create(): Promise<AbiClient> {
    return new AbiClient(await Chain.create({ recordsCalls: false, libraries: [] }));
  }

  async deploy(
    from: Hex,
    abi: Abi,
    bytecode: Hex,
    ...args: readonly unknown[]
  ): Promise<Deployed & Pick<Answer, "events">> {
    const created = await this.transact(from, undefined, encodeDeployData({ abi, bytecode, args }));
    if (created.frame.halt) throw new Error(`The deployment failed: ${created.frame.halt}`);
    const { address } = created.frame;
    const send: Deployed["send"] = async (sender, functionName, ...args) => {
      const receipt = await this.transact(
        sender,
        address,
        encodeFunctionData({ abi, functionName, args }),
      );
      const { frame, gas } = receipt;
      if (frame.halt) return { ok: false, gas, reason: frame.output, events: [] };
      return {
        ok: true,
        gas,
        result: decodeFunctionResult({ abi, functionName, args, data: frame.output }),
        events: eventsIn(receipt, abi),
      };
    };
    return { address, send, events: eventsIn(created, abi) };
  }

  private async transact(from: Hex, to: Hex | undefined, data: Hex): Promise<Receipt> {
    const receipt = await this.chain.send(this.root, {
      from,
      to,
      data,
      value: 0n,
      gasLimit: TRANSACTION_GAS_CAP,
      clock: { block: 1, time: 1 },
    });
    this.root = receipt.root;
    return receipt;
  }
}

function eventsIn({ logs }: Receipt, abi: Abi): Answer["events"] {
  const unplaced = {
    blockHash: null,
    blockNumber: null,
    logIndex: null,
    transactionHash: null,
    transactionIndex: null,
    removed: false,
  };
  const full = logs.flatMap(({ address, data, topics: [first, ...rest] }) =>
    first
      ? [{ ...unplaced, address, data, topics: [first, ...rest] satisfies [Hex, ...Hex[]] }]
      : [],
  );
  return parseEventLogs({ abi, logs: full }).map(({ eventName, args }) => ({ eventName, args }));
}
