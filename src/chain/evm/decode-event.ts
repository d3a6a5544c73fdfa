import type { EmittedEvent } from "../session/engine.ts";
import { decodeValues, topicOf } from "../trace/abi-coding.ts";
import {
  asLogged,
  signatureOf,
  type AbiEntry,
  type AbiParameter,
  type AbiValue,
} from "../values/abi.ts";
import type { RawLog } from "./chain.ts";
import type { Directory } from "./directory.ts";

/** A log that no ABI describes, or that several events could have made, is a `log` of its raw words. */
export function decodeEvent(log: RawLog, directory: Directory): EmittedEvent {
  const fitting = (events: readonly AbiEntry[]): (EmittedEvent & { signature: string })[] =>
    events.flatMap((event) => {
      const parameters = (event.inputs ?? []).map(asLogged);
      const values = decodeLog(log, event, parameters);
      return values
        ? [{ name: event.name ?? "", parameters, values, signature: signatureOf(event) }]
        : [];
    });
  const [own, others] = directory.entriesFor(log.address, "event");
  const [named] = fitting([...own, ...others].filter(({ anonymous }) => !anonymous));
  if (named) return named;
  // An anonymous event has no topic to go by. Others' count only where a contract may run their code.
  const candidates =
    directory.artifactAt(log.address)?.abi.some(({ type }) => type === "fallback") === false
      ? own
      : [...own, ...others];
  const [anonymous, ...rivals] = fitting(candidates.filter((event) => event.anonymous));
  if (anonymous && rivals.every(({ signature }) => signature === anonymous.signature))
    return anonymous;
  const values = [...log.topics, log.data];
  return { name: "log", parameters: values.map(() => ({ type: "bytes" })), values };
}

function decodeLog(
  log: RawLog,
  event: AbiEntry,
  parameters: readonly AbiParameter[],
): AbiValue[] | undefined {
  const topics = [...log.topics];
  if (!event.anonymous && topics.shift() !== topicOf(event)) return undefined;
  const inData = parameters.filter(({ indexed }) => !indexed);
  if (topics.length + inData.length !== parameters.length) return undefined;
  if (inData.length === 0 && log.data !== "0x") return undefined;
  const data = decodeValues(inData, log.data);
  const values = parameters.map((parameter) =>
    parameter.indexed ? decodeValues([parameter], topics.shift() ?? "0x")?.[0] : data?.shift(),
  );
  return values.every((value) => value !== undefined) ? values : undefined;
}
