import { InterpreterEngine } from "../chain/interpreter/interpreter-engine.ts";
import type { Execution, Transaction, World } from "../chain/session/engine.ts";
import type { Variable } from "../psamathe/core/program.ts";
import { isPlainSlot } from "../psamathe/core/type-facts.ts";
import { balanceKey, fieldKey } from "../psamathe/interpret/machine.ts";
import type { ChainState } from "../psamathe/interpret/machine.ts";
import { assetsIn, supplyKey } from "../psamathe/interpret/supply.ts";
import { emptyOf, held, number } from "../psamathe/interpret/values.ts";
import { partsOf } from "../psamathe/report/parts.ts";
import { isEmpty, spellElement } from "../psamathe/report/value.ts";
import type { Typed } from "../psamathe/report/value.ts";
import { Fault } from "./fault.ts";

/** The interpreter, with the checker's promise checked after every transaction. */
export class AuditedEngine extends InterpreterEngine {
  override async execute(
    world: World<ChainState>,
    transaction: Transaction,
  ): Promise<Execution<ChainState>> {
    const execution = await super.execute(world, transaction);
    const { state } = execution.world;
    for (const [address, { contract }] of state.code) audit(state, address, contract.fields);
    return execution;
  }
}

function audit({ store }: ChainState, address: string, fields: readonly Variable[]): void {
  const contents = fields.map((field): Typed => {
    const type = held(field.type);
    const value = store.get(fieldKey(address, field)) ?? emptyOf(type);
    checkQuantity(field, { type, value });
    return { type, value };
  });

  const surplus = new Map<string, bigint>();
  for (const [key, supply] of store)
    if (key.startsWith(supplyKey(address))) surplus.set(key, -number(supply));
  const uniques = new Set<string>();
  for (const { type, value } of contents.flatMap(assetsIn)) {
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

  const ether = contents
    .flatMap(partsOf)
    .reduce((sum, { type, value }) => sum + (type.kind === "ether" ? number(value) : 0n), 0n);
  const balance = store.get(balanceKey(address)) ?? 0n;
  if (ether !== balance)
    throw new Fault(
      "ether unaccounted for",
      `the fields hold ${ether} wei, the contract ${number(balance)}`,
    );
}

function checkQuantity({ name, quantity, type }: Variable, contents: Typed): void {
  const { value } = contents;
  const hasTooMany =
    quantity === "one" &&
    !isPlainSlot(type) &&
    contents.type.kind === "collection" &&
    typeof value === "object" &&
    value.length > 1;
  const fits =
    quantity === "empty"
      ? isEmpty(contents)
      : quantity === "any" || isPlainSlot(type) || !isEmpty(contents);
  if (hasTooMany || !fits)
    throw new Fault("field outside its quantity", `${name} is not ${quantity}`);
}
