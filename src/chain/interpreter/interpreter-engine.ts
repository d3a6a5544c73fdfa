import type { Hex } from "viem";
import type { Contract } from "../../psamathe/core/program.ts";
import { heldType } from "../../psamathe/core/type-facts.ts";
import { encode } from "../../psamathe/interpret/abi.ts";
import {
  call,
  deliver,
  deploy,
  invariantHolds,
  nextAddress,
} from "../../psamathe/interpret/calls.ts";
import { Machine } from "../../psamathe/interpret/machine.ts";
import type { ChainState, Code } from "../../psamathe/interpret/machine.ts";
import { Revert } from "../../psamathe/interpret/revert.ts";
import { balanceKey, fieldKey } from "../../psamathe/interpret/store-keys.ts";
import { tokenAddressKey } from "../../psamathe/interpret/tokens.ts";
import { emptyOf, number, string } from "../../psamathe/interpret/values.ts";
import { MOST_ROUNDS } from "../../psamathe/report/gas.ts";
import { toAbi } from "../../psamathe/report/value.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { ownContracts } from "../build/check-workspace.ts";
import type { CheckedFile } from "../build/check-workspace.ts";
import { isPrecompile } from "../ethereum.ts";
import { decodeValues, functionFinder, selectorOf, withArguments } from "../trace/abi-coding.ts";
import type {
  Clock,
  ContractInterface,
  Engine,
  Execution,
  FieldValues,
  Transaction,
  Verdict,
  World,
} from "../session/engine.ts";
import { addressBook, contractAt } from "../session/names.ts";
import { failed } from "../session/outcomes.ts";
import { NO_PRECOMPILES, notAContract } from "../session/sentences.ts";
import type { Deployment, Outcome } from "../session/types.ts";
import { constructorOf, functionsOf, type AbiValue } from "../values/abi.ts";
import { ACCOUNTS, ALICE, nameOf, STARTING_BALANCE } from "../values/addresses.ts";
import { abiOf, headsOf, interfacesOf } from "../build/contract-abi.ts";
import { describeRun, sentenceFor } from "./describe-run.ts";
import { eventOf } from "./events.ts";
import { nameDeployments } from "./name-deployments.ts";

interface Deployable extends ContractInterface, CheckedFile {
  readonly code: Code;
}

export class InterpreterEngine implements Engine<ChainState> {
  readonly contracts: readonly Deployable[];
  readonly interfaces: readonly ContractInterface[];
  readonly genesis: ChainState = {
    store: new Map(ACCOUNTS.map(({ address }) => [balanceKey(address), STARTING_BALANCE])),
    code: new Map(),
  };
  private readonly files: readonly SourceFile[];
  private readonly scripts: readonly Deployable[];
  private readonly functionFor: ReturnType<typeof functionFinder>;

  constructor(
    files: readonly CheckedFile[],
    private readonly mostRounds = MOST_ROUNDS,
  ) {
    const describe = ({ file, program }: CheckedFile, contract: Contract): Deployable => ({
      name: contract.name,
      file,
      program,
      abi: abiOf(contract),
      heads: headsOf(contract, program.files),
      code: { contract, others: program.contracts },
    });
    this.contracts = files.flatMap((file) =>
      ownContracts(file.program).map((contract) => describe(file, contract)),
    );
    this.interfaces = files.flatMap(({ program }) => interfacesOf(program));
    this.functionFor = functionFinder([...this.contracts, ...this.interfaces]);
    this.files = files.flatMap(({ program }) => program.files.slice(0, 1));
    this.scripts = files.flatMap((file) =>
      file.program.script ? [describe(file, file.program.script)] : [],
    );
  }

  balanceOf({ store }: ChainState, address: Hex): Promise<bigint> {
    return Promise.resolve(number(store.get(balanceKey(address)) ?? 0n));
  }

  ask({ state, clock }: World<ChainState>, to: Hex, data: Hex): Promise<Hex | undefined> {
    const machine = this.machineAt(state, clock);
    try {
      return Promise.resolve(deliver(machine, to, data, { sender: ALICE.address, payment: 0n }));
    } catch (thrown) {
      if (!(thrown instanceof Revert)) throw thrown;
      return Promise.resolve(undefined);
    }
  }

