// The interpreter's events, as Ethereum would keep them.
import { concat, encodeAbiParameters, keccak256, pad, size, stringToHex, type Hex } from "viem";
import type { Event } from "../../psamathe/core/program.ts";
import type { Emitted } from "../../psamathe/interpret/machine.ts";
import { toAbi } from "../../psamathe/report/value.ts";
import { abiParametersOf } from "../build/contract-abi.ts";
import type { EmittedEvent } from "../session/engine.ts";
import { topicOf, withArguments } from "../trace/abi-coding.ts";
import type { Log } from "../trace/frame.ts";
import { shapeOf, type AbiParameter, type AbiValue } from "../values/abi.ts";

const knownParameters = new WeakMap<Event, readonly AbiParameter[]>();

export function parametersOf(event: Event): readonly AbiParameter[] {
  const parameters = knownParameters.get(event) ?? abiParametersOf(event.parameters);
  knownParameters.set(event, parameters);
  return parameters;
}

/** Of an indexed string, list or record, Ethereum keeps only the hash. */
export function eventOf({ event, args }: Emitted): EmittedEvent {
  const shown = parametersOf(event).map((parameter, index): [AbiParameter, AbiValue] => {
    const declared = event.parameters[index];
    const value = declared ? toAbi({ type: declared.type, value: args[index] ?? [] }) : [];
    const isHashed = declared?.indexed && (typeof value === "object" || isText(parameter));
    return isHashed
      ? [
          { type: "bytes32" },
          keccak256(isText(parameter) ? bytesOf(value, parameter) : inPlace(value, parameter)),
        ]
      : [parameter, value];
  });
  return {
    name: event.name,
    parameters: shown.map(([parameter]) => parameter),
    values: shown.map(([, value]) => value),
  };
}

export function logOf(emitted: Emitted): Log {
  const { event, address } = emitted;
  const { name, parameters, values } = eventOf(emitted);
  const encoded = (isWanted: (index: number) => boolean | undefined): Hex =>
    withArguments(
      "0x",
      { type: "event", inputs: parameters.filter((_, index) => isWanted(index)) },
      values.filter((_, index) => isWanted(index)),
    );
  const topics = event.parameters.flatMap(({ indexed }, at) =>
    indexed ? [encoded((index) => index === at)] : [],
  );
  return {
    kind: "log",
    address: `0x${address.slice("0x".length)}`,
    topics: [topicOf({ type: "event", name, inputs: parametersOf(event) }), ...topics],
    data: encoded((index) => !event.parameters[index]?.indexed),
  };
}

function isText({ type }: AbiParameter): boolean {
  return type === "string" || type === "bytes";
}

function bytesOf(value: AbiValue, { type }: AbiParameter): Hex {
  const text = typeof value === "string" ? value : "";
  return type === "string" ? stringToHex(text) : `0x${text.slice(2)}`;
}

/** The encoding that is hashed: the parts in order, each padded to whole words, without lengths. */
function inPlace(value: AbiValue, parameter: AbiParameter): Hex {
  const shape = shapeOf(parameter);
  if (typeof value === "object") {
    return concat([
      "0x",
      ...value.map((part, index) =>
        inPlace(
          part,
          shape.kind === "list" ? shape.element : (parameter.components?.[index] ?? parameter),
        ),
      ),
    ]);
  }
  if (!isText(parameter)) return encodeAbiParameters([parameter], [value]);
  const bytes = bytesOf(value, parameter);
  return bytes === "0x"
    ? bytes
    : pad(bytes, { dir: "right", size: Math.ceil(size(bytes) / 32) * 32 });
}
