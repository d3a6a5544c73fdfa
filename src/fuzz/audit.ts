// Counts the assets in a contract's fields after each transaction, on either engine.

import type { Engine, Transaction } from "../chain/session/engine.ts";
import type { Deployment, Outcome } from "../chain/session/types.ts";
import { isView } from "../chain/values/abi.ts";
import { heldType } from "../psamathe/core/type-facts.ts";
import type { ChainState } from "../psamathe/interpret/machine.ts";
import { supplyKey } from "../psamathe/interpret/store-keys.ts";
import { assetsIn } from "../psamathe/interpret/supply.ts";
import { number } from "../psamathe/interpret/values.ts";
import { partsOf } from "../psamathe/report/parts.ts";
import { spellElement } from "../psamathe/report/value.ts";
import type { Typed } from "../psamathe/report/value.ts";
import { auditToken } from "./audit-tokens.ts";
import { Fault } from "./fault.ts";
import { isPartner } from "./partners/partners.ts";

/** How much each contract has created and not consumed, by `supplyKey`. */
export type Ledger = ReadonlyMap<string, bigint>;

export function ledgerOf({ store }: ChainState): Ledger {
  const ledger = new Map<string, bigint>();
  for (const [key, supply] of store)
    if (key.includes(supplyKey(""))) ledger.set(key, number(supply));
  return ledger;
}

/** The same engine, which throws if a transaction breaks the promise. Without a ledger, it cannot count what was created. */
export function audited<State>(
  engine: Engine<State>,
  ledgerAfter: (state: State) => Ledger | undefined,
): Engine<State> {
  const surpluses = new Surpluses();
  return {
    contracts: engine.contracts,
    interfaces: engine.interfaces,
    genesis: engine.genesis,
    runScripts: (clock) => engine.runScripts(clock),
    balanceOf: (state, address) => engine.balanceOf(state, address),
    ask: (...question) => engine.ask(...question),
    testInvariant: (...question) => engine.testInvariant(...question),
    fieldsOf: (world, deployment) => engine.fieldsOf(world, deployment),
    async execute(before, transaction) {
      const execution = await engine.execute(before, transaction);
      const { world, outcome } = execution;
      const ledger = ledgerAfter(world.state);
      if (!outcome.ok || isView(transaction.entry)) return execution;
      const reentry = outcome.events.find((event) => /^(Poked|Unlocked)\(/.test(event));
      if (reentry) throw new Fault("a locked contract answered", reentry);
      // Setting a partner's mode calls nothing.
      if (transaction.entry.name === "behave") return execution;
      for (const deployment of world.deployments.filter((each) => !isPartner(each))) {
        const fields = await engine.fieldsOf(world, deployment);
        if (!fields || fields.isPartial) throw new Fault("fields unreadable", deployment.name);
        const address = deployment.address.toLowerCase();
        const contents = fields.values.map(({ type, value }) => ({ type: heldType(type), value }));
        auditAssets(contents, address, ledger);
        const unheld =
          (await engine.balanceOf(world.state, deployment.address)) - etherIn(contents);
        surpluses.note(deployment, "ether", unheld, outcome.events.includes("Forced()"));
        for (const token of fields.tokens) {
          const surplus = await auditToken(engine, world, deployment, token, contents);
          surpluses.note(
            deployment,
            token.address,
            surplus,
            mayGetGifts(deployment, transaction, outcome),
          );
        }
      }
      return execution;
    },
  };
}

/** What each contract has beyond its places. That came as a gift, and can never leave. */
class Surpluses {
  private readonly last = new Map<string, bigint>();

  note({ name }: Deployment, asset: string, surplus: bigint, mayGrow: boolean): void {
    const key = `${name} ${asset}`;
    const change = surplus - (this.last.get(key) ?? 0n);
    if (change < 0n || (change > 0n && !mayGrow))
      throw new Fault(
        `${asset === "ether" ? "ether" : "tokens"} unaccounted for`,
        `${key} is off by ${change}`,
      );
    this.last.set(key, surplus);
  }
}

/** A contract watches its balances around the calls that it writes, but not while it is idle, pays, or moves another token. */
function mayGetGifts(holder: Deployment, transaction: Transaction, { flows }: Outcome): boolean {
  const isCalled = transaction.kind === "call" && transaction.target.address === holder.address;
  return (
    !isCalled ||
    flows.some(
      ({ contract, source, destination }) =>
        contract === holder.name &&
        [source, destination].some(({ kind }) => kind === "account" || kind === "ledger"),
    )
  );
}

function auditAssets(fields: readonly Typed[], address: string, ledger: Ledger | undefined): void {
  const surplus = new Map<string, bigint>();
  for (const [key, supply] of ledger ?? [])
    if (key.startsWith(supplyKey(address))) surplus.set(key, -supply);
  const uniques = new Set<string>();
  for (const { type, value } of fields.flatMap(assetsIn)) {
    const key = supplyKey(address, type.id);
    surplus.set(key, (surplus.get(key) ?? 0n) + (type.fungible ? number(value) : 1n));
    if (!type.unique) continue;
    const spelled = spellElement({ type, value }, (hex) => hex);
    if (uniques.has(spelled)) throw new Fault("unique value exists twice", spelled);
    uniques.add(spelled);
  }
  for (const [key, amount] of ledger ? surplus : []) {
    if (amount !== 0n)
      throw new Fault(
        amount > 0n ? "asset duplicated" : "asset lost",
        `${key} is off by ${amount}`,
      );
  }
}

function etherIn(fields: readonly Typed[]): bigint {
  return fields
    .flatMap(partsOf)
    .reduce((sum, { type, value }) => sum + (type.kind === "ether" ? number(value) : 0n), 0n);
}
