// What is known at one point of a routine: which assets its locals may hold, and which conditions have held.
import type { Variable } from "../core/program.ts";
import { typeKey } from "../core/type-name.ts";
import type { AssetPart } from "./asset-paths.ts";
import type { MapEnd } from "./map-types.ts";

/** An asset on its way, at `path` inside whatever holds it now. */
export interface Carried extends AssetPart {
  readonly origin: MapEnd;
  /** Those that held when it left its origin, and at each local since. */
  readonly guards: readonly string[];
}

export interface Course {
  readonly locals: ReadonlyMap<Variable, readonly Carried[]>;
  readonly guards: readonly string[];
}

export function union(...lists: readonly (readonly string[])[]): string[] {
  return [...new Set(lists.flat())];
}

/** Where one asset can have come by several ways, only what they all ask for is sure. */
export function merged(carried: readonly Carried[]): Carried[] {
  const byKey = new Map<string, Carried>();
  for (const each of carried) {
    const key = JSON.stringify([each.origin.written, each.path, typeKey(each.type)]);
    const { guards } = byKey.get(key) ?? each;
    byKey.set(key, { ...each, guards: guards.filter((guard) => each.guards.includes(guard)) });
  }
  return [...byKey.values()];
}

/** After branches, of which those that are absent never get there. */
export function joined(branches: readonly (Course | undefined)[]): Course | undefined {
  const [first, ...others] = branches.filter((branch) => branch !== undefined);
  if (!first) return undefined;
  const locals = new Map(first.locals);
  for (const [variable, carried] of others.flatMap((other) => [...other.locals])) {
    const known = locals.get(variable) ?? [];
    if (known !== carried) locals.set(variable, merged([...known, ...carried]));
  }
  const guards = first.guards.filter((guard) =>
    others.every((other) => other.guards.includes(guard)),
  );
  return { locals, guards };
}
