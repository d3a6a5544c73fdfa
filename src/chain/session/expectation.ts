import { printEther } from "../../text/ether.ts";
import type { Expectation } from "../scenario/scenario.ts";
import type { AbiValue } from "../values/abi.ts";
import { printValue } from "../values/print-value.ts";
import type { Returned } from "../values/returned.ts";
import type { EmittedEvent } from "./engine.ts";
import { unexpectedEvents } from "./expected-events.ts";
import { evaluate, type Names } from "./kept-results.ts";
import type { BrokenInvariant, Outcome, StepReport } from "./types.ts";

export interface Result {
  readonly outcome: Outcome;
  readonly returned: Returned | undefined;
  readonly emitted: readonly EmittedEvent[];
  readonly broken?: readonly BrokenInvariant[];
}

/** Whether a step did what it expects. A step that expects nothing is to succeed, and to break no invariant. */
export function judge(
  expect: Expectation | undefined,
  result: Result,
  names: Names,
): Pick<StepReport, "asExpected" | "mismatch"> {
  if (!expect) return { asExpected: result.outcome.ok && !result.broken?.length };
  const mismatch =
    findMismatch(expect, result, names) ??
    unexpectedEvents(expect.events ?? [], result.emitted, names) ??
    otherInvariants(expect.broken ?? [], result.broken ?? []);
  return mismatch ? { asExpected: false, mismatch } : { asExpected: true };
}

function otherInvariants(
  expected: readonly string[],
  broken: readonly BrokenInvariant[],
): string | undefined {
  const holding = expected.find((name) => !broken.some((each) => each.name === name));
  if (holding !== undefined)
    return `Expected the invariant ${holding} to be broken, but it is not.`;
  const surprise = broken.find(({ name }) => !expected.includes(name));
  return surprise && `Expected the invariant ${surprise.name} to hold.`;
}

function findMismatch(
  { returns, fails = false }: Expectation,
  { outcome: { ok, message = "" }, returned }: Result,
  names: Names,
): string | undefined {
  if (fails !== false) {
    if (ok) return "Expected it to fail, but it succeeded.";
    const spaced = (text: string): string => text.replace(/\s+/g, " ");
    if (fails === true || spaced(message).includes(spaced(fails))) return undefined;
    return `Expected its message to hold ${JSON.stringify(fails)}.`;
  }
  if (!ok) return "Expected it to succeed, but it failed.";
  if (returns === undefined) return undefined;
  if (!returned) return `Expected ${JSON.stringify(returns)}, but it returns nothing.`;
  const wanted = evaluate(returns, returned.type, names);
  if (!wanted.ok) return `The expected result cannot be read: ${wanted.message}`;
  // Equal values print alike, and no others do.
  const print = (value: AbiValue): string =>
    returned.isWei && typeof value === "bigint"
      ? printEther(value)
      : printValue(value, returned.type, names.book);
  const [wantedText, actualText] = [print(wanted.value.value), print(returned.value)];
  return wantedText === actualText ? undefined : `Expected ${wantedText}, but got ${actualText}.`;
}
