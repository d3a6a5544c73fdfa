import type { AbiEntry, AbiParameter, AbiValue } from "../values/abi.ts";
import { printCall } from "../values/print-value.ts";
import { decodeValues, topicOf } from "./abi-coding.ts";
import type { Log } from "./chain.ts";
import type { Directory } from "./directory.ts";

/** `Gave(alice, bob, 30)`, or the raw words of a log that no ABI describes. */
export function printEvent(log: Log, directory: Directory): string {
  const events = directory.entriesFor(log.address, "event");
  for (const event of events.toSorted((a, b) => Number(!!a.anonymous) - Number(!!b.anonymous))) {
    const parameters = (event.inputs ?? []).map(asLogged);
    const values = decodeLog(log, event, parameters);
    if (values) return printCall(event.name ?? "", values, parameters, directory.book);
  }
  return `log(${[...log.topics, log.data].join(", ")})`;
}

/** Of an indexed string, list or record, a log holds only the hash. */
function asLogged(parameter: AbiParameter): AbiParameter {
  const isHashed = parameter.indexed && /^(string|bytes|tuple)$|\]$/.test(parameter.type);
  return isHashed ? { type: "bytes32", indexed: true } : parameter;
}

function decodeLog(
  log: Log,
  event: AbiEntry,
  parameters: readonly AbiParameter[],
): AbiValue[] | undefined {
  const topics = [...log.topics];
  if (!event.anonymous && topics.shift() !== topicOf(event)) return undefined;
  const inData = parameters.filter(({ indexed }) => !indexed);
  if (topics.length + inData.length !== parameters.length) return undefined;
  const data = decodeValues(inData, log.data);
  const values = parameters.map((parameter) =>
    parameter.indexed ? decodeValues([parameter], topics.shift() ?? "0x")?.[0] : data?.shift(),
  );
  return values.every((value) => value !== undefined) ? values : undefined;
}
