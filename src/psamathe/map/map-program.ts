import { grouped } from "../../text/words.ts";
import {
  routineName,
  routinesOf,
  type Contract,
  type Program,
  type Routine,
} from "../core/program.ts";
import { typeName } from "../core/type-name.ts";
import { siteIn } from "../report/site.ts";
import { followRoutine } from "./follow.ts";
import type { AssetMap, MapEdge } from "./map-types.ts";
import { TooManySteps, Tracker, type Delivery } from "./tracker.ts";

export const MOST_EDGES = 2000;

/** Where the assets of a file's contracts can come from and go to, without running anything. */
export function mapProgram({ contracts, files }: Program): AssetMap {
  const own = contracts.filter(({ span }) => span.file === files[0]?.name);
  const edges = new Map<string, MapEdge>();
  const budget = { steps: 0 };
  const add = (
    contract: Contract,
    routine: Routine,
    { carried, destination, span, texts }: Delivery,
  ): void => {
    const { origin, type, guards } = carried;
    const site = siteIn(files, span);
    const edge = {
      contract: contract.name,
      routine: routineName(contract, routine),
      type: typeName(type),
      from: origin.place,
      to: destination.place,
      ...site,
      source: { kind: origin.kind, written: origin.written },
      destination: { kind: destination.kind, written: destination.written },
    };
    // A loop's later rounds find the edges of its first again, perhaps under more conditions.
    const isCovered = (other: MapEdge): boolean =>
      other.conditions.every((guard) => guards.includes(guard));
    const key = JSON.stringify(edge);
    let variant = 0;
    for (let other; (other = edges.get(key + variant)); variant++) if (isCovered(other)) return;
    if (edges.size >= MOST_EDGES) throw new TooManySteps();
    edges.set(key + variant, { ...edge, guards: texts, conditions: guards });
  };
  const found = (): AssetMap => ({
    contracts: own.map(({ name }) => name),
    edges: [...edges.values()],
  });
  try {
    for (const contract of own) {
      for (const routine of routinesOf(contract).filter((each) => isEntry(contract, each)))
        followRoutine(
          new Tracker(files, (delivery) => add(contract, routine, delivery), budget),
          routine,
        );
    }
  } catch (thrown) {
    if (!(thrown instanceof TooManySteps)) throw thrown;
    const note = `This map is not whole: the program has too many ways to follow, and it stops after ${grouped(edges.size)}.`;
    return { ...found(), note };
  }
  return found();
}

function isEntry({ onCreate }: Contract, routine: Routine): boolean {
  return routine === onCreate || (routine.isPublic && routine.role !== "view");
}
