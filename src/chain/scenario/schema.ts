import * as v from "valibot";
import { grouped } from "../../text/words.ts";
import { parseWei } from "../values/parse-value.ts";
import { KEPT_NAME, KEPT_NAME_RULE } from "../values/stand-ins.ts";
import type { Input } from "../values/value.ts";
import { DEPLOYMENT_NAME } from "./contract-names.ts";
import { EVENT_FORM, isEventExpectation } from "./parts-of-event.ts";
import {
  INVARIANT_NAME,
  MAX_EXPECTED_EVENTS,
  MAX_EXPECTED_INVARIANTS,
  MAX_NAME_LENGTH,
  MAX_POINTS,
} from "./scenario.ts";

// Each message completes the sentence "`key` must be …".

const MAX_NESTING = 200;

function isInput(value: unknown, depth = 0): boolean {
  if (typeof value !== "object") return ["string", "number", "boolean"].includes(typeof value);
  if (value === null || depth >= MAX_NESTING) return false;
  return Object.values(value).every((part) => isInput(part, depth + 1));
}

function input(what: string): v.GenericSchema<Input> {
  const message = `${what} without null, nested at most ${MAX_NESTING} deep`;
  return v.custom<Input>((value) => isInput(value), message);
}

function text(message: string, pattern = /\S/): v.GenericSchema<string> {
  return v.pipe(v.string(message), v.trim(), v.regex(pattern, message));
}

/** Arguments are written as strings, so people write counts that way too. */
function count(message: string): v.GenericSchema<string | number, number> {
  return v.pipe(
    v.union([v.number(), v.string()], message),
    v.transform((written) => {
      const parsed = parseWei(written);
      return parsed.ok && !/wei|eth/i.test(String(written)) ? Number(parsed.value) : NaN;
    }),
    v.safeInteger(message),
  );
}

const events = v.pipe(
  v.array(
    v.pipe(
      v.string(`a list, with each item ${EVENT_FORM}`),
      v.check(isEventExpectation, `a list, with each item ${EVENT_FORM}`),
    ),
    `a list, with each item ${EVENT_FORM}`,
  ),
  v.maxLength(MAX_EXPECTED_EVENTS, `a list of at most ${grouped(MAX_EXPECTED_EVENTS)} events`),
);

const INVARIANTS = 'a list of invariants, each such as "vault.solvent"';

const broken = v.pipe(
  v.array(text(INVARIANTS, INVARIANT_NAME), INVARIANTS),
  v.maxLength(
    MAX_EXPECTED_INVARIANTS,
    `a list of at most ${grouped(MAX_EXPECTED_INVARIANTS)} invariants`,
  ),
);

const expectation = v.pipe(
  v.strictObject(
    {
      returns: v.optional(input("a value")),
      fails: v.optional(v.union([v.string(), v.boolean()], "a part of the message, or true")),
      events: v.optional(events),
      broken: v.optional(broken),
    },
    "an object with `returns`, `events`, `broken` or `fails`",
  ),
  v.check(
    ({ returns, fails = false }) => returns === undefined || fails === false,
    "either `returns` or `fails`",
  ),
  v.check(
    ({ events = [], fails = false }) => events.length === 0 || fails === false,
    "either `events` or `fails`, since a failure undoes its events",
  ),
  v.check(
    ({ broken = [], fails = false }) => broken.length === 0 || fails === false,
    "either `broken` or `fails`, since invariants are tested only after a success",
  ),
);

const from = v.optional(text("an account's name"));

const name = v.optional(
  v.pipe(
    v.string("a text"),
    v.maxLength(MAX_NAME_LENGTH, `a text of at most ${MAX_NAME_LENGTH} characters`),
  ),
);

const MARKS = `a number from 0 to ${grouped(MAX_POINTS)}`;

const points = v.optional(
  v.pipe(
    v.union([v.number(), v.pipe(v.string(), v.trim(), v.decimal(), v.transform(Number))], MARKS),
    v.minValue(0, MARKS),
    v.maxValue(MAX_POINTS, MARKS),
  ),
);

const named = { name, points };

const as = v.optional(text("a name without spaces", DEPLOYMENT_NAME));

const transaction = {
  value: v.optional(v.union([v.string(), v.number()], 'an amount such as "1 ether"')),
  gas: v.optional(count("a whole number")),
  expect: v.optional(expectation),
};

const args = v.optional(v.array(input("a list of values"), "a list"));

const keep = v.optional(text(KEPT_NAME_RULE, KEPT_NAME));

/** By the key that marks each kind of step. */
export const STEP_SCHEMAS = {
  deploy: v.strictObject({
    deploy: text("a contract's name"),
    as,
    from,
    args,
    ...transaction,
    ...named,
  }),
  call: v.strictObject({
    call: text('a deployment and a function, as in "token.transfer"', /^[^.]+\.[^.]+$/),
    from,
    args,
    ...transaction,
    keep,
    ...named,
  }),
  send: v.strictObject({
    send: text("a name or an address"),
    from,
    data: v.optional(v.pipe(v.string('bytes in hex, such as "0x01ff"'), v.trim())),
    ...transaction,
    keep,
    ...named,
  }),
  attach: v.strictObject({
    attach: text("a contract's name"),
    at: text("a name or an address"),
    as,
    ...named,
  }),
  wait: v.strictObject({ wait: count("a whole number of seconds"), ...named }),
  balance: v.strictObject({
    balance: text("a name or an address"),
    keep,
    expect: v.optional(expectation),
    ...named,
  }),
};

export const SCENARIO_SCHEMA = v.strictObject(
  {
    version: v.union([v.literal(1), v.literal("1")], "1, the only version that this release reads"),
    steps: v.array(v.unknown(), "a list"),
  },
  "an object with `version` and `steps`",
);
