import type { AddressBook } from "../values/addresses.ts";
import { printCall } from "../values/print-value.ts";
import type { EmittedEvent } from "./engine.ts";
import type { Outcome } from "./types.ts";

export const NO_EFFECTS = { events: [], flows: [], calls: [], transfers: [], logs: [], caught: [] };

export const SUCCEEDED: Outcome = { ok: true, ...NO_EFFECTS };

/** For a step that ran no code. */
export function failed(message: string): Outcome {
  return { ok: false, message, ...NO_EFFECTS };
}

/** `Gave(alice, bob, 30)`. */
export function printEvents(events: readonly EmittedEvent[], book: AddressBook): string[] {
  return events.map(({ name, values, parameters }) => printCall(name, values, parameters, book));
}
