import {
  concat,
  encodeAbiParameters,
  keccak256,
  pad,
  size,
  stringToHex,
  toFunctionSelector,
} from "viem";
import type { Hex } from "viem";
import type { Emitted, Machine } from "../../psamathe/interpret/machine.ts";
import type { Reason, Revert } from "../../psamathe/interpret/revert.ts";
import { failureSentence } from "../../psamathe/report/failure.ts";
import { FlowLog } from "../../psamathe/report/flow-log.ts";
import type { Origin } from "../../psamathe/report/flow-log.ts";
import type { NameOf } from "../../psamathe/report/value.ts";
import { Lines } from "../../text/lines.ts";
import {
  NO_MESSAGE,
  VIEW_CHANGED_CHAIN,
  noSuchFunction,
  notPayable,
} from "../session/sentences.ts";
import type { Outcome } from "../session/types.ts";
import { shapeOf } from "../values/abi.ts";
import type { AbiParameter, AbiValue } from "../values/abi.ts";
import { nameOf as nameIn } from "../values/addresses.ts";
import type { AddressBook } from "../values/addresses.ts";
import { printCall } from "../values/print-value.ts";
import { abiParametersOf } from "./contract-abi.ts";

export function describeRun(
  machine: Machine,
  failure: Revert | undefined,
  book: AddressBook,
  originOf: (address: string) => Origin,
): Outcome {
  const nameOf: NameOf = (address) => nameIn(address, book);
  const log = new FlowLog(nameOf);
  for (const happening of machine.history) {
    if (happening.kind === "enter") log.enter();
    if (happening.kind === "probe") log.hear(happening.probe, originOf(happening.address));
    if (happening.kind !== "exit") continue;
    const reason = happening.failure?.reason;
    log.exit(reason && (() => sentenceFor(reason, nameOf)));
  }
  const effects = {
    events: machine.events.map((emitted) => printEvent(emitted, book)),
    flows: log.reports(),
  };
  if (!failure) return { ok: true, ...effects };
  const outcome = { ok: false, message: sentenceFor(failure.reason, nameOf), ...effects };
  if (!failure.site) return outcome;
  const { span, address } = failure.site;
  const { file, source } = originOf(address);
  return {
    ...outcome,
    failedAt: { file, line: new Lines(source).positionAt(span.from).line, span },
  };
}

function sentenceFor(reason: Reason, nameOf: NameOf): string {
  switch (reason.cause) {
    case "text":
      return reason.text || NO_MESSAGE;
    case "notPayable":
      return notPayable(reason.routine, reason.wei);
    case "noSuchRoutine":
      return noSuchFunction(nameOf(reason.address), toFunctionSelector(reason.signature));
    case "viewChanged":
      return VIEW_CHANGED_CHAIN;
    case "endless":
      return "The interpreter gave up: this takes too many steps, or its calls nest too deeply.";
    default:
      return failureSentence(reason, nameOf);
  }
}

/** Of an indexed string, list or record, Ethereum keeps only the hash. */
function printEvent({ event, args }: Emitted, book: AddressBook): string {
  const shown = abiParametersOf(event.parameters).map(
    (parameter, index): [AbiParameter, AbiValue] => {
      const value = args[index] ?? [];
      const isHashed =
        event.parameters[index]?.indexed && (typeof value === "object" || isText(parameter));
      return isHashed
        ? [
            { type: "bytes32" },
            keccak256(isText(parameter) ? bytesOf(value, parameter) : inPlace(value, parameter)),
          ]
        : [parameter, value];
    },
  );
  return printCall(
    event.name,
    shown.map(([, value]) => value),
    shown.map(([parameter]) => parameter),
    book,
  );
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
