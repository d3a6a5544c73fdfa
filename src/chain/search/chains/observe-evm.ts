// Tells an observer of the EVM's comparisons and branches, as the interpreter tells of its own.
import { bytesToBigInt, bytesToHex } from "viem";
import type { Observer } from "../../../psamathe/interpret/observer.ts";
import type { MendedEvm, RunState } from "../../evm/mended-evm.ts";
import { lengthOf, OPCODE } from "../../evm/opcodes.ts";

const SELECTOR_BYTES = 4;
const ECRECOVER = 1n;

export function observeEvm(evm: MendedEvm, observer: Observer): void {
  const sites = new PerCode(() => new Map<number, object>());
  const siteOf = ({ code, programCounter }: RunState): object => {
    const known = sites.of(code);
    const site = known.get(programCounter) ?? {};
    known.set(programCounter, site);
    return site;
  };
  const before = (opcode: number, watch: (state: RunState) => void): void =>
    evm.replaceInstruction(opcode, ({ opHandler }) => ({
      opHandler(state: RunState, common: MendedEvm["common"]): void {
        // With too few operands, the instruction itself fails.
        if (state.stack.length >= 2) watch(state);
        void opHandler(state, common);
      },
    }));
  const compare = (state: RunState, isSigned = false): void => {
    const [left = 0n, right = 0n] = state.stack.peek(2);
    if (isSelector(state, left) || isSelector(state, right)) return;
    if (isSigned)
      observer.compared(siteOf(state), BigInt.asIntN(256, left), BigInt.asIntN(256, right));
    else observer.compared(siteOf(state), left, right);
  };

  for (const opcode of [OPCODE.LT, OPCODE.GT, OPCODE.EQ]) before(opcode, compare);
  for (const opcode of [OPCODE.SLT, OPCODE.SGT]) before(opcode, (state) => compare(state, true));
  // solc tests for inequality by these.
  for (const opcode of [OPCODE.SUB, OPCODE.XOR])
    before(opcode, (state) => isJumpedOn(state) && compare(state));
  for (const opcode of [OPCODE.DIV, OPCODE.MOD])
    before(opcode, (state) => {
      const [dividend = 0n, divisor = 0n] = state.stack.peek(2);
      if (divisor > 0n) observer.decided(siteOf(state), dividend % divisor === 0n);
    });
  before(OPCODE.JUMPI, (state) => observer.decided(siteOf(state), state.stack.peek(2)[1] !== 0n));
  evm.events.on("beforeMessage", ({ to, data }) => {
    if (to && bytesToBigInt(to.bytes) === ECRECOVER && data.length >= 32)
      observer.wantsSignatureOf(bytesToHex(data.subarray(0, 32)));
  });

  // EthereumJS goes through the whole code for its jump targets at each call, before the first jump.
  const analyses = new WeakMap<Uint8Array, Analysis>();
  before(OPCODE.MSTORE, ({ interpreter, code, shouldDoJumpAnalysis }) => {
    if (!shouldDoJumpAnalysis) return;
    const analysis = analyses.get(code) ?? interpreter._getValidJumpDestinations(code);
    analyses.set(code, analysis);
    interpreter._getValidJumpDestinations = () => analysis;
  });
}

type Analysis = ReturnType<RunState["interpreter"]["_getValidJumpDestinations"]>;

/** A contract that is deployed again has equal code in another array. */
class PerCode<Item> {
  private readonly byArray = new WeakMap<Uint8Array, Item>();
  private readonly byLength = new Map<number, Item>();

  constructor(private readonly make: () => Item) {}

  /** Codes of one length count as one, which costs the search at most a little guidance. */
  of(code: Uint8Array): Item {
    const known = this.byArray.get(code);
    if (known) return known;
    const item = this.byLength.get(code.length) ?? this.make();
    this.byLength.set(code.length, item);
    this.byArray.set(code, item);
    return item;
  }
}

/** Finding the function that was called says nothing of what it does. */
function isSelector({ env: { callData } }: RunState, word: bigint): boolean {
  if (word >> 32n !== 0n || callData.length < SELECTOR_BYTES) return false;
  return Number(word) === new DataView(callData.buffer, callData.byteOffset).getUint32(0);
}

function isJumpedOn({ code, programCounter }: RunState): boolean {
  const length = lengthOf(code[programCounter] ?? 0);
  return length > 1 && code[programCounter + length] === OPCODE.JUMPI;
}