  testInvariant(
    world: World<ChainState>,
    { address: self }: Deployment,
    index: number,
    candidates: readonly (readonly Hex[])[],
  ): Promise<Verdict> {
    const code = world.state.code.get(self);
    const invariant = code?.contract.invariants[index];
    if (!code || !invariant) throw new Error("The contract has no such invariant");
    const machine = this.machineAt(world.state, world.clock);
    const asking = { self, code, sender: ALICE.address };
    try {
      return Promise.resolve(invariantHolds(machine, asking, invariant, candidates));
    } catch (thrown) {
      if (!(thrown instanceof Revert)) throw thrown;
      const book = addressBook(world);
      return Promise.resolve(sentenceFor(thrown.reason, (address) => nameOf(address, book)));
    }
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
      const start = { clock, deployments: [], attachments: [], state: this.genesis };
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

  async execute(
    world: World<ChainState>,
    transaction: Transaction,
  ): Promise<Execution<ChainState>> {
    const refusal = refusalOf(transaction, world.state);
    if (refusal !== undefined)
      return { outcome: failed(refusal), returned: [], emitted: [], world };
    const machine = this.machineAt(world.state, world.clock);
    let returned: AbiValue[] = [];
    let failure: Revert | undefined;
    try {
      returned = this.run(machine, transaction, nextAddress(machine, transaction.from.address));
    } catch (thrown) {
      if (!(thrown instanceof Revert)) throw thrown;
      failure = thrown;
    }
    const deployments = nameDeployments(machine, world, transaction);
    const state = { store: machine.store, code: machine.code };
    const emitted = machine.events.map(eventOf);
    const outcome = await describeRun(machine, failure, {
      book: addressBook({ ...world, deployments }),
      contractAt: (address) =>
        contractAt(address, deployments, [...this.contracts, ...this.scripts]),
      functionFor: this.functionFor,
      files: this.files,
      emitted,
      balanceOf: (address) => this.balanceOf(state, address),
    });
    const lasting = deployments.filter(({ address }) => machine.code.has(address));
    return { outcome, returned, emitted, world: { ...world, state, deployments: lasting } };
  }

  /** `fresh` is the address that a deployment gets. Throws if the transaction fails. */
  run(machine: Machine, transaction: Transaction, fresh: string): AbiValue[] {
    const { from, value, entry } = transaction;
    const envelope = { sender: from.address, payment: value };
    if (transaction.kind === "send")
      return [deliver(machine, transaction.to, transaction.data, envelope)];
    const message = { ...envelope, args: withArguments("0x", entry, transaction.args) };
    if (transaction.kind === "deploy") {
      deploy(machine, fresh, this.deployable(transaction.contract).code, message);
      return [];
    }
    const result = call(machine, transaction.target.address, selectorOf(entry), message);
    if (!result) return [];
    // An attached ABI may promise another result than the contract gives.
    const isOwnAbi =
      machine.code.get(transaction.target.address)?.contract.name === transaction.contract.name;
    return isOwnAbi ? [toAbi(result)] : (decodeValues(entry.outputs ?? [], encode([result])) ?? []);
  }

  private machineAt(state: ChainState, clock: Clock): Machine {
    const machine = new Machine(state, clock);
    machine.mostRounds = this.mostRounds;
    return machine;
  }

  private deployable(contract: ContractInterface): Deployable {
    const found = [...this.contracts, ...this.scripts].find((each) => each === contract);
    if (!found) throw new Error("That is not a contract of these files");
    return found;
  }
}

export function refusalOf(transaction: Transaction, { code }: ChainState): string | undefined {
  if (transaction.kind === "call" && !code.has(transaction.target.address))
    return notAContract(transaction.target.name);
  const needsEvm =
    transaction.kind === "send" && transaction.data !== "0x" && isPrecompile(transaction.to);
  return needsEvm ? NO_PRECOMPILES : undefined;
}
