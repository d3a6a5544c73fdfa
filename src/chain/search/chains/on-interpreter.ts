import { getContractAddress, type Hex } from "viem";
import type { Routine } from "../../../psamathe/core/program.ts";
import { recordOf, someType, underlying } from "../../../psamathe/core/type-facts.ts";
import { callKnown, invariantHolds } from "../../../psamathe/interpret/calls.ts";
import { Machine, type ChainState } from "../../../psamathe/interpret/machine.ts";
import { Revert } from "../../../psamathe/interpret/revert.ts";
import { balanceKey } from "../../../psamathe/interpret/store-keys.ts";
import { number } from "../../../psamathe/interpret/values.ts";
import { fromAbi, toAbi } from "../../../psamathe/report/value.ts";
import { selectorOf as selectorOfRoutine } from "../../../psamathe/target/selectors.ts";
import { eventOf, parametersOf } from "../../interpreter/events.ts";
import { refusalOf, type InterpreterEngine } from "../../interpreter/interpreter-engine.ts";
import { nameDeployments } from "../../interpreter/name-deployments.ts";
import type { Clock, Transaction } from "../../session/engine.ts";
import type { Deployment } from "../../session/types.ts";
import { selectorOf } from "../../trace/abi-coding.ts";
import { asLogged, functionsOf, isView, signatureOf } from "../../values/abi.ts";
import type { AbiEntry, AbiValue } from "../../values/abi.ts";
import { ALICE } from "../../values/addresses.ts";
import {
  withoutEffect,
  type Effect,
  type Meter,
  type QuickChain,
  type Snapshot,
} from "./snapshot.ts";

/** A call is costly from so many steps on. */
const [COSTLY_STEPS, STEPS_PER_PLAIN_CALL] = [500, 50];

interface Shared {
  readonly engine: InterpreterEngine;
  readonly meter: Meter;
  /** For the entries of the contracts' own ABIs, whose arguments need no encoding. */
  readonly routines: ReadonlyMap<AbiEntry, Routine>;
}

/** The senders so far, the latest first. Only a deployment counts them, for its address. */
interface Senders {
  readonly latest: Hex;
  readonly earlier: Senders | undefined;
}

export function onInterpreter(engine: InterpreterEngine, meter: Meter): QuickChain {
  const routines = new Map(
    engine.contracts.flatMap(({ abi, code }) =>
      functionsOf(abi).flatMap((entry) =>
        code.contract.routines
          .filter((routine) => routine.isPublic && selectorOfRoutine(routine) === selectorOf(entry))
          .map((routine) => [entry, routine] as const),
      ),
    ),
  );
  const { contracts, interfaces } = engine;
  const genesis = new InterpreterSnapshot({ engine, meter, routines }, engine.genesis, []);
  return { engine: "interpreter", contracts, interfaces, genesis };
}

class InterpreterSnapshot implements Snapshot {
  constructor(
    private readonly shared: Shared,
    private readonly state: ChainState,
    readonly deployments: readonly Deployment[],
    private readonly senders?: Senders,
  ) {}

  run(transaction: Transaction, clock: Clock): Effect {
    if (refusalOf(transaction, this.state) !== undefined) return withoutEffect("gaveUp", this);
    const machine = new Machine(this.state, clock, this.shared.meter);
    let returned: AbiValue[];
    try {
      returned = this.perform(machine, transaction);
    } catch (thrown) {
      return withoutEffect(statusOf(thrown), this);
    } finally {
      this.charge(machine);
    }
    if (isView(transaction.entry))
      return { status: "succeeded", after: this, returned, events: [] };
    const { store, code } = machine;
    const deployments =
      code === this.state.code
        ? this.deployments
        : nameDeployments(
            machine,
            { deployments: this.deployments, attachments: [] },
            transaction,
          ).filter(({ address }) => code.has(address));
    const senders = { latest: transaction.from.address, earlier: this.senders };
    return {
      status: "succeeded",
      after: new InterpreterSnapshot(this.shared, { store, code }, deployments, senders),
      returned,
      events: machine.events.map((emitted) => ({
        address: emitted.address,
        event: eventOf(emitted),
      })),
    };
  }

  holds(
    { address: self }: Deployment,
    index: number,
    addresses: readonly Hex[],
    clock: Clock,
  ): boolean {
    const code = this.state.code.get(self);
    const invariant = code?.contract.invariants[index];
    if (!code || !invariant) return true;
    const machine = new Machine(this.state, clock, this.shared.meter);
    const asking = { self, code, sender: ALICE.address };
    try {
      return invariantHolds(
        machine,
        asking,
        invariant,
        invariant.parameters.map(() => addresses),
      );
    } catch (thrown) {
      return statusOf(thrown) === "gaveUp" && !this.shared.meter.isPatient;
    } finally {
      this.charge(machine);
    }
  }

  balanceOf(address: Hex): bigint {
    return number(this.state.store.get(balanceKey(address)) ?? 0n);
  }

  contents(): ReadonlyMap<string, AbiValue> {
    return this.state.store;
  }

  eventsDeclaredAt(address: string): string[] {
    return (this.state.code.get(address)?.contract.events ?? []).map((event) => {
      const inputs = parametersOf(event).map((parameter, index) =>
        asLogged({ ...parameter, indexed: event.parameters[index]?.indexed }),
      );
      return signatureOf({ type: "event", name: event.name, inputs });
    });
  }

  private charge({ steps }: Machine): void {
    if (steps >= COSTLY_STEPS) this.shared.meter.charge(Math.floor(steps / STEPS_PER_PLAIN_CALL));
  }

  private perform(machine: Machine, transaction: Transaction): AbiValue[] {
    const { engine, routines } = this.shared;
    const { from, value, entry, args } = transaction;
    if (transaction.kind !== "call")
      return engine.run(
        machine,
        transaction,
        transaction.kind === "deploy" ? this.nextAddress(from.address) : "",
      );
    const { address } = transaction.target;
    const code = this.state.code.get(address);
    const routine = routines.get(entry);
    if (
      !code ||
      !routine ||
      !code.contract.routines.includes(routine) ||
      !isSureToDecode(routine, args)
    )
      return engine.run(machine, transaction, "");
    const values = routine.parameters.map(({ type }, index) => fromAbi(args[index], type));
    const envelope = { sender: from.address, payment: value };
    const result = callKnown(machine, address, code, routine, envelope, values);
    return result ? [toAbi(result)] : [];
  }

  private nextAddress(from: Hex): string {
    let nonce = 0n;
    for (let each = this.senders; each; each = each.earlier) if (each.latest === from) nonce++;
    return getContractAddress({ from, nonce }).toLowerCase();
  }
}

function statusOf(thrown: unknown): Effect["status"] {
  if (!(thrown instanceof Revert)) throw thrown;
  if (thrown.isOfTotal) return "overflowedTotal";
  return thrown.reason.cause === "endless" ? "gaveUp" : "failed";
}

/** A scenario may give a number that is no case of its enum, which only the decoder refuses. */
function isSureToDecode({ parameters }: Routine, args: readonly AbiValue[]): boolean {
  return parameters.every(({ type }, index) => {
    const base = underlying(type);
    if (base.kind === "enum") return Number(args[index]) < base.cases.length;
    return !someType(type, (part) => part.kind === "enum" || recordOf(part)?.fields.length === 0);
  });
}
