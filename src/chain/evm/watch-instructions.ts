// The instructions that a transaction's frames are told of.
import { bytesToHex, type Hex } from "viem";
import type { Frame, Position, SilentFailure } from "../trace/frame.ts";
import type { FrameRecorder } from "./frame-recorder.ts";
import type { MendedEvm, RunState } from "./mended-evm.ts";
import { CALLS, OPCODE } from "./opcodes.ts";

const WORD = 32;
/** A mapping's key, which may be a string, and its slot. */
const LONGEST_PREIMAGE = 1024 + WORD;

/** Sees the state before an instruction, and may give what is to be done after it. */
type Watcher = (state: RunState, frame: Frame) => (() => void) | void;

export function watchInstructions(evm: MendedEvm, recorder: FrameRecorder): void {
  const watch = (opcode: number, watcher: Watcher): void =>
    evm.replaceInstruction(opcode, ({ opHandler, opcodeInfo }) => {
      const before = (state: RunState): ReturnType<Watcher> =>
        recorder.current && watcher(state, recorder.current);
      const later: typeof opHandler = (state, common) => {
        const after = before(state);
        const done = opHandler(state, common);
        return after ? Promise.resolve(done).then(after) : done;
      };
      const atOnce: typeof opHandler = (state, common) => {
        const after = before(state);
        void opHandler(state, common);
        after?.();
      };
      return { opHandler: opcodeInfo.isAsync ? later : atOnce };
    });

  for (const opcode of [OPCODE.JUMP, OPCODE.JUMPI]) watchJump(evm, opcode, recorder);
  for (let opcode: number = OPCODE.LOG0; opcode <= OPCODE.LOG4; opcode++)
    watch(opcode, (state, frame) => noteLog(state, frame, opcode - OPCODE.LOG0));
  watch(OPCODE.SELFDESTRUCT, notePayout);
  watch(OPCODE.KECCAK256, notePreimage);
  watch(OPCODE.SSTORE, ({ stack }, { run }) => void run?.written.push(...stack.peek()));

  watch(OPCODE.EXTCODESIZE, noteMissingCode);
  for (const opcode of [OPCODE.GAS, OPCODE.EXTCODESIZE, OPCODE.EXTCODEHASH])
    watch(opcode, (state, frame) => shareReading(state, frame, recorder));

  for (const opcode of [...CALLS, OPCODE.CREATE, OPCODE.CREATE2])
    watch(opcode, (state, frame) => void (recorder.calling = positionOf(state, frame)));
  watch(OPCODE.CALL, (state, frame) => noteLackOfEther(state, frame, 2));
  for (const opcode of [OPCODE.CREATE, OPCODE.CREATE2])
    watch(opcode, (state, frame) => noteLackOfEther(state, frame, 0));
  for (const opcode of CALLS) shareGasOfCall(evm, opcode, recorder);
}

/** By the time that an instruction runs, the counter has moved on. */
function positionOf({ programCounter }: RunState, { run }: Frame): Position {
  return { pc: programCounter - 1, jumps: run?.jumps.length ?? 0 };
}

/** These are the most frequent by far, so they do no more than they must. */
function watchJump(evm: MendedEvm, opcode: number, recorder: FrameRecorder): void {
  evm.replaceInstruction(opcode, ({ opHandler }) => ({
    opHandler(state: RunState, common: MendedEvm["common"]): void {
      const pc = state.programCounter - 1;
      void opHandler(state, common);
      recorder.current?.run?.jumps.push(pc, state.programCounter);
    },
  }));
}

function memoryAt({ memory }: RunState, offset: bigint, length: bigint): Uint8Array {
  return length === 0n ? new Uint8Array() : memory.read(Number(offset), Number(length));
}

function toHex(word: bigint, bytes: number): Hex {
  return `0x${word.toString(16).padStart(2 * bytes, "0")}`;
}

function toAddress(word: bigint): Hex {
  return toHex(BigInt.asUintN(160, word), 20);
}

function noteLog(state: RunState, frame: Frame, count: number): () => void {
  const [offset = 0n, length = 0n, ...topics] = state.stack.peek(2 + count);
  return () =>
    frame.children.push({
      kind: "log",
      address: state.env.address.toString(),
      topics: topics.map((topic) => toHex(topic, WORD)),
      data: bytesToHex(memoryAt(state, offset, length)),
      at: positionOf(state, frame),
    });
}

function notePayout(state: RunState, frame: Frame): void {
  const [to = 0n] = state.stack.peek();
  const value = state.interpreter.getSelfBalance();
  frame.children.push({ kind: "payout", to: toAddress(to), value, at: positionOf(state, frame) });
}

function notePreimage(state: RunState, { run }: Frame): void {
  const [offset = 0n, length = 0n] = state.stack.peek(2);
  if (length >= WORD && length <= LONGEST_PREIMAGE)
    run?.hashed.push(memoryAt(state, offset, length));
}

function noteSilently({ run }: Frame, failure: SilentFailure): void {
  if (run) run.silentFailure = failure;
}

function noteMissingCode(state: RunState, frame: Frame): () => void {
  const [operand = 0n] = state.stack.peek();
  return () => {
    if (state.stack.peek()[0] === 0n)
      noteSilently(frame, {
        kind: "noCode",
        address: toAddress(operand),
        at: positionOf(state, frame),
      });
  };
}

/** `depth` is that of the value on the stack. */
function noteLackOfEther(state: RunState, frame: Frame, depth: number): void {
  const wanted = state.stack.peek(depth + 1)[depth] ?? 0n;
  const held = state.interpreter.getSelfBalance();
  if (wanted > held)
    noteSilently(frame, { kind: "tooLittleEther", wanted, held, at: positionOf(state, frame) });
}

function shareReading(
  state: RunState,
  frame: Frame,
  { readings }: FrameRecorder,
): (() => void) | void {
  const { code, stack, programCounter } = state;
  // That only says "all the gas".
  if (CALLS.includes(code[programCounter] ?? 0)) return undefined;
  const pc = programCounter - 1;
  return () => {
    const own = stack.pop();
    const value = readings?.next(frame, code, pc) ?? own;
    stack.push(value);
    frame.run?.readings.push({ pc, value });
  };
}

/** A call's gas is settled when its cost is, before it runs. */
function shareGasOfCall(evm: MendedEvm, opcode: number, recorder: FrameRecorder): void {
  evm.replaceInstruction(opcode, ({ gasHandler }) => ({
    gasHandler(state: RunState, gas: bigint, common: MendedEvm["common"]): Promise<bigint> {
      const { current, readings } = recorder;
      const given = current && readings?.next(current, state.code, state.programCounter);
      if (given !== undefined) {
        state.stack.pop();
        state.stack.push(given);
      }
      return Promise.resolve(gasHandler(state, gas, common));
    },
  }));
}
