// From a moment in the run of a Solidity contract to its line, through solc's source maps.
import type { CodeRun, Position } from "../trace/frame.ts";
import { lengthOf, OPCODE } from "./opcodes.ts";

/** Offsets count bytes of UTF-8. */
export interface MappedSpan {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

interface Instruction {
  /** Absent in code that solc makes up. */
  readonly span?: MappedSpan;
  /** A jump into a function, or out of one. */
  readonly jump: string;
}

/** The last few thousand tell where a frame is. */
const MOST_STRETCHES = 5000;

export class SourceMap {
  /** By pc. */
  private readonly instructions: (Instruction | undefined)[];
  /** How often each number is pushed. Several places jump to a block whose pc is pushed more than once. */
  private readonly pushes = new Map<number, number>();

  constructor(map: string, code: Uint8Array, filesById: Readonly<Record<number, string>>) {
    this.instructions = Array<Instruction | undefined>(code.length);
    let [start, length, id, jump] = [0, 0, -1, "-"];
    let instruction: Instruction = { jump };
    let pc = 0;
    for (const entry of map.split(";")) {
      // What an entry leaves out is as in the one before, and most leave out all.
      if (entry !== "") {
        const given = entry.split(":");
        if (given[0]) start = Number(given[0]);
        if (given[1]) length = Number(given[1]);
        if (given[2]) id = Number(given[2]);
        if (given[3]) jump = given[3];
        const file = filesById[id];
        instruction = {
          span: file === undefined ? undefined : { file, start, end: start + length },
          jump,
        };
      }
      this.instructions[pc] = instruction;
      const next = pc + lengthOf(code[pc] ?? 0);
      let pushed = 0;
      for (pc++; pc < next; pc++) pushed = pushed * 256 + (code[pc] ?? 0);
      if (pushed > 0 && pushed < code.length)
        this.pushes.set(pushed, (this.pushes.get(pushed) ?? 0) + 1);
    }
  }

  /** The last piece of source that had run by then and `isWanted`, outside the functions that had returned. */
  spanAt(
    run: CodeRun,
    at: Position,
    isWanted: (span: MappedSpan) => boolean,
  ): MappedSpan | undefined {
    const { jumps } = run;
    let returned = 0;
    let last = at.pc;
    for (let index = at.jumps; index >= Math.max(0, at.jumps - 2 * MOST_STRETCHES); index -= 2) {
      const first = jumps[index - 1] ?? 0;
      // The optimiser merges the tails of reverts that are alike, and keeps the place of only one.
      const isMerged =
        index === at.jumps &&
        last === run.end &&
        (this.pushes.get(first) ?? 0) > 1 &&
        first !== (jumps[index - 2] ?? 0) + 1;
      for (let pc = last; pc >= first && !isMerged; pc--) {
        const { span, jump } = this.instructions[pc] ?? {};
        if (run.code[pc] === OPCODE.JUMP && jump === "o") returned++;
        if (run.code[pc] === OPCODE.JUMP && jump === "i") returned = Math.max(0, returned - 1);
        if (span && returned === 0 && isWanted(span)) return span;
      }
      last = jumps[index - 2] ?? 0;
    }
    return undefined;
  }
}
