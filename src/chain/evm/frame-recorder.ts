import type { Common } from "@ethereumjs/common";
import { type EVMOpts, type EVMResult, getOpcodesForHF, type Message } from "@ethereumjs/evm";
import { bytesToHex, type Hex, numberToHex, zeroAddress } from "viem";
import { PROBE_ADDRESS } from "../../psamathe/solidity/output.ts";
import type { Frame, SilentFailure } from "./frame.ts";

type CustomOpcode = NonNullable<EVMOpts["customOpcodes"]>[number];
type RunState = Parameters<Extract<CustomOpcode, { baseFee: number }>["logicFunction"]>[0];

const EXTCODESIZE = 0x3b;
const CALL = 0xf1;

/** Builds the tree of a transaction's calls, without the cost of listening to every opcode. */
export class FrameRecorder {
  /** The frame that ended last: after a transaction, its outermost one. */
  finished: Frame | undefined;
  private readonly open: Frame[] = [];
  private inProbe = false;

  enter(message: Message): void {
    const parent = this.open.at(-1);
    const caller = message.caller.toString();
    const address = message.to?.toString();
    const input = bytesToHex(message.data);
    this.inProbe = address === PROBE_ADDRESS && parent !== undefined;
    if (this.inProbe) {
      parent?.children.push({ kind: "probe", address: caller, data: input });
      return;
    }
    const frame: Frame = {
      kind: address ? "call" : "create",
      caller,
      value: message.value,
      input,
      children: [],
      address: address ?? zeroAddress,
      output: "0x",
    };
    this.note(undefined);
    parent?.children.push(frame);
    this.open.push(frame);
  }

  exit({ createdAddress, execResult }: EVMResult): void {
    const frame = this.inProbe ? undefined : this.open.pop();
    this.inProbe = false;
    if (!frame) return;
    frame.address = createdAddress?.toString() ?? frame.address;
    frame.output = bytesToHex(execResult.returnValue);
    frame.halt = execResult.exceptionError?.error;
    this.finished = frame;
  }

  /** The EVM's own EXTCODESIZE and CALL, watched for the two failures that start no frame. */
  watchedOpcodes(common: Common): CustomOpcode[] {
    const { opcodeMap } = getOpcodesForHF(common);
    const watch = (
      opcode: number,
      around: (state: RunState, run: () => Promise<void>) => Promise<void>,
    ): CustomOpcode => {
      const original = opcodeMap[opcode];
      if (!original) throw new Error(`The EVM has no opcode ${opcode}`);
      return {
        opcode,
        opcodeName: original.opcodeInfo.name,
        baseFee: original.opcodeInfo.fee,
        gasFunction: original.gasHandler,
        logicFunction: (state: RunState) =>
          around(state, async () => original.opHandler(state, common)),
      };
    };
    return [
      watch(EXTCODESIZE, async ({ stack }, run) => {
        const [operand = 0n] = stack.peek();
        await run();
        if (stack.peek()[0] === 0n) this.note({ kind: "noCode", address: toAddress(operand) });
      }),
      watch(CALL, async ({ stack, interpreter }, run) => {
        const [, , wanted = 0n] = stack.peek(3);
        const held = interpreter.getSelfBalance();
        await run();
        if (wanted > held) this.note({ kind: "tooLittleEther", wanted, held });
      }),
    ];
  }

  private note(silentFailure: SilentFailure | undefined): void {
    const frame = this.open.at(-1);
    if (frame) frame.silentFailure = silentFailure;
  }
}

function toAddress(word: bigint): Hex {
  return numberToHex(BigInt.asUintN(160, word), { size: 20 });
}
