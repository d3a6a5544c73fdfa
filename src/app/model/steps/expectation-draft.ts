// What the step editor has of an expectation.
import type { Expectation, StepReport } from "../../../chain/index.ts";
import {
  INVARIANT_NAME,
  isEventExpectation,
  MAX_EXPECTED_EVENTS,
  MAX_EXPECTED_INVARIANTS,
} from "../../../chain/scenario/index.ts";
import {
  parseField,
  toValue,
  type AbiParameter,
  type AddressBook,
  type Input,
} from "../../../chain/values/index.ts";
import { grouped, quoted } from "../../../text/words.ts";
import type { Mistakes } from "./read-form.ts";

export interface ExpectationDraft {
  readonly outcome: "unstated" | "succeeds" | "fails";
  readonly returns: string;
  /** What `returns` stands for until it is edited, so that a value is saved just as it was written. */
  readonly written?: Input;
  /** One to a line. */
  readonly events: string;
  /** With commas between them. */
  readonly broken: string;
  readonly message: string;
}

/** What an expected result is read by. */
export interface ResultContext {
  /** Absent if the step returns nothing. */
  readonly type: AbiParameter | undefined;
  readonly book: AddressBook;
  readonly kept: readonly string[];
  readonly hasNoEvents?: boolean;
  readonly hasInvariants?: boolean;
}

export function draftOfExpectation(expect: Expectation | undefined): ExpectationDraft {
  const { returns, fails = false, events = [], broken = [] } = expect ?? {};
  const isBare = typeof returns === "string" && returns !== "" && returns === returns.trim();
  return {
    outcome: fails !== false ? "fails" : expect ? "succeeds" : "unstated",
    returns: isBare ? returns : (JSON.stringify(returns) ?? ""),
    written: returns,
    events: events.join("\n"),
    broken: broken.join(", "),
    message: typeof fails === "string" ? fails : "",
  };
}

/** Expects just what a step did. */
export function draftOfResult({
  ok,
  from,
  message = "",
  returns,
  returnsText = "",
  events,
  broken = [],
}: StepReport): ExpectationDraft {
  return {
    outcome: ok ? "succeeds" : "fails",
    returns: returnsText,
    // Only a balance has no sender, and its text has a unit.
    written: ok && from === undefined ? returnsText : returns,
    events: events.slice(0, MAX_EXPECTED_EVENTS).join("\n"),
    broken: broken.slice(0, MAX_EXPECTED_INVARIANTS).join(", "),
    message,
  };
}

export function readExpectation(
  draft: ExpectationDraft,
  { type, book, kept }: ResultContext,
): { ok: true; expect?: Expectation } | { ok: false; mistakes: Mistakes } {
  if (draft.outcome === "unstated") return { ok: true };
  if (draft.outcome === "fails")
    return { ok: true, expect: { fails: draft.message.trim() || true } };
  const mistakes = new Map<keyof ExpectationDraft, string>();
  let returns = draft.written;
  if (returns === undefined && draft.returns.trim() !== "") {
    const parsed = type && parseField(draft.returns, type, book, kept);
    if (!type || !parsed) mistakes.set("returns", "This step returns nothing.");
    else if (!parsed.ok) mistakes.set("returns", parsed.message);
    // A number stays as it was typed, with its unit.
    else
      returns = /^u?int\d+$/.test(type.type)
        ? draft.returns.trim()
        : toValue(parsed.value, type, book, "byName");
  }
  const events = draft.events
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  const unreadable = events.find((event) => !isEventExpectation(event));
  if (unreadable !== undefined)
    mistakes.set(
      "events",
      `${quoted(unreadable)} is not an event such as \`Transfer(alice, bob, 30)\`.`,
    );
  else if (events.length > MAX_EXPECTED_EVENTS)
    mistakes.set("events", `A step can expect at most ${grouped(MAX_EXPECTED_EVENTS)} events.`);
  const broken = draft.broken.split(/[\s,]+/).filter(Boolean);
  const unnamed = broken.find((name) => !INVARIANT_NAME.test(name));
  if (unnamed !== undefined)
    mistakes.set(
      "broken",
      `${quoted(unnamed)} is not a deployment and an invariant, such as \`vault.solvent\`.`,
    );
  else if (broken.length > MAX_EXPECTED_INVARIANTS)
    mistakes.set(
      "broken",
      `A step can expect at most ${grouped(MAX_EXPECTED_INVARIANTS)} broken invariants.`,
    );
  if (mistakes.size > 0) return { ok: false, mistakes };
  return {
    ok: true,
    expect: {
      ...(returns !== undefined && { returns }),
      ...(events.length > 0 && { events }),
      ...(broken.length > 0 && { broken }),
    },
  };
}
