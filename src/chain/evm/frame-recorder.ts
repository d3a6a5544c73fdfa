import { EVMError, type EVMResult, type Message } from "@ethereumjs/evm";
import { bytesToHex, zeroAddress } from "viem";
import { PROBE_ADDRESS } from "../../psamathe/solidity/output.ts";
import type { Frame, Position } from "../trace/frame.ts";
import type { Readings } from "./readings.ts";

/** Builds the tree of a transaction's calls. `watch-instructions.ts` fills in what their code does. */
export class FrameRecorder {
  /** The frame that ended last: after a transaction, its outermost one. */
  finished: Frame | undefined;
  /** The innermost frame that is running. */
  current: Frame | undefined;
  /** Where that makes the call that is about to begin. */
  calling: Position | undefined;
  /** What the transaction is to be told, if it has already run on another chain. */
  readings: Readings | undefined;
  private readonly outer: (Frame | undefined)[] = [];
  private inProbe = false;

  enter(message: Message): void {
    const parent = this.current;
    const caller = message.caller.toString();
    const address = message.to?.toString();
    const input = bytesToHex(message.data);
    this.inProbe = address === PROBE_ADDRESS && parent !== undefined;
    if (this.inProbe) {
      parent?.children.push({ kind: "probe", address: caller, data: input });
      return;
    }
    const codeAddress = address && message.codeAddress.toString();
    const frame: Frame = {
      kind: address ? "call" : "create",
      caller,
      value: message.value,
      input,
      children: [],
      address: address ?? zeroAddress,
      delegate: message.delegatecall || codeAddress !== address ? codeAddress : undefined,
      isStatic: message.isStatic,
      output: "0x",
      gasLimit: Number(message.gasLimit),
      at: parent && this.calling,
      run: { code: new Uint8Array(), jumps: [], end: 0, readings: [], hashed: [], written: [] },
    };
    if (parent?.run) parent.run.silentFailure = undefined;
    parent?.children.push(frame);
    this.outer.push(parent);
    this.current = frame;
  }

  exit({ createdAddress, execResult }: EVMResult): void {
    const frame = this.inProbe ? undefined : this.current;
    this.inProbe = false;
    if (!frame) return;
    const { returnValue, exceptionError, executionGasUsed, runState } = execResult;
    frame.address = createdAddress?.toString() ?? frame.address;
    frame.output = bytesToHex(returnValue);
    frame.halt = exceptionError && haltOf(exceptionError);
    frame.gas = Number(executionGasUsed);
    if (frame.run && runState) {
      frame.run.code = runState.code;
      // The counter is past the last instruction, unless that could not be paid for.
      frame.run.end = Math.max(runState.programCounter - 1, frame.run.jumps.at(-1) ?? 0);
    }
    this.current = this.outer.pop();
    this.finished = frame;
  }
}

/** Code of any size is allowed here, yet EthereumJS blames the size where a large contract lacks gas. */
function haltOf({ error }: EVMError): string {
  const { CODESIZE_EXCEEDS_MAXIMUM, CODESTORE_OUT_OF_GAS, OUT_OF_GAS } = EVMError.errorMessages;
  return error === CODESIZE_EXCEEDS_MAXIMUM || error === CODESTORE_OUT_OF_GAS ? OUT_OF_GAS : error;
}
