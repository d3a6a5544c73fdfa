// An immutable stands in its contract's code, so the storage layout leaves it out. Only solc's
// syntax tree has its name.
import type { Compilation } from "./run-solc.ts";
import type { SolcContract, SolcNode } from "./solc.ts";
import type { Immutable } from "./types.ts";

export function immutablesOf({ evm }: SolcContract, { sources }: Compilation): Immutable[] {
  const references = Object.entries(evm?.deployedBytecode.immutableReferences ?? {});
  if (references.length === 0) return [];
  const members = Object.values(sources)
    .flatMap(({ ast }): readonly SolcNode[] => ast?.nodes ?? [])
    .flatMap(({ nodes = [] }) => nodes);
  return references
    .toSorted(([a], [b]) => Number(a) - Number(b))
    .flatMap(([id, [first]]) => {
      const { name, typeDescriptions } = members.find((node) => node.id === Number(id)) ?? {};
      if (!first || name === undefined || !typeDescriptions) return [];
      return [{ name, type: typeDescriptions.typeString, offset: first.start }];
    });
}
