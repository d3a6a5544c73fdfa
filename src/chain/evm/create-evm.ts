// The EVM and its first state, for whichever state manager keeps that.
import { Common, Mainnet, type StateManagerInterface } from "@ethereumjs/common";
import { EVMError, EVMMockBlockchain, NobleBN254, paramsEVM, type EVMOpts } from "@ethereumjs/evm";
import { Account, createAddressFromBigInt, createAddressFromString } from "@ethereumjs/util";
import { hexToBytes, keccak256, type Hex } from "viem";
import { hashOfBlock } from "../../psamathe/report/block.ts";
import { EVM_VERSION } from "../ethereum.ts";
import { ACCOUNTS, STARTING_BALANCE } from "../values/addresses.ts";
import type { FrameRecorder } from "./frame-recorder.ts";
import { MendedEvm } from "./mended-evm.ts";

export const BLOCK_GAS_LIMIT = 60_000_000;

/** The creation code of a contract that is there from the start. */
export interface Library {
  readonly address: Hex;
  readonly code: Hex;
}

/** The real one needs megabytes of setup, and EthereumJS throws without them. This accepts no proof. */
const KZG_PRECOMPILE: NonNullable<EVMOpts["customPrecompiles"]>[number] = {
  address: createAddressFromBigInt(0x0an),
  function: ({ gasLimit }) => ({
    returnValue: new Uint8Array(),
    executionGasUsed: gasLimit,
    exceptionError: new EVMError(EVMError.errorMessages.INVALID_PROOF),
  }),
};

class HashedBlocks extends EVMMockBlockchain {
  override getBlock(number = 0): Promise<{ hash: () => Uint8Array<ArrayBuffer> }> {
    return Promise.resolve({ hash: () => Uint8Array.from(hashOfBlock(BigInt(number))) });
  }
}

export function createCommon(): Common {
  return new Common({ chain: Mainnet, hardfork: EVM_VERSION, params: paramsEVM });
}

export async function createEvm(
  common: Common,
  stateManager: StateManagerInterface,
  libraries: readonly Library[],
): Promise<MendedEvm> {
  const evm = new MendedEvm({
    common,
    stateManager,
    blockchain: new HashedBlocks(),
    bn254: new NobleBN254(),
    allowUnlimitedContractSize: true,
    allowUnlimitedInitCodeSize: true,
    customPrecompiles: [KZG_PRECOMPILE],
  });
  for (const { address } of ACCOUNTS) {
    const account = new Account(0n, STARTING_BALANCE);
    await stateManager.putAccount(createAddressFromString(address), account);
  }
  for (const { address, code } of libraries) {
    // A library's creation code only gives back its code, with its own address in it.
    const to = createAddressFromString(address);
    const gasLimit = BigInt(BLOCK_GAS_LIMIT);
    const { returnValue } = await evm.runCode({ to, code: hexToBytes(code), gasLimit });
    await stateManager.putAccount(to, new Account(1n));
    await stateManager.putCode(to, returnValue);
  }
  return evm;
}

export function recordFrames(evm: MendedEvm, recorder: FrameRecorder): void {
  evm.events.on("beforeMessage", (message) => recorder.enter(message));
  evm.events.on("afterMessage", (result) => recorder.exit(result));
}

export function prevrandaoOf(block: number): Uint8Array {
  return keccak256(hashOfBlock(BigInt(block)), "bytes");
}
