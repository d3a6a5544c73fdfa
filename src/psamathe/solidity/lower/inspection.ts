import { peek } from "../cells/contents.ts";
import { Body } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import { probe } from "../probes.ts";

/** Gives a traced contract a function that reports each of its fields by a probe. */
export function addInspection(unit: ContractUnit): void {
  if (!unit.file.isTraced || unit.fields.size === 0) return;
  const writer = new Body(unit);
  const body = writer.capture(() => {
    for (const [{ name, type }, cell] of unit.fields) {
      probe(writer, () => ({
        kind: "field",
        name,
        what: { type: cell.type, code: peek(writer, cell), shownAs: type },
      }));
    }
  });
  unit.inspection = unit.names.claim("_inspect");
  unit.helpers.push({
    head: `function ${unit.inspection}`,
    parameters: [],
    results: [],
    attributes: ["external", "view"],
    body,
  });
}
