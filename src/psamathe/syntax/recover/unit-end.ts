// Where a broken statement or declaration ends. Braces tell if they match, else indentation does.
import type { Token } from "../tokens.ts";
import {
  braceSurplus,
  continuesStatement,
  isCloser,
  startsField,
  startsForeignDeclaration,
  startsWithDeclarationKeyword,
} from "./token-roles.ts";
import type { Unit } from "./unit.ts";

/** The index after its last token. It holds at least the tokens before `stuck`. */
export function endOfUnit(tokens: readonly Token[], unit: Unit, stuck: number): number {
  const indent = tokens[unit.start]?.indent ?? 0;
  const surplus = braceSurplus(tokens);
  let braces = 0;
  let parentheses = 0;

  function endsBefore(token: Token, index: number): boolean {
    if (token.text === "}") {
      if (braces > 0) return surplus > 0 && token.startsLine && token.indent < indent;
      const lacksOpener = surplus < 0 && token.indent > (unit.brace?.indent ?? -1);
      return !(lacksOpener && token.indent >= indent);
    }
    if (braces > 0 && surplus <= 0) return false;
    const followsSemicolon = tokens[index - 1]?.text === ";" && braces === 0 && parentheses <= 0;
    if (!token.startsLine && !followsSemicolon) return false;
    const isOutdented = token.indent <= indent;
    const mayHoldMembers = braces > 0 || (unit.place === "file" && surplus < 0);
    if (startsWithDeclarationKeyword(tokens, index)) return isOutdented || !mayHoldMembers;
    if (unit.place === "contract" || unit.place === "interface") {
      return isOutdented && (startsField(tokens, index) || startsForeignDeclaration(tokens, index));
    }
    return isOutdented && !continuesStatement(token) && !isCloser(token) && token.text !== "{";
  }

  for (let index = unit.start; ; index++) {
    const token = tokens[index];
    if (!token || (index > unit.start && index >= stuck && endsBefore(token, index))) return index;
    braces = Math.max(0, braces + Number(token.text === "{") - Number(token.text === "}"));
    parentheses += Number(token.text === "(") - Number(token.text === ")");
  }
}
