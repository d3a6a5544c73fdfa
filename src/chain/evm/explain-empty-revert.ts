// The checks that solc adds revert without data, so their cause is read from what the code tested last.
import { printEther } from "../../text/ether.ts";
import { isPrecompile } from "../ethereum.ts";
import { noPlainPayments, noSuchFunction, notAContract, notPayable } from "../session/sentences.ts";
import { selectorOf } from "../trace/abi-coding.ts";
import { callsOf, codeAddressOf, type Frame } from "../trace/frame.ts";
import { constructorOf, functionsOf } from "../values/abi.ts";
import { testedAfter } from "./deciding-test.ts";
import type { Directory } from "./directory.ts";

const SELECTOR_LENGTH = "0x12345678".length;

/** Nothing unless the cause is certain. */
export function explainEmptyRevert(frame: Frame, directory: Directory): string | undefined {
  const silent = explainSilentFailure(frame, directory);
  if (silent) return silent;
  const last = callsOf(frame).at(-1);
  if (!last) return explainRefusal(frame, directory);
  const ranNoCode = !last.halt && last.run?.code.length === 0 && !isPrecompile(last.address);
  const lacksAnswer =
    ranNoCode && frame.run && last.at && testedAfter(frame.run, last.at) === "answerSize";
  return lacksAnswer ? notAContract(directory.nameOf(codeAddressOf(last))) : undefined;
}

/** What went wrong without starting a frame, if that is why the frame reverted. */
export function explainSilentFailure(
  { run, address }: Frame,
  directory: Directory,
): string | undefined {
  const failure = run?.silentFailure;
  if (!run || !failure || testedAfter(run, failure.at) !== "result") return undefined;
  return failure.kind === "noCode"
    ? `Reverted on finding that ${directory.nameOf(failure.address)} is not a contract.`
    : `Cannot send ${printEther(failure.wanted)}: ${directory.nameOf(address)} only has ${printEther(failure.held)}.`;
}

/** Why the contract would not start on this call at all, if that is so. */
function explainRefusal(frame: Frame, directory: Directory): string | undefined {
  const artifact = directory.artifactAt(codeAddressOf(frame));
  // A library's ABI lists only its views, and it never looks at the value.
  if (!artifact || frame.children.length > 0 || (artifact.solidity?.library && frame.delegate))
    return undefined;
  const { abi } = artifact;
  const name = directory.nameOf(codeAddressOf(frame));
  const selector = frame.input.slice(0, SELECTOR_LENGTH);
  const entry =
    frame.kind === "create"
      ? constructorOf(abi)
      : (functionsOf(abi).find((each) => selectorOf(each) === selector) ??
        abi.find(({ type }) => type === "receive" && selector === "0x") ??
        abi.find(({ type }) => type === "fallback"));
  if (!entry && selector !== "0x") return noSuchFunction(name, selector);
  if (!entry && frame.kind !== "create" && frame.value === 0n) return noPlainPayments(name);
  if (frame.value === 0n || entry?.stateMutability === "payable") return undefined;
  const callee =
    entry?.name ?? (frame.kind === "create" ? `the constructor of ${artifact.name}` : name);
  return notPayable(callee, frame.value);
}
