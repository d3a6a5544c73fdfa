import type { Hex } from "viem";
import { followsRefusal } from "../../psamathe/report/failure.ts";
import { isRefusingPrecompile } from "../../psamathe/report/precompiles.ts";
import { siteIn } from "../../psamathe/report/site.ts";
import { describeAnswer } from "../../psamathe/report/token-answer.ts";
import { printEther } from "../../text/ether.ts";
import { grouped } from "../../text/words.ts";
import {
  NO_MESSAGE,
  noPlainPayments,
  noSuchFunction,
  notPayable,
  precompileFailed,
  TOO_MUCH_MEMORY,
  VIEW_CHANGED_CHAIN,
  whatFailedIn,
} from "../session/sentences.ts";
import type { Outcome } from "../session/types.ts";
import { explainFailure } from "../trace/explain-failure.ts";
import { constructorOf, functionsOf, type AbiEntry } from "../values/abi.ts";
import { printCall } from "../values/print-value.ts";
import { decodeArguments, selectorOf } from "./abi-coding.ts";
import type { BuildKind, Directory } from "./directory.ts";
import { callsOf, originOfFailure, type Frame } from "./frame.ts";

export interface Explanation extends Pick<Outcome, "cause" | "failedAt"> {
  readonly message: string;
}

export interface FailureContext {
  readonly directory: Directory;
  readonly build: BuildKind;
  /** The limit that the user sees, whichever build ran. */
  readonly gasLimit: number;
}

const ERROR: AbiEntry = { type: "error", name: "Error", inputs: [{ type: "string" }] };
const PANIC: AbiEntry = { type: "error", name: "Panic", inputs: [{ type: "uint256" }] };
const SELECTOR_LENGTH = "0x12345678".length;

const PANICS: Readonly<Record<number, string>> = {
  0x01: "An assertion failed.",
  0x11: "Arithmetic overflow or underflow.",
  0x12: "Cannot divide: division by zero.",
  0x21: "A number is not a value of its enum.",
  0x22: "A byte array in storage is damaged.",
  0x31: "Cannot pop from an empty array.",
  0x32: "An index is out of bounds.",
  0x41: TOO_MUCH_MEMORY,
  0x51: "A function variable was called before it was set.",
};

/** Why a frame failed, in a sentence about the frame where the failure began. */
export function explainFrame(failed: Frame, context: FailureContext): Explanation {
  const { directory, build } = context;
  const frame = originOfFailure(failed);
  if (frame.kind === "call" && isRefusingPrecompile(frame.address) && frame.input === "0x")
    return { message: precompileFailed(directory.nameOf(frame.address)) };
  if (frame.halt !== "revert") return { message: explainHalt(frame, failed, context) };
  if (frame.output === "0x") return { message: explainEmptyRevert(frame, directory) };
  const program = directory.programAt(frame.address);
  const failure = program && explainFailure(frame.output, program[build], directory.nameOf);
  if (!failure) return { message: explainSolidityError(frame.output, frame.address, directory) };
  const ownWords = failure.cause === "noAnswer" && explainSilence(frame, context);
  if (ownWords) return ownWords;
  const cause =
    followsRefusal(failure) && explainRefuser(frame, failure.cause === "refused", context);
  return {
    message: failure.message,
    ...(cause && { cause }),
    ...(failure.span && { failedAt: siteIn([program, ...program.imports], failure.span) }),
  };
}

/** Undefined where the error's own sentence says more. A Psamathe callee is explained as the interpreter does. */
function explainSilence(caller: Frame, context: FailureContext): Explanation | undefined {
  const last = callsOf(caller).at(-1);
  if (!last) return undefined;
  const inner = last.halt ? explainFrame(last, context) : { message: NO_MESSAGE };
  const isSolidity = !context.directory.programAt(last.address);
  const selector = last.input.slice(0, SELECTOR_LENGTH);
  const vague = [NO_MESSAGE, noSuchFunction(context.directory.nameOf(last.address), selector)];
  return isSolidity && vague.includes(inner.message) ? undefined : inner;
}

