import { expect, test } from "vitest";
import { readPreferences, writePreferences } from "./preferences-format.ts";

// Frozen: browsers hold this. Every later release must read it.
const VERSION_1 = '{"version":1,"theme":"dark","splits":{"page":{"program":61.5,"results":38.5}}}';
const PREFERENCES = { theme: "dark", splits: { page: { program: 61.5, results: 38.5 } } } as const;

test("reads version 1", () => {
  expect(readPreferences(VERSION_1)).toEqual(PREFERENCES);
});

test("writes version 1", () => {
  expect(writePreferences(PREFERENCES)).toBe(VERSION_1);
});

test("keeps the switch for the quantity hints", () => {
  expect(readPreferences(writePreferences({ ...PREFERENCES, hints: false })).hints).toBe(false);
});

test.each([
  ["nothing", null],
  ["a cut-off text", VERSION_1.slice(0, 30)],
  ["a later version", VERSION_1.replace('"version":1', '"version":2')],
  ["an unknown theme", VERSION_1.replace("dark", "sepia")],
  ["a negative size", VERSION_1.replace("61.5", "-1")],
])("gives the defaults for %s", (_name, stored) => {
  expect(readPreferences(stored)).toEqual({ splits: {} });
});
