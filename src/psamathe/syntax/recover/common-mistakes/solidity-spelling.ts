// Reads types, variables and parameter lists as Solidity writes them, and spells them our way.
import { respeltType } from "../../slips/table/types.ts";
import { isOneOf } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";

export interface Respelt {
  readonly text: string;
  /** The index of the token after what was read. */
  readonly end: number;
}

export interface Variable {
  readonly name: string;
  readonly type: string;
  readonly attributes: readonly string[];
  readonly end: number;
}

const ATTRIBUTES =
  "public private internal external payable pure view virtual override memory storage calldata constant immutable indexed";

export function solidityType(site: ErrorSite, start: number, depth = 0): Respelt | undefined {
  const word = site.at(start);
  // Nobody writes mappings this deep, and the bound keeps this recursion shallow.
  if (word.kind !== "name" || depth > 8) return undefined;
  let type: Respelt | undefined = { text: respeltType(word.text), end: start + 1 };
  if (word.text === "mapping" && site.at(start + 1).text === "(") {
    const key = solidityType(site, start + 2, depth + 1);
    const value =
      key && site.at(key.end).text === "=>"
        ? solidityType(site, key.end + 1, depth + 1)
        : undefined;
    if (!key || !value || site.at(value.end).text !== ")") return undefined;
    type = { text: `map ${key.text} => ${value.text}`, end: value.end + 1 };
  }
  while (site.at(type.end).text === "[" && site.at(type.end + 1).text === "]") {
    type = { text: `list ${type.text}`, end: type.end + 2 };
  }
  return type;
}

/** `uint256 public count` */
export function solidityVariable(site: ErrorSite, start: number): Variable | undefined {
  const type = solidityType(site, start);
  if (!type) return undefined;
  const attributes = attributesAt(site, type.end);
  const index = type.end + attributes.length;
  const name = site.at(index);
  if (name.kind !== "name" || name.startsLine) return undefined;
  // In `to address` the name comes first, and only the colon is missing.
  const first = site.at(start).text;
  const isInOrder = !isBuiltInType(first) && isBuiltInType(name.text) && index === start + 1;
  const isNamedFirst =
    isInOrder ||
    (/^[a-z_]/.test(type.text) &&
      !isBuiltInType(type.text) &&
      /^[A-Z]/.test(name.text) &&
      index === start + 1);
  return isNamedFirst
    ? { name: first, type: name.text, attributes, end: index + 1 }
    : { name: name.text, type: type.text, attributes, end: index + 1 };
}

export function isBuiltInType(word: string): boolean {
  return /^(?:nat|u?int\d*|bool|address|string|bytes\d*|ether)$/.test(word);
}

export function attributesAt(site: ErrorSite, start: number): string[] {
  let end = start;
  while (isOneOf(site.at(end), ATTRIBUTES) && !startsOwnDeclaration(site, end)) end++;
  return site.tokens.slice(start, end).map(({ text }) => text);
}

function startsOwnDeclaration(site: ErrorSite, index: number): boolean {
  const { startsLine, indent } = site.at(index);
  return startsLine && indent <= site.first.indent;
}

/** `(address to, uint amount)`, with `start` at the parenthesis. */
export function solidityParameters(site: ErrorSite, start: number): Respelt | undefined {
  if (site.at(start).text !== "(") return undefined;
  const parameters: string[] = [];
  let index = start + 1;
  while (site.at(index).text !== ")") {
    const variable = solidityVariable(site, index);
    if (!variable || !isOneOf(site.at(variable.end), ", )")) return undefined;
    const { name, type, attributes, end } = variable;
    parameters.push(`${name} : ${type}${attributes.includes("indexed") ? " indexed" : ""}`);
    index = site.at(end).text === "," ? end + 1 : end;
  }
  return { text: `(${parameters.join(", ")})`, end: index + 1 };
}
