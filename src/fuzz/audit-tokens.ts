// Holds what a contract's places have of each token against the token's own books.
import { concat, decodeAbiParameters, isHex, pad, toFunctionSelector } from "viem";
import { RAW_MESSAGE, type Engine, type World } from "../chain/session/engine.ts";
import type { Deployment } from "../chain/session/types.ts";
import { ALICE } from "../chain/values/addresses.ts";
import { assetsIn } from "../psamathe/interpret/supply.ts";
import { number } from "../psamathe/interpret/values.ts";
import type { HeldToken } from "../psamathe/report/state.ts";
import type { Typed } from "../psamathe/report/value.ts";
import { sameType } from "../psamathe/core/type-name.ts";
import { shapeOf } from "../psamathe/core/type-facts.ts";
import { Fault } from "./fault.ts";

const BOOKS = toFunctionSelector("books(address)");

/** Gives by how much the holder's balance exceeds what its places hold. */
export async function auditToken<State>(
  engine: Engine<State>,
  world: World<State>,
  holder: Deployment,
  { type, address }: HeldToken,
  fields: readonly Typed[],
): Promise<bigint> {
  const [balance = 0n, approvals = 0n, ...ids] = await booksOf(engine, world, address, holder);
  const held = fields
    .flatMap(assetsIn)
    .flatMap((asset) => (sameType(asset.type, type) ? [number(asset.value)] : []));
  const isAmount = shapeOf(type) === "amount";
  const total = isAmount ? held.reduce((sum, amount) => sum + amount, 0n) : BigInt(held.length);
  if (approvals > 0n) throw new Fault("allowance left open", `${holder.name} on ${address}`);
  if (balance < total)
    throw new Fault(
      "tokens not covered",
      `the places of ${holder.name} hold ${total}, and it has ${balance}`,
    );
  const stranger = isAmount ? undefined : held.find((id) => !ids.includes(id));
  if (stranger !== undefined)
    throw new Fault("id not owned", `${stranger}, in a place of ${holder.name}`);
  return balance - total;
}

async function booksOf<State>(
  engine: Engine<State>,
  world: World<State>,
  token: string,
  holder: Deployment,
): Promise<readonly bigint[]> {
  const {
    returned: [answer],
    outcome,
  } = await engine.execute(world, {
    kind: "send",
    from: ALICE,
    to: `0x${token.slice(2)}`,
    data: concat([BOOKS, pad(holder.address)]),
    value: 0n,
    entry: RAW_MESSAGE,
    args: [],
  });
  if (!isHex(answer)) throw new Fault("books unreadable", `${token}: ${outcome.message}`);
  return decodeAbiParameters([{ type: "uint256[]" }], answer)[0];
}
