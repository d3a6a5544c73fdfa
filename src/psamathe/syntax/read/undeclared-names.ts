import { isOneOf, tokenize } from "../tokens.ts";

/** Where each name that the text declares nowhere is first written. It is worked out when asked. */
export function undeclaredNamesIn(text: string): (name: string) => number | undefined {
  let firstUses: Map<string, number | undefined> | undefined;
  return (name) => (firstUses ??= findFirstUses(text)).get(name);
}

function findFirstUses(text: string): Map<string, number | undefined> {
  const tokens = tokenize(text);
  const firstUses = new Map<string, number | undefined>();
  for (const [index, { text: name, from }] of tokens.entries()) {
    const isDeclared = isOneOf(tokens[index - 1], "var for let") || isOneOf(tokens[index + 1], ":");
    if (isDeclared) firstUses.set(name, undefined);
    else if (!firstUses.has(name)) firstUses.set(name, from);
  }
  return firstUses;
}