/** The words of the token or the recipient, which the frame's last call went to. */
function explainRefuser(
  caller: Frame,
  isPayment: boolean,
  context: FailureContext,
): string | undefined {
  const { directory } = context;
  const last = callsOf(caller).at(-1);
  if (!last || (isPayment && !hasRunCode(last, directory))) return undefined;
  const words = last.halt ? explainFrame(last, context).message : describeAnswer(last.output);
  return whatFailedIn(directory.nameOf(last.address), words);
}

/** A Psamathe contract without `on receive` runs none of its code when it is paid, and a precompile has none. */
function hasRunCode({ halt, address }: Frame, directory: Directory): boolean {
  if (!halt || isRefusingPrecompile(address)) return false;
  const receives = directory.artifactAt(address)?.abi.some(({ type }) => type === "receive");
  return receives === true || !directory.programAt(address);
}

function explainHalt(frame: Frame, outermost: Frame, context: FailureContext): string {
  const limit = `the limit of ${grouped(context.gasLimit)}`;
  if (frame.halt === "out of gas") {
    if (frame === outermost) return `Ran out of gas: it needs more than ${limit}.`;
    return `Ran out of gas in a call to ${context.directory.nameOf(frame.address)}.`;
  }
  if (frame.halt === "static state change") return VIEW_CHANGED_CHAIN;
  if (frame.halt === "stack overflow") return "Calls are nested too deeply: stack overflow.";
  return `The EVM stopped: ${frame.halt}.`;
}

function explainSolidityError(data: Hex, address: Hex, directory: Directory): string {
  const [text] = decodeArguments(ERROR, data) ?? [];
  if (typeof text === "string") return text || NO_MESSAGE;
  const [code] = decodeArguments(PANIC, data) ?? [];
  if (typeof code === "bigint") return PANICS[Number(code)] ?? `Panicked with code ${code}.`;
  for (const error of directory.entriesFor(address, "error")) {
    const args = decodeArguments(error, data);
    if (!args) continue;
    return `Reverted with ${printCall(error.name ?? "", args, error.inputs ?? [], directory.book)}.`;
  }
  return `Reverted with the data ${data.length > 138 ? `${data.slice(0, 138)}…` : data}.`;
}

/** The checks that solc adds revert without data, so the cause is read from the circumstances. */
function explainEmptyRevert(frame: Frame, directory: Directory): string {
  const { silentFailure } = frame;
  const name = directory.nameOf(frame.address);
  if (silentFailure?.kind === "tooLittleEther") {
    return `Cannot send ${printEther(silentFailure.wanted)}: ${name} only has ${printEther(silentFailure.held)}.`;
  }
  if (silentFailure) {
    return `Reverted on finding that ${directory.nameOf(silentFailure.address)} is not a contract.`;
  }
  const last = callsOf(frame).at(-1);
  const gaveNothing = last?.kind === "call" && !last.halt && last.output === "0x";
  if (gaveNothing && last.input !== "0x" && !directory.artifactAt(last.address)) {
    return `Cannot call ${directory.nameOf(last.address)}: it is not a contract.`;
  }
  return explainRefusal(frame, directory) ?? NO_MESSAGE;
}

/** Why the contract would not start on this call at all, if that is so. */
function explainRefusal(frame: Frame, directory: Directory): string | undefined {
  const artifact = directory.artifactAt(frame.address);
  if (!artifact || frame.children.length > 0) return undefined;
  const { abi } = artifact;
  const name = directory.nameOf(frame.address);
  const selector = frame.input.slice(0, SELECTOR_LENGTH);
  const entry =
    frame.kind === "create"
      ? constructorOf(abi)
      : (functionsOf(abi).find((each) => selectorOf(each) === selector) ??
        abi.find(({ type }) => type === "receive" && selector === "0x") ??
        abi.find(({ type }) => type === "fallback"));
  if (!entry && selector !== "0x") {
    return noSuchFunction(name, selector);
  }
  if (!entry && frame.kind !== "create" && frame.value === 0n) return noPlainPayments(name);
  if (frame.value === 0n || entry?.stateMutability === "payable") return undefined;
  const callee =
    entry?.name ?? (frame.kind === "create" ? `the constructor of ${artifact.name}` : name);
  return notPayable(callee, frame.value);
}
