import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { file, folder, psamathe } from "../testing/workbench.ts";

const LIFT = `contract Lift {
  load : nat
  most : nat
  invariant safe := load <= most
  on create(limit : nat): most := limit
  transaction board(kilos : nat): only when load + kilos <= most + 1; kilos --> load
  transaction alarm(): only when load > most + 1
}`;
const lift = file("lift.flow", LIFT);
const mended = file("mended.flow", LIFT.replace("<= most + 1", "<= most"));
file(
  "lift.scenario.json",
  '{ "version": 1, "steps": [{ "deploy": "Lift", "as": "l", "args": ["300"] }] }',
);

test("a finding is printed, and written as a scenario that `run` fails", async () => {
  const out = join(folder, "found.json");
  const { status, json, stdout } = await psamathe("search", lift, "-o", out);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^1 alice: deploy Lift\(300\) as l\n2 alice: l\.board\(301\)\n\nThe invariant l\.safe is broken\.\n/,
  );
  expect(json).toEqual({
    ok: false,
    tried: expect.any(Number),
    found: {
      kind: "invariant",
      message: "The invariant l.safe is broken.",
      scenario: JSON.parse(readFileSync(out, "utf8")),
    },
  });
  const run = await psamathe("run", lift, "--scenario", out);
  expect(run).toMatchObject({
    status: 1,
    json: { steps: [{}, { ok: true, broken: ["l.safe"], asExpected: false }] },
  });
  expect(run.stdout).toContain("The invariant l.safe is broken. (lift.flow:4)");
});

test("finding nothing is told as just that, and writes nothing", async () => {
  const out = join(folder, "none.json");
  const { status, json, stdout } = await psamathe("search", mended, "--calls", "2_000", "-o", out);
  expect([status, existsSync(out)]).toEqual([0, false]);
  expect(json).toEqual({
    ok: true,
    tried: 2000,
    neverSucceeded: ["Lift.alarm"],
    invariants: ["Lift.safe"],
  });
  expect(stdout).toMatch(/^Found nothing in 2,000 calls\..*\nNever succeeded: `Lift\.alarm`/);
});

test("--against takes the place of the first file", async () => {
  const { json, stdout } = await psamathe("search", lift, "--against", mended);
  expect(json).toMatchObject({ found: { kind: "difference" } });
  expect(stdout).toContain("`l.board(301)` from alice succeeds, but fails in mended.flow.");
});

test("errors on either side are printed as `check` does", async () => {
  const wrong = file("wrong.flow", "contract Lift { load : nut }");
  for (const args of [[wrong], [lift, "--against", wrong]])
    expect(await psamathe("search", ...args)).toMatchObject({
      status: 1,
      json: { diagnostics: [{ file: wrong, code: "unknown-name" }] },
    });
});

test.each([
  [["--calls", "0"], "--calls needs a whole number from 1"],
  [["--seconds", "soon"], "--seconds needs a number from 0.01"],
  [["--seed", "1.5"], "--seed needs a whole number from 0"],
  [["-o", join(folder, "lift.scenario.json")], "-o would write over"],
  [["-o", join(folder, "no", "such.json")], "cannot be written"],
  [["--against", "token.scilla"], "cannot be searched"],
])("%j is wrong usage", async (options, sentence) => {
  expect(await psamathe("search", lift, ...options)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(sentence),
  });
});
