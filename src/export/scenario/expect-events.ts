import { concat, type Hex } from "viem";
import { excludedEvent, partsOfEvent } from "../../chain/scenario/parts-of-event.ts";
import { unexpectedEvents } from "../../chain/session/expected-events.ts";
import { evaluate } from "../../chain/session/kept-results.ts";
import { topicOf } from "../../chain/trace/abi-coding.ts";
import { isFrame, lastingLogs, type Frame, type Log } from "../../chain/trace/frame.ts";
import { asLogged, signatureOf, type AbiEntry } from "../../chain/values/abi.ts";
import { unquote } from "../../chain/values/split-text.ts";
import { callStatement, comment, hexLiteral, stringLiteral } from "../solidity/literals.ts";
import type { Arguments } from "../solidity/values.ts";
import type { RecordedStep } from "./record-run.ts";
import { failStatement, type TestContext } from "./test-context.ts";

/** What our reports call a log that no ABI describes. */
const RAW_LOG = "log";

export function expectEvents(
  wanted: readonly string[],
  recorded: RecordedStep,
  context: TestContext,
): string[] {
  if (wanted.length === 0) return [];
  const { frame, emitted, names } = recorded;
  const logs = frame ? lastingLogs(frame) : [];
  const listed = wanted.filter((text) => excludedEvent(text) === undefined);
  const lines = frame && !frame.halt ? undoneEvents(frame, logs) : [];
  // Events may share a name. Our run tells which of them an expectation means.
  let next = 0;
  for (const text of listed) {
    const found = emitted.findIndex(
      (event, at) => at >= next && unexpectedEvents([text], [event], names) === undefined,
    );
    if (found >= 0) next = found + 1;
    lines.push(...expectEvent(text, logs[found], recorded, context));
  }
  for (const name of wanted.flatMap((text) => excludedEvent(text) ?? [])) {
    const count = listed.filter((text) => partsOfEvent(text)?.name === name).length;
    lines.push(...expectNoMore(name, count, recorded, context));
  }
  return lines;
}

function allLogs(frame: Frame): Log[] {
  return frame.children.flatMap((child) => {
    if (isFrame(child)) return allLogs(child);
    return child.kind === "log" ? [child] : [];
  });
}

function undoneEvents(frame: Frame, lasting: readonly Log[]): string[] {
  const kept = new Set(lasting);
  return allLogs(frame).flatMap((log, at) => (kept.has(log) ? [] : [`ignoreUndoneEvent(${at});`]));
}

function eventsCalled(name: string | undefined, { entries }: TestContext): AbiEntry[] {
  return entries.filter((entry) => entry.type === "event" && entry.name === name);
}

function couldMake(event: AbiEntry, topics: readonly Hex[]): boolean {
  const indexed = (event.inputs ?? []).filter((input) => input.indexed).length;
  if (event.anonymous) return topics.length === indexed;
  return topics[0] === topicOf(event) && topics.length === indexed + 1;
}

/** `log` is the one that met the expectation in our run. */
function expectEvent(
  text: string,
  log: Log | undefined,
  recorded: RecordedStep,
  context: TestContext,
): string[] {
  const { name, args: texts } = partsOfEvent(text) ?? {};
  const candidates = eventsCalled(name, context).filter(
    (event) => !log || couldMake(event, log.topics),
  );
  for (const event of candidates) {
    const signature = stringLiteral(signatureOf(event));
    if (!texts && !event.anonymous) return callStatement("expectEvent", [signature]);
    const parts = texts && encodedArguments(event, texts, recorded, context);
    if (parts && event.anonymous) return callStatement("expectLog", parts);
    if (parts) return callStatement("expectEvent", [signature, ...parts]);
  }
  if (log)
    return callStatement("expectLog", [concat(["0x", ...log.topics]), log.data].map(hexLiteral));
  return failStatement(`expected the event ${text.trim()}, which it does not emit`);
}

/** Those that are indexed, and the others. Nothing if the texts are no arguments of this event. */
function encodedArguments(
  event: AbiEntry,
  texts: readonly string[],
  { names }: RecordedStep,
  { values }: TestContext,
): string[] | undefined {
  const types = (event.inputs ?? []).map(asLogged);
  const read = types.flatMap((type, index) => {
    const text = texts[index] ?? "";
    const value = evaluate(type.type === "string" ? unquote(text) : text, type, names);
    return value.ok ? [{ type, ...value.value }] : [];
  });
  if (texts.length !== types.length || read.length !== types.length) return undefined;
  return [true, false].map((isIndexed) => {
    const some = read.filter(({ type }) => Boolean(type.indexed) === isIndexed);
    const args: Arguments = {
      types: some.map(({ type }) => type),
      written: some.map(({ written }) => written),
      values: some.map(({ value }) => value),
    };
    return values.encoded(args, names);
  });
}

function expectNoMore(
  name: string,
  count: number,
  { number, emitted }: RecordedStep,
  context: TestContext,
): string[] {
  const sentence = `expected no ${count > 0 ? "other " : ""}event ${name}`;
  const events = eventsCalled(name, context);
  if (events.some(({ anonymous }) => anonymous) || (events.length === 0 && name === RAW_LOG)) {
    if (emitted.filter((event) => event.name === name).length > count)
      return failStatement(sentence);
    return context.remark(
      number,
      `An anonymous event cannot be counted, so the test does not look for more of ${name}.`,
    );
  }
  if (events.length === 0) return [comment(`No contract here has an event ${name}.`)];
  const counts = new Set(
    events.map((event) => `countEvents(${stringLiteral(signatureOf(event))})`),
  );
  const condition = `${[...counts].join(" + ")} ${count > 0 ? "<=" : "=="} ${count}`;
  return callStatement("check", [condition, stringLiteral(sentence)]);
}
