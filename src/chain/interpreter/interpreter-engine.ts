import type { Hex } from "viem";
import type { Contract } from "../../psamathe/core/program.ts";
import { heldType } from "../../psamathe/core/type-facts.ts";
import { call, deliver, deploy, nextAddress } from "../../psamathe/interpret/calls.ts";
import { Machine, balanceKey, fieldKey } from "../../psamathe/interpret/machine.ts";
import type { ChainState, Code } from "../../psamathe/interpret/machine.ts";
import { Revert } from "../../psamathe/interpret/revert.ts";
import { tokenAddressKey } from "../../psamathe/interpret/tokens.ts";
import { emptyOf, number, string } from "../../psamathe/interpret/values.ts";
import type { Origin } from "../../psamathe/report/flow-log.ts";
import { toAbi } from "../../psamathe/report/value.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { ownContracts } from "../build/check-workspace.ts";
import type { CheckedFile } from "../build/check-workspace.ts";
import { isPrecompile } from "../ethereum.ts";
import { selectorOf, withArguments } from "../evm/abi-coding.ts";
import type {
  Clock,
  ContractInterface,
  Engine,
  Execution,
  FieldValues,
  Transaction,
  World,
} from "../session/engine.ts";
import { addressBook, numberedName } from "../session/names.ts";
import { NO_PRECOMPILES } from "../session/sentences.ts";
import type { Deployment, Outcome } from "../session/types.ts";
import { constructorOf, functionsOf, type AbiValue } from "../values/abi.ts";
import { ACCOUNTS, ALICE, STARTING_BALANCE } from "../values/addresses.ts";
import { abiOf } from "./contract-abi.ts";
import { describeRun } from "./describe-run.ts";

interface Deployable extends ContractInterface, CheckedFile {
  readonly code: Code;
}

export class InterpreterEngine implements Engine<ChainState> {
  readonly contracts: readonly Deployable[];
  readonly genesis: ChainState = {
    store: new Map(ACCOUNTS.map(({ address }) => [balanceKey(address), STARTING_BALANCE])),
    code: new Map(),
  };
  private readonly files: readonly SourceFile[];
  private readonly scripts: readonly Deployable[];

  constructor(files: readonly CheckedFile[]) {
    const describe = ({ file, program }: CheckedFile, contract: Contract): Deployable => ({
      name: contract.name,
      file,
      program,
      abi: abiOf(contract),
      code: { contract, others: program.contracts },
    });
    this.contracts = files.flatMap((file) =>
      ownContracts(file.program).map((contract) => describe(file, contract)),
    );
    this.files = files.flatMap(({ program }) => program.files.slice(0, 1));
    this.scripts = files.flatMap((file) =>
      file.program.script ? [describe(file, file.program.script)] : [],
    );
  }

  balanceOf({ store }: ChainState, address: Hex): Promise<bigint> {
    return Promise.resolve(number(store.get(balanceKey(address)) ?? 0n));
  }

  fieldsOf(
    { state }: World<ChainState>,
    { address }: Pick<Deployment, "address">,
  ): Promise<FieldValues> {
    const contract = state.code.get(address)?.contract;
    const values = (contract?.fields ?? []).map((field) => ({
      name: field.name,
      type: field.type,
      value: state.store.get(fieldKey(address, field)) ?? emptyOf(heldType(field.type)),
    }));
    const tokens = (contract?.tokens ?? []).map(({ type }) => ({
      type,
      address: string(state.store.get(tokenAddressKey(address, type))),
    }));
    return Promise.resolve({ values, tokens, isPartial: false });
  }

  async runScripts(clock: Clock): Promise<Outcome[]> {
    const outcomes = [];
    for (const contract of this.scripts) {
      const envelope = { from: ALICE, value: 0n, contract, args: [] };
      const start = { clock, deployments: [], state: this.genesis };
      const { world } = await this.execute(start, {
        ...envelope,
        kind: "deploy",
        name: "script",
        entry: constructorOf(contract.abi),
      });
      const [[target], [entry]] = [world.deployments, functionsOf(contract.abi)];
      if (target && entry)
        outcomes.push(
          (await this.execute(world, { ...envelope, kind: "call", target, entry })).outcome,
        );
    }
    return outcomes;
  }

  execute(world: World<ChainState>, transaction: Transaction): Promise<Execution<ChainState>> {
    if (transaction.kind === "send" && transaction.data !== "0x" && isPrecompile(transaction.to)) {
      const outcome = { ok: false, message: NO_PRECOMPILES, events: [], flows: [] };
      return Promise.resolve({ outcome, returned: [], world });
    }
    const machine = new Machine(world.state, world.clock);
    let returned: AbiValue[] = [];
    let failure: Revert | undefined;
    try {
      returned = this.run(machine, transaction);
    } catch (thrown) {
      if (!(thrown instanceof Revert)) throw thrown;
      failure = thrown;
    }
    const deployments = this.named(machine, world.deployments, transaction);
    const originOf = (address: string): Origin => ({ address, files: this.files });
    return Promise.resolve({
      outcome: describeRun(machine, failure, addressBook(deployments), originOf),
      returned,
      world: {
        ...world,
        state: { store: machine.store, code: machine.code },
        deployments: deployments.filter(({ address }) => machine.code.has(address)),
      },
    });
  }

  private run(machine: Machine, transaction: Transaction): AbiValue[] {
    const { from, value, entry } = transaction;
    const envelope = { sender: from.address, payment: value };
    const fresh = nextAddress(machine, from.address);
    if (transaction.kind === "send")
      return [deliver(machine, transaction.to, transaction.data, envelope)];
    const message = { ...envelope, args: withArguments("0x", entry, transaction.args) };
    if (transaction.kind === "deploy") {
      deploy(machine, fresh, this.deployable(transaction.contract).code, message);
      return [];
    }
    const result = call(machine, transaction.target.address, selectorOf(entry), message);
    return result ? [toAbi(result)] : [];
  }

  private deployable(contract: ContractInterface): Deployable {
    const found = [...this.contracts, ...this.scripts].find((each) => each === contract);
    if (!found) throw new Error("That is not a contract of these files");
    return found;
  }

  /** An undone deployment frees its address, so those that last are named first. */
  private named(
    { history, code: lasting }: Machine,
    before: readonly Deployment[],
    transaction: Transaction,
  ): Deployment[] {
    const deployments = [...before];
    const made = history.filter((happening) => happening.kind === "deploy");
    const own = transaction.kind === "deploy" ? made.slice(0, 1) : [];
    for (const { address, code } of [
      ...own,
      ...made.filter((each) => lasting.get(each.address) === each.code),
      ...made,
    ]) {
      if (deployments.some((each) => each.address === address)) continue;
      const {
        name: contract,
        span: { file },
      } = code.contract;
      const name =
        transaction.kind === "deploy" && address === own[0]?.address
          ? transaction.name
          : numberedName(contract, addressBook(deployments));
      deployments.push({ name, address: `0x${address.slice(2)}`, contract, file });
    }
    return deployments;
  }
}
