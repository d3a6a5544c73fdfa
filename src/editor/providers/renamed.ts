import type { TextEdit } from "../../text/diagnostic.ts";
import type { OutlineEntry, Rename } from "../../text/language-service.ts";

/** What `edits` rename, if that is a contract or one of its routines. */
export function renamedBy(
  edits: readonly TextEdit[],
  outline: readonly OutlineEntry[],
): Rename | undefined {
  const newNameOf = ({ nameSpan }: OutlineEntry): string | undefined =>
    edits.find(({ span }) => span.from === nameSpan.from)?.text;
  for (const contract of outline.filter(({ kind }) => kind === "contract")) {
    const contractName = newNameOf(contract);
    if (contractName !== undefined) return { from: contract.name, to: contractName };
    const routines = contract.children.filter(({ kind }) => kind === "routine");
    for (const routine of routines) {
      const to = newNameOf(routine);
      if (to === undefined) continue;
      const isOverloaded = routines.some(
        (other) => [routine.name, to].includes(other.name) && !newNameOf(other),
      );
      const parameterCount = isOverloaded ? routine.parameterCount : undefined;
      return { contract: contract.name, from: routine.name, to, parameterCount };
    }
  }
  return undefined;
}
