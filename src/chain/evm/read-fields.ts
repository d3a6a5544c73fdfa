import type { CompiledWorkspace } from "../build/types.ts";
import type { FieldValues, World } from "../session/engine.ts";
import type { Deployment } from "../session/types.ts";
import { selectorOf } from "../trace/abi-coding.ts";
import { readProbe } from "../trace/read-probe.ts";
import { ALICE } from "../values/addresses.ts";
import type { Chain } from "./chain.ts";
import { buildOf } from "./directory.ts";
import type { LockstepState } from "./lockstep.ts";

/** Enough for several thousand stored values, and a second or two of work. */
export const INSPECTION_GAS = 30_000_000;

/** Asks a Psamathe contract for its fields, by a function that only the traced build has. */
export async function readFields(
  { state, clock }: World<LockstepState>,
  deployment: Deployment,
  { programs }: CompiledWorkspace,
  traced: Chain | undefined,
): Promise<FieldValues | undefined> {
  const { address: to, contract } = deployment;
  const build = programs.find(({ name }) => name === buildOf(deployment))?.traced;
  if (!build || !traced) return undefined;
  const name = build.contracts.find((each) => each.name === contract)?.inspection;
  if (!name) return { values: [], tokens: [], isPartial: false };
  const data = selectorOf({ type: "function", name });
  const call = { from: ALICE.address, to, data, value: 0n, gasLimit: INSPECTION_GAS, clock };
  const { frame } = await traced.send(state.traced, call);
  const probes = frame.children.flatMap(
    (child) => (child.kind === "probe" ? readProbe(build, child.data) : undefined) ?? [],
  );
  const values = probes.flatMap((probe) =>
    probe.kind === "field" ? [{ name: probe.name, ...probe.what }] : [],
  );
  const tokens = probes.flatMap((probe) =>
    probe.kind === "token" && typeof probe.what.value === "string"
      ? [{ type: probe.element, address: probe.what.value }]
      : [],
  );
  return { values, tokens, isPartial: frame.halt !== undefined, isDoubtful: state.drifted };
}
