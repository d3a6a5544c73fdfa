import { describe, expect, test } from "vitest";
import { localRunner, solidity } from "../chain/testing/index.ts";
import type { Exercise } from "./exercise.ts";
import { judgeAnswer } from "./judge-answer.ts";
import { counter, COUNTER, RIGHT } from "./testing/counter.ts";

const judge = (files: Record<string, string>, changes: Partial<Exercise> = {}) =>
  judgeAnswer(
    { ...COUNTER, isSearchOff: true, ...changes },
    Object.entries(files).map(([name, text]) => ({ name, text })),
    localRunner,
  );

describe("marks", () => {
  test("are the points of both checks' steps that went as expected", async () => {
    expect(await judge({ "a.flow": RIGHT })).toEqual({
      passed: true,
      points: 3.5,
      of: 3.5,
      feedback: "Passed.",
    });
    expect(await judge({ "a.flow": counter("count := count + n") })).toEqual({
      passed: false,
      points: 1,
      of: 3.5,
      hiddenSteps: COUNTER.hiddenCheck,
      feedback:
        "Step 2 of the hidden check (too much), `c.add(11)`, went wrong. Expected it to fail, but it succeeded.",
    });
  });

  test("are one for passing, in an exercise without points", async () => {
    const plain = {
      check: COUNTER.check.map((step) => ({ ...step, points: undefined })),
      hiddenCheck: [],
    };
    expect(await judge({ "a.flow": RIGHT }, plain)).toMatchObject({ points: 1, of: 1 });
    expect(await judge({ "a.flow": COUNTER.start }, plain)).toMatchObject({ points: 0, of: 1 });
  });

  test("are none for steps that should fail, and cannot even run", async () => {
    expect(await judge({ "a.flow": "contract Counter { }" })).toMatchObject({ points: 0 });
    expect(await judge({ "a.flow": "" })).toMatchObject({ points: 0 });
  });

  test("are none for a program with errors", async () => {
    const { points, feedback } = await judge({ "a.flow": counter("count := m") });
    expect([points, feedback]).toEqual([0, expect.stringMatching(/does not compile. Line 4: /)]);
  });

  test("stay, though the answer does not pass, if it lacks a construct", async () => {
    expect(await judge({ "a.flow": RIGHT }, { uses: ["try", "only when"] })).toMatchObject({
      passed: false,
      points: 3.5,
      feedback: expect.stringContaining("asks for a `try` block."),
    });
  });
});

test("a script that fails is a fault", async () => {
  const { feedback } = await judge({ "a.flow": `${RIGHT}\nonly when 1 = 2\n` });
  expect(feedback).toMatch(/^The script failed/);
});

describe("among other files", () => {
  test("twins, broken files and the untouched start do not count", async () => {
    const verdict = await judge({
      "counter.flow": COUNTER.start,
      "notes.flow": "not a program",
      "Counter.sol": "contract Counter {",
      "work/mine.flow": RIGHT,
    });
    expect(verdict.feedback).toBe("Passed. The file that was judged is work/mine.flow.");
  });

  test("a twin alone is no answer", async () => {
    expect((await judge({ "Counter.sol": "" })).feedback).toBe("The answer holds no .flow file.");
  });

  test("the answer's imports come along", async () => {
    const lib = "transformer plus(a : nat, b : nat) returns nat { return a + b }";
    const main = `import "lib.flow"\n${counter("only when n <= 10; count := plus(count, n)")}`;
    expect((await judge({ "lib.flow": lib, "a.flow": main })).feedback).toBe("Passed.");
  });
});

describe("a helper", () => {
  const oracle = (answer: number) =>
    `contract Oracle {\n  view says() returns nat := ${answer}\n}\n`;
  const asking = (files: Exercise["files"]): Partial<Exercise> => ({
    files,
    hiddenCheck: [
      { deploy: "Oracle", as: "o" },
      { call: "o.says", expect: { returns: "7" } },
    ],
  });
  const inPsamathe = asking([{ name: "oracle.flow", text: oracle(7) }]);

  test.each<Record<string, string>>([
    { "a.flow": RIGHT },
    { "a.flow": `import "oracle.flow"\n${RIGHT}`, "oracle.flow": oracle(8) },
    { "a.flow": RIGHT, "other.flow": oracle(8) },
    { "a.flow": RIGHT + oracle(8) },
    { "oracle.flow": RIGHT },
  ])("is the teacher's, whatever the answer holds (%#)", async (files) => {
    expect((await judge(files, inPsamathe)).feedback).toBe("Passed.");
  });

  test("in Solidity runs on the EVM, and a namesake in Psamathe does not replace it", async () => {
    const text = solidity("contract Oracle { uint public says = 7; }");
    const verdict = await judge({ "a.flow": RIGHT + oracle(8) }, asking([{ name: "O.sol", text }]));
    expect(verdict.feedback).toBe("Passed.");
  });

  test("cannot be replaced in what the answer deploys", async () => {
    const main = `import "fake.flow"\n${counter("var o := new Oracle()")}`;
    const { feedback } = await judge({ "a.flow": main, "fake.flow": oracle(8) }, inPsamathe);
    expect(feedback).toMatch(/deploys its own `Oracle` in fake.flow/);
  });

  test("finds the answer under the start's name", async () => {
    const files = [
      { name: "user.flow", text: 'import "counter.flow"\ncontract User { c : option Counter }' },
    ];
    expect((await judge({ "Ann Lee.flow": RIGHT }, { files })).feedback).toBe("Passed.");
  });
});

test("an endless answer is told so, and keeps the points of its other steps", async () => {
  const endless = counter("if n > 10 { for i in 0..2 ** 200 { pass } }; count := count + n");
  const hiddenCheck = [
    { deploy: "Counter", as: "c" },
    { call: "c.add", args: ["11"], points: 2 },
  ];
  expect(await judge({ "a.flow": endless }, { hiddenCheck })).toMatchObject({
    points: 1,
    feedback: expect.stringContaining("It seems endless"),
  });
});

describe("the search", () => {
  const offByOne = { "a.flow": counter("only when n < 10; count := count + n") };

  test("finds what the steps miss, as steps that the solution passes", async () => {
    const { difference = [], ...verdict } = await judge(offByOne, { isSearchOff: false });
    expect(verdict).toMatchObject({ passed: false, points: 3.5 });
    expect(verdict.feedback).toContain("`c.add(10)` from alice fails, but should succeed");
    expect((await judge({ "a.flow": RIGHT }, { check: difference })).passed).toBe(true);
    expect((await judge(offByOne, { check: difference })).passed).toBe(false);
  });

  test("lets another right answer pass, without solc", async () => {
    const text = counter('if n > 10 { revert("too much") }; count := n + count');
    const build = () => Promise.reject(new Error("solc was asked"));
    expect((await judgeAnswer(COUNTER, [{ name: "a.flow", text }], { build })).passed).toBe(true);
  });

  test("is left out if it is off, or there is no solution", async () => {
    expect((await judge(offByOne)).passed).toBe(true);
    expect((await judge(offByOne, { isSearchOff: false, solution: undefined })).passed).toBe(true);
  });
});
