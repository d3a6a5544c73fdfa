import fc from "fast-check";
import { expect, test } from "vitest";
import type { Exercise } from "./exercise.ts";
import { readExercise } from "./read-exercise.ts";
import sample from "./samples/version-1.md?raw";
import { writeExercise } from "./write-exercise.ts";

const SAMPLE: Exercise = {
  title: "A capped counter",
  text: "A heading in a code block is no heading:\n\n```text\n## Check\n```",
  task: "Make `add` add at most what the `Limit` allows.",
  hint: "Ask it.",
  fileName: "counter.flow",
  start: "contract Counter {\n}\n",
  solution: "contract Counter {\n  transaction add(n : nat):\n    only when n <= 10\n}\n",
  check: [{ deploy: "Counter", points: 1 }],
  hiddenCheck: [{ deploy: "Limit", name: "the helper", points: 0.5 }],
  uses: ["only when", "emit"],
  files: [{ name: "lib/limit.flow", text: "contract Limit {\n}\n" }],
  isSearchOff: true,
  notes: "## For next year\n\nMake it harder.",
};

test("reads a file of version 1", () => {
  expect(readExercise("hw.md", sample)).toEqual({ ok: true, value: SAMPLE });
});

test.each<[string | RegExp, string]>([
  [/\n/g, "\r\n"],
  [/^/, "\ufeff"],
  [/```/g, "~~~~"],
  ["## Hidden check", "##  Hidden Check:"],
  ["- `only when`\n- `event`", "only when, event."],
  ["- `only when`\n- `event`", "`only when` and `emit`"],
  ["### lib/limit.flow", "`lib/limit.flow`:"],
  ["### lib/limit.flow\n\n```psamathe", "```psamathe lib/limit.flow"],
  ["\noff", "\n`Off`."],
])("reads it with %s written as %j", (from, to) => {
  const read = readExercise("hw.md", sample.replace(from, to));
  expect(read).toMatchObject({ value: { ...SAMPLE, text: expect.any(String) } });
});

test("a start without a name is called after the exercise", () => {
  const read = readExercise("week 2/03-sums.md", sample.replace("### counter.flow", ""));
  expect(read).toMatchObject({ value: { fileName: "sums.flow" } });
});

test.each([
  ["`event`", "`while`", 'lists `while` under "## Uses". The known constructs are `flow`, `new`'],
  ["## Hidden check", "## Hiden check", 'may be meant for "## Hidden check"'],
  ["## Hidden check", "## Secret tests", 'may be meant for "## Hidden check"'],
  [
    "contract Limit",
    "contract Counter",
    "`Counter` both in counter.flow and in the helper lib/limit.flow",
  ],
  ["## Hint", "## Task", 'has two sections "## Task"'],
  ["# A capped", "A capped", "has no title"],
  ["### lib/limit.flow", "", 'above code block 1 of "## Files"'],
  ["lib/limit.flow", "Counter.flow", 'has the file `Counter.flow` under "## Files"'],
  ['"points": 0.5', '"points": -1', 'under "## Hidden check", is not a valid scenario: in step 1'],
  ["\noff", "\nnever", "where `off` or `on` belongs"],
  ["Make it harder.", "```", "has a code block that never ends, from line 67"],
  ["Ask it.", "x".repeat(2 ** 20), "is larger than the limit of 1 MB"],
])("names the mistake when %s is changed", (from, to, cause) => {
  const read = readExercise("hw.md", sample.replace(from, to));
  expect(read).toEqual({ ok: false, message: expect.stringContaining(cause) });
});

test("what is written is read back, and no text can leave its section", () => {
  const lines = fc.constantFrom(
    "## Solution",
    "# Big",
    "```",
    "````json",
    "~~~",
    "word",
    "  x",
    "",
  );
  const text = fc.array(lines).map((each) => `${each.join("\n")}\n`);
  const property = fc.property(text, text, (prose, code) => {
    const files = [{ name: "a b.sol", text: code }];
    const kept = { start: code, solution: code, files };
    const written = writeExercise({ ...SAMPLE, ...kept, text: prose, task: `Do\n${prose}` });
    const free = { text: expect.any(String), task: expect.any(String) };
    expect(readExercise("x.md", written)).toEqual({
      ok: true,
      value: { ...SAMPLE, ...kept, ...free },
    });
  });
  fc.assert(property, { seed: 1 });
});
