import type { Hex } from "viem";
import { followsRefusal } from "../../psamathe/report/failure.ts";
import { isRefusingPrecompile } from "../../psamathe/report/precompiles.ts";
import { siteIn } from "../../psamathe/report/site.ts";
import { describeAnswer } from "../../psamathe/report/token-answer.ts";
import { grouped } from "../../text/words.ts";
import { precompileName } from "../ethereum.ts";
import {
  NO_MESSAGE,
  noSuchFunction,
  precompileFailed,
  TOO_MUCH_MEMORY,
  VIEW_CHANGED_CHAIN,
  whatFailedIn,
} from "../session/sentences.ts";
import type { Outcome } from "../session/types.ts";
import { decodeArguments } from "../trace/abi-coding.ts";
import { explainFailure } from "../trace/explain-failure.ts";
import { callsOf, codeAddressOf, type Frame } from "../trace/frame.ts";
import type { AbiEntry } from "../values/abi.ts";
import { printCall } from "../values/print-value.ts";
import { fatalCallOf, pathOfFailure } from "./deciding-test.ts";
import type { BuildKind, Directory } from "./directory.ts";
import { explainEmptyRevert, explainSilentFailure } from "./explain-empty-revert.ts";
import { placeOfFailure } from "./solidity-failures.ts";

export interface Explanation extends Pick<Outcome, "cause" | "failedAt" | "raisedAt"> {
  readonly message: string;
}

export interface FailureContext {
  readonly directory: Directory;
  readonly build: BuildKind;
  /** The limit that the user sees, whichever build ran. */
  readonly gasLimit: number;
}

/** What `transfer` and `send` leave to the recipient. */
const STIPEND = 2300;
const ONLY_STIPEND = `Solidity's transfer and send give the recipient only ${grouped(STIPEND)} gas.`;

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

const explained = new WeakMap<Frame, Explanation>();

/** Why a frame failed, in a sentence about the frame where the failure began. */
export function explainFrame(failed: Frame, context: FailureContext): Explanation {
  const explanation = explained.get(failed) ?? explainAfresh(failed, context);
  explained.set(failed, explanation);
  return explanation;
}

/** The frames through which a failure came, down to the one that its sentence is about. */
export function pathToOrigin(failed: Frame, context: FailureContext): Frame[] {
  const path = pathOfFailure(failed);
  const last = callsOf(path.at(-1) ?? failed).at(-1);
  // A caller may give a failure without data an error of its own. `explainSilence` then hands on the call's explanation.
  const isExplainedByCall =
    last?.halt !== undefined && explainFrame(last, context) === explainFrame(failed, context);
  return isExplainedByCall ? [...path, ...pathToOrigin(last, context)] : path;
}

function explainAfresh(failed: Frame, context: FailureContext): Explanation {
  const { directory } = context;
  const path = pathOfFailure(failed);
  const frame = path.at(-1) ?? failed;
  const isPsamathe = directory.programAt(codeAddressOf(frame)) !== undefined;
  // In Psamathe, only the traced build can tell the place of a failure that has no error of its own.
  const placed = (isRefusal: boolean): ReturnType<typeof placeOfFailure> =>
    isPsamathe && !isRefusal ? {} : placeOfFailure(path, isRefusal, directory);
  if (frame.halt !== "revert") {
    const isStarved = frame.halt === "out of gas" && frame.gasLimit === STIPEND;
    const message = explainHalt(frame, failed, context);
    return { message, ...(isStarved && { cause: ONLY_STIPEND }), ...placed(isStarved) };
  }
  if (frame.output === "0x") {
    const certain = explainEmptyRevert(frame, directory);
    const isRefusal =
      certain !== undefined && frame.children.length === 0 && !frame.run?.silentFailure;
    return { message: certain ?? NO_MESSAGE, ...placed(isRefusal) };
  }
  const own = explainOwnError(frame, context);
  if (own) return own;
  const cause = isPsamathe ? undefined : causeInSolidity(frame, context);
  const message = explainSolidityError(frame.output, codeAddressOf(frame), directory);
  return { message, ...(cause && { cause }), ...placed(false) };
}

/** What `require(sent, "…")` and the like were told. */
function causeInSolidity(frame: Frame, context: FailureContext): string | undefined {
  const { directory } = context;
  const call = fatalCallOf(frame);
  if (!call) return explainSilentFailure(frame, directory);
  const { message, cause } = explainFrame(call, context);
  const isStarved = cause === ONLY_STIPEND;
  return whatFailedIn(
    directory.nameOf(codeAddressOf(call)),
    isStarved ? `${message} ${cause}` : message,
  );
}

/** Nothing unless the frame failed with one of the errors of a Psamathe build. */
function explainOwnError(frame: Frame, context: FailureContext): Explanation | undefined {
  const { directory, build } = context;
  const program = directory.programAt(codeAddressOf(frame));
  const failure = program && explainFailure(frame.output, program[build], directory.nameOf);
  if (!failure) return undefined;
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
  const precompile = frame.kind === "call" ? precompileName(frame.address) : undefined;
  const name = context.directory.nameOf(codeAddressOf(frame));
  if (precompile && isRefusingPrecompile(frame.address) && frame.input === "0x")
    return precompileFailed(name);
  if (precompile && frame.halt !== "out of gas")
    return `Cannot call ${name}: it is the precompile ${precompile}, and it refuses this input.`;
  const limit = `the limit of ${grouped(context.gasLimit)}`;
  if (frame.halt === "out of gas") {
    if (frame === outermost) return `Ran out of gas: it needs more than ${limit}.`;
    return `Ran out of gas in a call to ${name}.`;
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
  for (const error of directory.entriesFor(address, "error").flat()) {
    const args = decodeArguments(error, data);
    if (!args) continue;
    return `Reverted with ${printCall(error.name ?? "", args, error.inputs ?? [], directory.book)}.`;
  }
  return `Reverted with the data ${data.length > 138 ? `${data.slice(0, 138)}…` : data}.`;
}
