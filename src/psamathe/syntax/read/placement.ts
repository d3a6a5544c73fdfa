// Which declarations may stand where.
import type { Diagnostic } from "../../../text/diagnostic.ts";
import { syntaxError } from "../syntax-error.ts";
import { child, type Node } from "./node.ts";
import { roleOf } from "./routines.ts";

export type Place = "file" | "contract" | "interface";

const NOUNS: ReadonlyMap<string, string> = new Map([
  ["ContractDeclaration", "contract"],
  ["InterfaceDeclaration", "interface"],
  ["ImportDeclaration", "import"],
  ["TypeDeclaration", "type"],
  ["EnumDeclaration", "enum"],
  ["FieldDeclaration", "field"],
  ["ConstantDeclaration", "constant"],
  ["EventDeclaration", "event"],
  ["InvariantDeclaration", "invariant"],
]);

const AT_TOP = ["contract", "interface", "type", "enum", "transformer"];

export function misplacement(node: Node, place: Place): Diagnostic | undefined {
  const noun = NOUNS.get(node.kind) ?? roleOf(node);
  const subject = `${/^[ei]/.test(noun) ? "An" : "A"} ${noun}`;
  const { span } = child(node, 0);
  if (place === "file") {
    if (AT_TOP.includes(noun)) return undefined;
    return syntaxError(span, `${subject} belongs inside a contract.`, { hint: hintAtTop(noun) });
  }
  if (noun === "import")
    return syntaxError(span, `${subject} belongs at the top of the file.`, {
      hint: `Move it above the ${place}.`,
    });
  if (noun === "contract" || noun === "interface") {
    return syntaxError(span, `${subject} belongs at the top of the file.`, {
      hint: `Close the ${place} before it with \`}\`.`,
    });
  }
  if (place === "contract" || node.kind === "RoutineSignature") return undefined;
  if (noun === "transaction" || noun === "view") {
    return syntaxError(child(child(node, -1), 0).span, `${subject} in an interface has no body.`, {
      hint: "Remove the body, or make this a `contract`.",
    });
  }
  return syntaxError(span, `${subject} cannot stand in an interface.`, {
    hint: "An interface lists only the heads of transactions and views.",
  });
}

function hintAtTop(noun: string): string {
  if (noun === "field" || noun === "constant") return "In a script, declare a variable with `var`.";
  const wrap = "Put it inside `contract Name { … }`.";
  return noun === "transaction" || noun === "view"
    ? `${wrap} Outside a contract, a routine is a \`transformer\`.`
    : wrap;
}
