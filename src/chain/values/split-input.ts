// A list or a record that is written as one text, taken apart.
import type { AbiParameter } from "./abi.ts";
import { splitItems, unquote } from "./split-text.ts";
import type { Input, InputRecord } from "./value.ts";

export function splitElements(text: string, element: AbiParameter): Input[] {
  return splitItems(text).map((each) => item(each, element));
}

/** `{ a: 1, b: 2 }` by name, or `(1, 2)` in order. */
export function splitRecord(text: string, fields: readonly AbiParameter[]): InputRecord | Input[] {
  const items = splitItems(text);
  const entries = items.flatMap((each): [string, Input][] => {
    const [, name, value = ""] = /^["“']?([\w$]+)["”']?\s*(?::|\|->)(.*)$/s.exec(each) ?? [];
    const field = fields.find((candidate) => candidate.name === name);
    return name ? [[name, item(value, field)]] : [];
  });
  if (entries.length === items.length) return Object.fromEntries(entries);
  return items.map((each, index) => item(each, fields[index]));
}

/** Inside a text, a string may stand in quotes. */
function item(text: string, type: AbiParameter | undefined): Input {
  return type?.type === "string" ? unquote(text) : text;
}
