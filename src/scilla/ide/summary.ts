import type { FileSummary } from "../../text/language-service.ts";
import type { CheckedFile } from "../check/check-file.ts";
import { printDeclaration } from "../check/library.ts";
import { printSignature } from "../check/statements.ts";
import { evaluate } from "../evaluate/machine.ts";
import { printType } from "../types/print-type.ts";
import type { Type } from "../types/types.ts";

/** An expression's value and type, or what a contract or a library declares. */
export function summaryOf(file: CheckedFile): FileSummary {
  if (file.kind === "expression") {
    const result = evaluate(file.term);
    const type = { heading: "Type", lines: [printType(file.type)] };
    return "value" in result
      ? { title: "Expression", sections: [{ heading: "Value", lines: [result.value] }, type] }
      : { title: "Expression", sections: [type], failure: result.failure };
  }
  const { name, library, contract } = file;
  const typed = (entries: Iterable<{ name: string; type: Type }> = []): string[] =>
    [...entries].map((entry) => `${entry.name} : ${printType(entry.type)}`);
  const components = (kind: string): string[] =>
    contract?.components
      .filter((each) => each.kind === kind)
      .map((each) => printSignature(each).slice(kind.length + 1)) ?? [];
  const sections = [
    { heading: "Parameters", lines: typed(contract?.parameters) },
    { heading: "Fields", lines: typed(contract?.fields) },
    { heading: "Transitions", lines: components("transition") },
    { heading: "Procedures", lines: components("procedure") },
    { heading: "Types", lines: [...library.types.values()].map(printDeclaration) },
    { heading: "Library", lines: typed(library.variables.values()) },
  ];
  return {
    title: `${contract ? "Contract" : "Library"} ${name}`,
    sections: sections.filter(({ lines }) => lines.length > 0),
  };
}
