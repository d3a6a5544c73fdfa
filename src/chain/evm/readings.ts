// Probes cost gas and make code longer, and Solidity can tell: by `gasleft()`, by a call with a limit, or
// by the size or hash of a contract's code. So on the traced chain it is told what it saw on the plain one.
import { allFrames, callsOf, codeAddressOf, endsOutOfGas, type Frame } from "../trace/frame.ts";

/** More than any call can be given, which the EVM takes for all that there is. */
const ALL_GAS = 2n ** 64n;

export class Readings {
  private readonly queues = new Map<string, bigint[]>();

  /** `isShared` says whether a frame runs the same code on both chains. */
  constructor(plain: Frame, isShared: (frame: Frame) => boolean) {
    for (const frame of allFrames(plain).filter(isShared)) {
      const code = frame.run?.code ?? new Uint8Array();
      for (const { pc, value } of frame.run?.readings ?? [])
        this.add(keyOf(frame, code, pc), value);
      for (const call of callsOf(frame)) {
        if (!call.at || call.kind === "create") continue;
        this.add(
          keyOf(frame, code, call.at.pc),
          endsOutOfGas(call) ? BigInt(call.gasLimit ?? 0) : ALL_GAS,
        );
      }
    }
    for (const queue of this.queues.values()) queue.reverse();
  }

  /** What the instruction gave on the plain chain, or for a call the gas that it is to get. */
  next(frame: Frame, code: Uint8Array, pc: number): bigint | undefined {
    if (this.queues.size === 0) return undefined;
    const queue = this.queues.get(keyOf(frame, code, pc));
    // A probe may ask a token what the program asks too, so the last one stays.
    return queue && queue.length > 1 ? queue.pop() : queue?.[0];
  }

  private add(key: string, value: bigint): void {
    const queue = this.queues.get(key) ?? [];
    queue.push(value);
    this.queues.set(key, queue);
  }
}

/** A creation has no address until it ends. */
function keyOf(frame: Frame, code: Uint8Array, pc: number): string {
  const address = frame.kind === "create" ? "" : codeAddressOf(frame);
  return `${address} ${code.length} ${pc} ${frame.input.slice(0, 266)}`;
}
