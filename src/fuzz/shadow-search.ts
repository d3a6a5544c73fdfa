// The search runs the interpreter without its reports and assertions, and must get the same results.
import { isDeepStrictEqual } from "node:util";
import type { InterpreterEngine } from "../chain/interpreter/interpreter-engine.ts";
import { onInterpreter } from "../chain/search/chains/on-interpreter.ts";
import type { Snapshot } from "../chain/search/chains/snapshot.ts";
import { Trace } from "../chain/search/play/trace.ts";
import type { Execution, Transaction, World } from "../chain/session/engine.ts";
import { everyAddress } from "../chain/session/invariants.ts";
import { contractAt } from "../chain/session/names.ts";
import { isView } from "../chain/values/abi.ts";
import type { ChainState } from "../psamathe/interpret/machine.ts";
import { nonceKey } from "../psamathe/interpret/store-keys.ts";
import { Fault } from "./fault.ts";

/** Makes `engine` run each transaction on the search's chain too, and throw if that ends otherwise. */
export function shadowBySearch(engine: InterpreterEngine): void {
  const snapshots = new WeakMap<ChainState, Snapshot>();
  snapshots.set(engine.genesis, onInterpreter(engine, new Trace()).genesis);
  const execute = engine.execute.bind(engine);
  engine.execute = async (
    before: World<ChainState>,
    transaction: Transaction,
  ): Promise<Execution<ChainState>> => {
    const execution = await execute(before, transaction);
    const { outcome, returned, emitted, world } = execution;
    const effect = await snapshots.get(before.state)?.run(transaction, before.clock);
    if (!effect || effect.status === "gaveUp") return execution;
    const { status, after } = effect;
    // The search keeps no failed transaction, so a deployment after one gets another address there.
    if (transaction.kind === "deploy" && !isDeepStrictEqual(after.deployments, world.deployments))
      return execution;
    const parts: Record<string, readonly [unknown, unknown]> = {
      outcome: [status === "succeeded", outcome.ok],
      result: [effect.returned, returned],
      events: [effect.events.map(({ event }) => event), emitted],
      state: [withoutNonces(after.contents()), withoutNonces(world.state.store)],
    };
    for (const deployment of outcome.ok && !isView(transaction.entry) ? world.deployments : []) {
      const { heads } = contractAt(deployment.address, [deployment], engine.contracts) ?? {};
      for (const [index, { name, parameters }] of heads?.invariants.entries() ?? []) {
        const addresses = everyAddress(world);
        const verdict = await engine.testInvariant(
          world,
          deployment,
          index,
          parameters.map(() => addresses),
        );
        parts[name] = [
          await after.holds(deployment, index, addresses, world.clock),
          verdict === true,
        ];
      }
    }
    for (const [part, [found, wanted]] of Object.entries(parts))
      if (!isDeepStrictEqual(found, wanted))
        throw new Fault("the search's interpreter differs", `${part} of ${transaction.entry.name}`);
    snapshots.set(world.state, after);
    return execution;
  };
}

function withoutNonces<Item>(store: ReadonlyMap<string, Item>): Map<string, Item> {
  return new Map([...store].filter(([key]) => !key.endsWith(nonceKey(""))));
}
