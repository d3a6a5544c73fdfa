import { EVM, EVMError } from "@ethereumjs/evm";
import type { EVMResult, ExecResult, Message } from "@ethereumjs/evm";

export type Instruction = EVM["_opcodeMap"][number];
export type RunState = Parameters<Instruction["opHandler"]>[0];

/** EthereumJS, with two of its faults mended, and with a way to watch single instructions. */
export class MendedEvm extends EVM {
  private revertData?: Uint8Array;

  /** Listening to every step would be slow, and so are the custom opcodes that the EVM offers. */
  replaceInstruction(
    opcode: number,
    change: (original: Instruction) => Partial<Instruction>,
  ): void {
    const original = this._opcodeMap[opcode];
    if (!original) throw new Error(`The EVM has no opcode ${opcode}`);
    this._opcodeMap[opcode] = { ...original, ...change(original) };
  }

  /** Some precompiles throw on bad input, which would end the whole run. On Ethereum, the call fails. */
  protected override async runPrecompile(
    ...args: Parameters<EVM["runPrecompile"]>
  ): Promise<ExecResult> {
    try {
      return await super.runPrecompile(...args);
    } catch {
      const exceptionError = new EVMError(EVMError.errorMessages.INVALID_INPUTS);
      return { returnValue: new Uint8Array(), executionGasUsed: args[2], exceptionError };
    }
  }

  /**
   * EthereumJS refuses new code that starts with 0xEF, as it should, but takes the data of a constructor
   * that reverts for code too. One custom error in 256 starts so, and would be lost with all the gas.
   * So `runInterpreter` hides the data until that test is over.
   */
  protected override async _executeCreate(message: Message): Promise<EVMResult> {
    const result = await super._executeCreate(message);
    const returnValue = this.revertData;
    this.revertData = undefined;
    return returnValue ? { ...result, execResult: { ...result.execResult, returnValue } } : result;
  }

  protected override async runInterpreter(
    ...args: Parameters<EVM["runInterpreter"]>
  ): Promise<ExecResult> {
    const [message] = args;
    const result = await super.runInterpreter(...args);
    if (!result.exceptionError || !message.isCreate) return result;
    this.revertData = result.returnValue;
    return { ...result, returnValue: new Uint8Array() };
  }
}
