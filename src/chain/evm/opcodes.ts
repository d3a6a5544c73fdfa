// The little that we need to know of the EVM's instructions.

export const OPCODE = {
  SUB: 0x03,
  DIV: 0x04,
  MOD: 0x06,
  LT: 0x10,
  GT: 0x11,
  SLT: 0x12,
  SGT: 0x13,
  EQ: 0x14,
  XOR: 0x18,
  KECCAK256: 0x20,
  EXTCODESIZE: 0x3b,
  RETURNDATASIZE: 0x3d,
  EXTCODEHASH: 0x3f,
  MSTORE: 0x52,
  SSTORE: 0x55,
  JUMP: 0x56,
  JUMPI: 0x57,
  GAS: 0x5a,
  PUSH0: 0x5f,
  PUSH32: 0x7f,
  DUP1: 0x80,
  SWAP1: 0x90,
  LOG0: 0xa0,
  LOG4: 0xa4,
  CREATE: 0xf0,
  CALL: 0xf1,
  CALLCODE: 0xf2,
  DELEGATECALL: 0xf4,
  CREATE2: 0xf5,
  STATICCALL: 0xfa,
  SELFDESTRUCT: 0xff,
} as const;

export const CALLS: readonly number[] = [
  OPCODE.CALL,
  OPCODE.CALLCODE,
  OPCODE.DELEGATECALL,
  OPCODE.STATICCALL,
];

/** In bytes, with the operand of a PUSH. */
export function lengthOf(opcode: number): number {
  return opcode > OPCODE.PUSH0 && opcode <= OPCODE.PUSH32 ? opcode - OPCODE.PUSH0 + 1 : 1;
}

/** For each opcode from the one given, how many words it takes from the stack and how many it leaves. */
const EFFECTS: readonly (readonly [first: number, effects: string])[] = [
  [0x01, "21 21 21 21 21 21 21 31 31 21 21"],
  [0x10, "21 21 21 21 21 11 21 21 21 11 21 21 21 21 11"],
  [0x20, "21"],
  [0x30, "01 11 01 01 01 11 01 30 01 30 01 11 40 01 30 11"],
  [0x40, "11 01 01 01 01 01 01 01 01 11 01"],
  [0x50, "10 11 20 20 11 20 10 20 01 01 01 00 11 20 30"],
  [0xa0, "20 30 40 50 60"],
  [0xf0, "31 71 71 20 61 41"],
  [0xfa, "61"],
];

const BY_OPCODE = new Map(
  EFFECTS.flatMap(([first, effects]) =>
    effects
      .split(" ")
      .map((both, index) => [first + index, { takes: Number(both[0]), leaves: Number(both[1]) }]),
  ),
);

/** Not for DUP and SWAP. */
export function stackEffectOf(opcode: number): { takes: number; leaves: number } {
  const isPush = opcode >= OPCODE.PUSH0 && opcode <= OPCODE.PUSH32;
  return BY_OPCODE.get(opcode) ?? { takes: 0, leaves: Number(isPush) };
}
