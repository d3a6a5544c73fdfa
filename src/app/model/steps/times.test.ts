import { expect, test } from "vitest";
import { withDates } from "./times.ts";

const NOON = "1735732800";
const DATE = "1 Jan 2025, 12:00:00 UTC";

test.each(["endsAt", "deadline", "unlock_time[bob]", "block.timestamp", "lastClaim[bob]"])(
  "%s holds a time",
  (name) => {
    expect(withDates(name, NOON)).toBe(DATE);
  },
);

test.each([
  ["startPrice", NOON],
  ["balances[deadline]", NOON],
  ["deadline", "3600"],
])("%s with %s does not", (name, contents) => {
  expect(withDates(name, contents)).toBe(contents);
});

test("a record's fields are judged one by one", () => {
  expect(withDates("loan", `{ due: ${NOON}, sum: ${NOON}, note: "due: ${NOON}" }`)).toBe(
    `{ due: ${DATE}, sum: ${NOON}, note: "due: ${NOON}" }`,
  );
});
