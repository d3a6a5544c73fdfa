import { EVM } from "@ethereumjs/evm";
import type { EVMResult, ExecResult, Message } from "@ethereumjs/evm";

/**
 * EthereumJS refuses new code that starts with 0xEF, as it should, but takes the data of a constructor
 * that reverts for code too. One custom error in 256 starts so, and would be lost with all the gas.
 * So this hides the data until that test is over.
 */
export class MendedEvm extends EVM {
  private revertData?: Uint8Array;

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
