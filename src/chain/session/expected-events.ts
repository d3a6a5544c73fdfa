import { listedSome, quoted } from "../../text/words.ts";
import { excludedEvent, partsOfEvent } from "../scenario/parts-of-event.ts";
import { printValue } from "../values/print-value.ts";
import { unquote } from "../values/split-text.ts";
import type { EmittedEvent } from "./engine.ts";
import { evaluate, type Names } from "./kept-results.ts";
import { printEvents } from "./outcomes.ts";

/** Says how the events that were emitted are not the `wanted` ones. */
export function unexpectedEvents(
  wanted: readonly string[],
  emitted: readonly EmittedEvent[],
  names: Names,
): string | undefined {
  const listed = wanted.filter((text) => excludedEvent(text) === undefined);
  const missed = missedEvent(listed, emitted, names);
  if (missed !== undefined) return missed;
  for (const name of wanted.flatMap((text) => excludedEvent(text) ?? [])) {
    const count = listed.filter((text) => partsOfEvent(text)?.name === name).length;
    const namesakes = emitted.filter((event) => event.name === name);
    if (namesakes.length > count)
      return `Expected no ${count > 0 ? "other " : ""}event ${name}, but it emitted ${listedSome(printEvents(namesakes, names.book), 3)}.`;
  }
  return undefined;
}

/** Says which of the `wanted` events is the first that is not among those emitted, in order. */
function missedEvent(
  wanted: readonly string[],
  emitted: readonly EmittedEvent[],
  names: Names,
): string | undefined {
  let next = 0;
  for (const [index, text] of wanted.entries()) {
    const written = partsOfEvent(text);
    const namesakes = emitted.filter(({ name }) => name === written?.name);
    const fits = (event: EmittedEvent): boolean =>
      event.name === written?.name && compare(written.args, event, names) === true;
    const found = emitted.findIndex((event, at) => at >= next && fits(event));
    next = found + 1;
    if (found >= 0) continue;
    const expected = `Expected the event ${text.trim()}`;
    if (namesakes.some(fits))
      return `${expected} after ${wanted[index - 1]?.trim()}, but none follows that.`;
    const answers = namesakes.map((event) => compare(written?.args, event, names));
    const mistake = answers.includes(false) ? undefined : answers[0];
    if (typeof mistake === "string")
      return `The expected event ${quoted(text)} cannot be read: ${mistake}`;
    const others = printEvents(namesakes.length > 0 ? namesakes : emitted, names.book);
    return `${expected}, but it emitted ${others.length > 0 ? listedSome(others, 3) : "none"}.`;
  }
  return undefined;
}

/** Whether the event has these arguments, or why they cannot be read as its own. */
function compare(
  args: readonly string[] | undefined,
  { parameters, values }: EmittedEvent,
  names: Names,
): boolean | string {
  if (!args) return true;
  if (args.length !== parameters.length) return false;
  let isSame = true;
  for (const [index, type] of parameters.entries()) {
    const text = args[index] ?? "";
    const wanted = evaluate(type.type === "string" ? unquote(text) : text, type, names);
    if (!wanted.ok) return wanted.message;
    // Equal values print alike, and no others do.
    isSame &&=
      printValue(wanted.value.value, type, names.book) ===
      printValue(values[index] ?? [], type, names.book);
  }
  return isSame;
}
