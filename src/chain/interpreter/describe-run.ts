import type { ForeignRefusal } from "../../psamathe/interpret/revert.ts";
import { concat, encodeAbiParameters, keccak256, pad, size, stringToHex, type Hex } from "viem";
import type { Emitted, HistoryEntry, Machine } from "../../psamathe/interpret/machine.ts";
import type { Reason, Revert } from "../../psamathe/interpret/revert.ts";
import { failureSentence } from "../../psamathe/report/failure.ts";
import { FlowLog, type Origin } from "../../psamathe/report/flow-log.ts";
import { siteIn } from "../../psamathe/report/site.ts";
import { describeAnswer } from "../../psamathe/report/token-answer.ts";
import { toAbi, type NameOf } from "../../psamathe/report/value.ts";
import {
  GAVE_UP,
  NO_MESSAGE,
  noPlainPayments,
  noSuchFunction,
  notPayable,
  precompileFailed,
  TOO_MANY_ROUNDS,
  TOO_MUCH_MEMORY,
  VIEW_CHANGED_CHAIN,
  whatFailedIn,
} from "../session/sentences.ts";
import type { Outcome } from "../session/types.ts";
import { shapeOf, type AbiParameter, type AbiValue } from "../values/abi.ts";
import { nameOf as nameIn, type AddressBook } from "../values/addresses.ts";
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
  for (const entry of machine.history) record(log, entry, nameOf, originOf);
  const effects = {
    events: machine.events.map((emitted) => printEvent(emitted, book)),
    flows: log.reports(),
    ...(log.note !== undefined && { note: log.note }),
  };
  if (!failure) return { ok: true, ...effects };
  const { reason, refusal } = failure;
  const outcome = {
    ok: false,
    message: sentenceFor(reason, nameOf),
    ...(refusal && { cause: causeOf(refusal, nameOf) }),
    ...effects,
  };
  if (!failure.site) return outcome;
  const { span, address } = failure.site;
  return { ...outcome, failedAt: siteIn(originOf(address).files, span) };
}

function record(
  log: FlowLog,
  entry: HistoryEntry,
  nameOf: NameOf,
  originOf: (address: string) => Origin,
): void {
  switch (entry.kind) {
    case "enter":
      return log.enter();
    case "probe":
      return log.addProbe(entry.probe, originOf(entry.address));
    case "exit": {
      const reason = entry.failure?.reason;
      return log.exit(reason && (() => sentenceFor(reason, nameOf)));
    }
    case "deploy":
      return;
    default:
      return entry satisfies never;
  }
}

function causeOf(refusal: ForeignRefusal, nameOf: NameOf): string {
  const words =
    "answer" in refusal ? describeAnswer(refusal.answer) : sentenceFor(refusal.reason, nameOf);
  return whatFailedIn(nameOf(refusal.address), words);
}

function sentenceFor(reason: Reason, nameOf: NameOf): string {
  if (reason.cause === "noReceive")
    return reason.wei > 0n
      ? notPayable(nameOf(reason.address), reason.wei)
      : noPlainPayments(nameOf(reason.address));
  if (reason.cause === "precompile") return precompileFailed(nameOf(reason.address));
  if (reason.cause === "text") return reason.text || NO_MESSAGE;
  if (reason.cause === "notPayable") return notPayable(reason.routine, reason.wei);
  if (reason.cause === "noSuchRoutine")
    return noSuchFunction(nameOf(reason.address), reason.selector);
  if (reason.cause === "viewChanged") return VIEW_CHANGED_CHAIN;
  if (reason.cause === "tooMuchMemory") return TOO_MUCH_MEMORY;
  if (reason.cause === "tooManyRounds") return TOO_MANY_ROUNDS;
  if (reason.cause === "endless") return GAVE_UP;
  // What is left must be the language's own, or this does not compile.
  return failureSentence(reason, nameOf);
}

/** Of an indexed string, list or record, Ethereum keeps only the hash. */
function printEvent({ event, args }: Emitted, book: AddressBook): string {
  const shown = abiParametersOf(event.parameters).map(
    (parameter, index): [AbiParameter, AbiValue] => {
      const declared = event.parameters[index];
      const value = declared ? toAbi({ type: declared.type, value: args[index] ?? [] }) : [];
      const isHashed = declared?.indexed && (typeof value === "object" || isText(parameter));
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
