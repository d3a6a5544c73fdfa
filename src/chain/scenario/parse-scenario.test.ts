import { expect, test } from "vitest";
import { parseScenario } from "./parse-scenario.ts";
import VERSION_1 from "./samples/version-1.scenario.json?raw";

function problem(text: string) {
  const result = parseScenario("s.json", text);
  return result.ok ? undefined : result.message;
}

const withSteps = (...steps: unknown[]) => JSON.stringify({ version: 1, steps });

test("reads version 1", () => {
  const value: unknown = JSON.parse(VERSION_1);
  expect(parseScenario("s.json", VERSION_1)).toEqual({ ok: true, value });
});

test("non-breaking spaces and tabs between tokens mean nothing", () => {
  const odd = VERSION_1.replaceAll(": ", ":\u00a0").replaceAll("  ", "\t");
  expect(parseScenario("s.json", odd)).toEqual(parseScenario("s.json", VERSION_1));
});

test("counts may be written as strings", () => {
  expect(
    parseScenario("s.json", '{ "version": "1", "steps": [{ "wait": "3_600" }] }'),
  ).toMatchObject({
    value: { version: 1, steps: [{ wait: 3600 }] },
  });
});

test.each([
  ["", "s.json is empty"],
  ['{ "version": 1,\n "steps": [1,] }', "at line 2, column 14, JSON allows no comma before `]`"],
  ["{ “version”: 1 }", "`“` stands where JSON needs a straight"],
  ['{ "version": 1 "steps": [] }', "column 16, `,` or `}` should stand in place of"],
  ['{ "steps": [', "the text ends where a value should follow"],
  ['{ "steps": "a }', "a string is not closed"],
  ["// hello\n{}", "a comment"],
  ["{} x", "the end should stand in place of `x`"],
  ['{ "steps": [alice] }', "a value should stand in place of `alice`"],
  ["[]", "its steps must stand in"],
  ["null", "it must be an object"],
  ['{ "steps": [] }', "`version` is missing"],
  ['{ "version": 2, "steps": [] }', "`version` must be 1"],
  ['{ "version": 1, "step": [] }', "`step` is not a known key (did you mean `steps`?)"],
])("names the mistake in %j", (text, message) => expect(problem(text)).toContain(message));

test.each([
  [{ cal: "t.f" }, "there must be one of the keys"],
  [{ send: "jar", args: [] }, "`send` takes no `args`"],
  [{ send: "jar", data: 18 }, "`data` must be bytes in hex"],
  [null, "there must be one of the keys"],
  [{ call: "t.f", wait: 1 }, "`call` and `wait` need a step each"],
  [{ call: "f" }, "`call` must be a deployment and a function"],
  [{ call: "t.f", agrs: [] }, "`agrs` is not a known key (did you mean `args`?)"],
  [{ call: "t.f", args: "1" }, "`args` must be a list"],
  [{ call: "t.f", args: [[null]] }, "`args` must be a list of values without null"],
  [
    { call: "t.f", expect: { fail: "x" } },
    "`expect.fail` is not a known key (did you mean `fails`",
  ],
  [{ call: "t.f", expect: { fails: "x", returns: "1" } }, "`expect` must be either"],
  [{ deploy: "T", as: "a.b" }, "`as` must be a name"],
  [{ deploy: "T", keep: "t" }, "there is no result to `keep`: a deployment returns nothing"],
  [{ wait: 1, keep: "t" }, "there is no result to `keep`: a wait"],
  [{ call: "t.f", keep: "$d" }, "`keep` must be a name of at most 40 letters"],
  [{ call: "t.f", keep: "5" }, "`keep` must be a name"],
  [{ balance: "t", keep: "d".repeat(41) }, "`keep` must be a name"],
  [{ wait: -1 }, "`wait` must be a whole number of seconds"],
  [{ wait: "1 ether" }, "`wait` must be a whole number of seconds"],
])("names the step and the mistake in %j", (step, message) => {
  expect(problem(withSteps({ wait: 1 }, step))).toContain(`in step 2, ${message}`);
});

test("takes 5,000 steps and no more", () => {
  const waits = (length: number) => withSteps(...Array.from({ length }, () => ({ wait: 1 })));
  expect(problem(waits(5000))).toBeUndefined();
  expect(problem(waits(5001))).toContain("it has 5,001 steps, and the limit is 5,000");
});

test("refuses bottomless nesting without overflowing the stack", () => {
  const args = "[".repeat(50_000) + "]".repeat(50_000);
  const text = `{ "version": 1, "steps": [{ "call": "t.f", "args": ${args} }] }`;
  expect(problem(text)).toContain("nested at most 200 deep");
});
