import { ADDRESS } from "../../core/types.ts";
import { peek } from "../cells/contents.ts";
import { Body, mutability } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import { probe } from "../probes.ts";
import { tokenAddress } from "../tokens/address.ts";
import { effectOf } from "../tree/statement.ts";

/**
 * Gives a traced contract a function that reports each of its fields by a probe. Its name has the
 * contract's in it, so no two contracts of a traced build have the same code.
 */
export function addInspection(unit: ContractUnit): void {
  if (!unit.file.isTraced) return;
  const writer = new Body(unit);
  const body = writer.capture(() => {
    for (const { type } of unit.contract.tokens)
      probe(writer, () => ({
        kind: "token",
        element: type,
        what: { type: ADDRESS, code: tokenAddress(unit, type) },
      }));
    for (const field of unit.contract.fields) {
      const [{ name, type }, cell] = [field, unit.fields.get(field)];
      if (!cell) throw new Error(`${name} has no storage`);
      probe(writer, () => ({
        kind: "field",
        name,
        what: { type: cell.type, code: peek(writer, cell), shownAs: type },
      }));
    }
  });
  unit.inspection = unit.names.claim(`_inspect_${unit.file.contractName(unit.contract.name)}`);
  unit.helpers.push({
    head: `function ${unit.inspection}`,
    parameters: [],
    results: [],
    attributes: ["external", ...mutability(effectOf(body))],
    body,
  });
}
