import { splitList } from "../values/parse-value.ts";

export const EVENT_FORM = 'an event such as "Transfer(alice, bob, 30)"';

/** Its name, and its arguments as written. A name alone stands for any. Nothing if it is no event. */
export function partsOfEvent(text: string): { name: string; args?: string[] } | undefined {
  const [, name, inside] = /^\s*([\p{L}_$][\p{L}\p{N}_$]*)\s*(?:\((.*)\))?\s*$/su.exec(text) ?? [];
  if (name === undefined) return undefined;
  if (inside === undefined) return { name };
  const args = splitList(`[${inside}]`);
  return args.ok ? { name, args: args.value } : undefined;
}

/** The name in `no Transfer` or `no other Transfer`, which expect none beyond those that are listed. */
export function excludedEvent(text: string): string | undefined {
  return /^\s*no\s+(?:other\s+)?([\p{L}_$][\p{L}\p{N}_$]*)\s*$/u.exec(text)?.[1];
}

export function isEventExpectation(text: string): boolean {
  return excludedEvent(text) !== undefined || partsOfEvent(text) !== undefined;
}
