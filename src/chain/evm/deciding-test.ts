// A revert without data says nothing of its cause. The branch that led to it does: this follows the
// words on the stack from something that went wrong to the last test that the code made.
import { callsOf, type CodeRun, type Frame, type Position } from "../trace/frame.ts";
import { lengthOf, OPCODE, stackEffectOf } from "./opcodes.ts";

/** What the last test was made of: the word that the instruction left, or the size of a call's answer. */
export type Tested = "result" | "answerSize";

const [RESULT, ANSWER_SIZE] = [1, 2];
const DUPS_AND_SWAPS = 16;
/** solc tests a result within a few dozen instructions, and people within a few lines. */
const MOST_INSTRUCTIONS = 2000;

export function testedAfter({ code, jumps, end }: CodeRun, from: Position): Tested | undefined {
  // The top of the stack comes first. What lies below the known words is of no interest.
  const stack = [RESULT];
  let tested = 0;
  let [pc, jumped] = [from.pc + 1, from.jumps];
  for (let count = 0; jumped < jumps.length || pc < end; count++) {
    const opcode = code[pc];
    if (opcode === undefined || count > MOST_INSTRUCTIONS) return undefined;
    if (opcode === OPCODE.JUMPI) tested = stack[1] ?? 0;
    step(stack, opcode);
    const isJump = opcode === OPCODE.JUMP || opcode === OPCODE.JUMPI;
    pc = isJump ? (jumps[jumped + 1] ?? end) : pc + lengthOf(opcode);
    if (isJump) jumped += 2;
  }
  if (tested & RESULT) return "result";
  return tested & ANSWER_SIZE ? "answerSize" : undefined;
}

function step(stack: number[], opcode: number): void {
  const [duplicated, swapped] = [opcode - OPCODE.DUP1, opcode - OPCODE.SWAP1 + 1];
  if (duplicated >= 0 && duplicated < DUPS_AND_SWAPS) stack.unshift(stack[duplicated] ?? 0);
  else if (swapped > 0 && swapped <= DUPS_AND_SWAPS) {
    while (stack.length <= swapped) stack.push(0);
    [stack[0], stack[swapped]] = [stack[swapped] ?? 0, stack[0] ?? 0];
  } else {
    const { takes, leaves } = stackEffectOf(opcode);
    const made = stack.splice(0, takes).reduce((all, each) => all | each, 0);
    if (leaves > 0) stack.unshift(opcode === OPCODE.RETURNDATASIZE ? ANSWER_SIZE : made);
  }
}

/** The frame's last call, if the frame reverted because that had failed. */
export function fatalCallOf(frame: Frame): Frame | undefined {
  const last = callsOf(frame).at(-1);
  if (frame.halt !== "revert" || !last?.halt) return undefined;
  if (last.output !== "0x" && last.output === frame.output) return last;
  // Code that passes a failure on may look at the size of its data last.
  return frame.run && last.at && testedAfter(frame.run, last.at) ? last : undefined;
}

/** The frame that first failed with what `frame` passed on, and those between, outermost first. */
export function pathOfFailure(frame: Frame): Frame[] {
  const path = [frame];
  for (let call = fatalCallOf(frame); call?.output === frame.output; call = fatalCallOf(call))
    path.push(call);
  return path;
}

export function originOfFailure(frame: Frame): Frame {
  return pathOfFailure(frame).at(-1) ?? frame;
}
