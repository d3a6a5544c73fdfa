import type { TextEdit } from "../../text/diagnostic.ts";
import type { OutlineEntry, Rename } from "../../text/language-service.ts";

/** What `edits` rename, if steps can name it. */
export function renamedBy(
  edits: readonly TextEdit[],
  outline: readonly OutlineEntry[],
): Rename | undefined {
  const newNameOf = ({ nameSpan }: OutlineEntry): string | undefined =>
    edits.find(({ span }) => span.from === nameSpan.from)?.text;

  function inEnum(entry: OutlineEntry, contract?: string): Rename | undefined {
    const cases = entry.children.filter(({ kind }) => kind === "case");
    const to = newNameOf(entry);
    if (to !== undefined && cases.length > 0)
      return { kind: "enum", contract, from: entry.name, to };
    for (const each of cases) {
      const to = newNameOf(each);
      if (to !== undefined)
        return { kind: "case", contract, enumeration: entry.name, from: each.name, to };
    }
    return undefined;
  }

  function inContract(entry: OutlineEntry): Rename | undefined {
    const { name: contract, children } = entry;
    const contractName = newNameOf(entry);
    if (contractName !== undefined) return { kind: "contract", from: contract, to: contractName };
    const routines = children.filter(({ kind }) => kind === "routine");
    for (const routine of routines) {
      const to = newNameOf(routine);
      if (to === undefined) continue;
      const isOverloaded = routines.some(
        (other) => [routine.name, to].includes(other.name) && !newNameOf(other),
      );
      const parameterCount = isOverloaded ? routine.parameterCount : undefined;
      return { kind: "routine", contract, from: routine.name, to, parameterCount };
    }
    return children.map((member) => inEnum(member, contract)).find(Boolean);
  }

  return outline
    .map((entry) => (entry.kind === "contract" ? inContract(entry) : inEnum(entry)))
    .find(Boolean);
}
