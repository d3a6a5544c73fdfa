// Counts the assets in a contract's fields after each transaction, on either engine.

import type { Engine } from "../chain/session/engine.ts";
import { isView } from "../chain/values/abi.ts";
import { heldType } from "../psamathe/core/type-facts.ts";
import type { ChainState } from "../psamathe/interpret/machine.ts";
import { assetsIn, supplyKey } from "../psamathe/interpret/supply.ts";
import { number } from "../psamathe/interpret/values.ts";
import { partsOf } from "../psamathe/report/parts.ts";
import { spellElement } from "../psamathe/report/value.ts";
import type { Typed } from "../psamathe/report/value.ts";
import { Fault } from "./fault.ts";

/** How much each contract has created and not consumed, by `supplyKey`. */
export type Ledger = ReadonlyMap<string, bigint>;

export function ledgerOf({ store }: ChainState): Ledger {
  const ledger = new Map<string, bigint>();
  for (const [key, supply] of store)
    if (key.includes(supplyKey(""))) ledger.set(key, number(supply));
  return ledger;
}

/** The same engine, which throws if its state and the ledger disagree after a transaction. */
export function audited<State>(
  engine: Engine<State>,
  ledgerAfter: (state: State) => Ledger | undefined,
): Engine<State> {
  return {
    contracts: engine.contracts,
    genesis: engine.genesis,
    runScripts: (clock) => engine.runScripts(clock),
    balanceOf: (state, address) => engine.balanceOf(state, address),
    fieldsOf: (world, deployment) => engine.fieldsOf(world, deployment),
    async execute(before, transaction) {
      const execution = await engine.execute(before, transaction);
      const { world, outcome } = execution;
      const ledger = ledgerAfter(world.state);
      if (!ledger || !outcome.ok || isView(transaction.entry)) return execution;
      for (const deployment of world.deployments) {
        const fields = await engine.fieldsOf(world, deployment);
        if (!fields || fields.isPartial) throw new Fault("fields unreadable", deployment.name);
        const address = deployment.address.toLowerCase();
        const contents = fields.values.map(({ type, value }) => ({ type: heldType(type), value }));
        auditAssets(contents, address, ledger);
        auditEther(contents, await engine.balanceOf(world.state, deployment.address));
      }
      return execution;
    },
  };
}

function auditAssets(fields: readonly Typed[], address: string, ledger: Ledger): void {
  const surplus = new Map<string, bigint>();
  for (const [key, supply] of ledger)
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
  for (const [key, amount] of surplus) {
    if (amount !== 0n)
      throw new Fault(
        amount > 0n ? "asset duplicated" : "asset lost",
        `${key} is off by ${amount}`,
      );
  }
}

function auditEther(fields: readonly Typed[], balance: bigint): void {
  const ether = fields
    .flatMap(partsOf)
    .reduce((sum, { type, value }) => sum + (type.kind === "ether" ? number(value) : 0n), 0n);
  if (ether !== balance)
    throw new Fault(
      "ether unaccounted for",
      `the fields hold ${ether} wei, the contract ${balance}`,
    );
}
