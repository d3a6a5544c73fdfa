// Invariants on the EVM: the traced build tests them, and is told the totals that only they ask for.
import { maxUint256, type Hex } from "viem";
import type { Verdict, World } from "../session/engine.ts";
import type { Deployment } from "../session/types.ts";
import { selectorOf, withArguments } from "../trace/abi-coding.ts";
import { lastingFrames, type Frame } from "../trace/frame.ts";
import { probeSiteOf, readProbe } from "../trace/read-probe.ts";
import type { AbiEntry } from "../values/abi.ts";
import { ALICE } from "../values/addresses.ts";
import type { Chain } from "./chain.ts";
import type { Directory } from "./directory.ts";
import { explainFrame } from "./explain-frame.ts";
import type { LockstepState } from "./lockstep.ts";
import { INSPECTION_GAS } from "./read-fields.ts";

/** By a contract's address and a type's id. */
export type WatchedTotals = ReadonlyMap<string, bigint>;

function keyOf(address: Hex, id: string): string {
  return `${address} ${id}`;
}

/** With what a transaction on the traced chain has created and consumed. */
export function totalsAfter(
  before: WatchedTotals,
  root: Frame,
  directory: Directory,
): WatchedTotals {
  let totals: Map<string, bigint> | undefined;
  for (const child of lastingFrames(root).flatMap(({ children }) => children)) {
    const build = child.kind === "probe" && directory.programAt(child.address)?.traced;
    if (!build || probeSiteOf(build, child.data)?.probe.kind !== "supply") continue;
    const probe = readProbe(build, child.data);
    if (probe?.kind !== "supply" || typeof probe.what.value !== "bigint") continue;
    const key = keyOf(child.address, probe.id);
    const change = probe.sign === "+" ? probe.what.value : -probe.what.value;
    totals ??= new Map(before);
    totals.set(key, (totals.get(key) ?? 0n) + change);
  }
  return totals ?? before;
}

/** Asks the traced build whether the invariant at `index` holds for all the `candidates`. */
export function invariantCalldata(
  { address, contract }: Deployment,
  index: number,
  candidates: readonly (readonly Hex[])[],
  totals: WatchedTotals,
  directory: Directory,
): Hex {
  const emitted = directory
    .programAt(address)
    ?.traced.contracts.find(({ name }) => name === contract);
  const name = emitted?.invariants[index];
  if (!emitted || !name) throw new Error("The contract has no such invariant");
  const words = emitted.watchedTotals
    .map((id) => totals.get(keyOf(address, id)) ?? 0n)
    .flatMap((total) => [total >> 256n, total & maxUint256]);
  const inputs = [...candidates.map(() => ({ type: "address[]" })), { type: "uint256[]" }];
  const entry: AbiEntry = { type: "function", name, inputs };
  return withArguments(selectorOf(entry), entry, [...candidates, words]);
}

export async function askInvariant(
  { state, clock }: World<LockstepState>,
  to: Hex,
  data: Hex,
  directory: Directory,
  traced: Chain | undefined,
): Promise<Verdict> {
  // A traced chain that lacks a transaction cannot speak for the real one. The step says so.
  if (!traced || state.drifted) return true;
  const question = { from: ALICE.address, to, data, value: 0n, gasLimit: INSPECTION_GAS, clock };
  const { frame } = await traced.send(state.traced, question);
  if (!frame.halt) return BigInt(frame.output) === 1n;
  return explainFrame(frame, { directory, build: "traced", gasLimit: INSPECTION_GAS }).message;
}
