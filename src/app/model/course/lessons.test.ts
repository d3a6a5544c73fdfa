import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { localRunner } from "../../../chain/testing/index.ts";
import { withHelpers } from "../../../exercise/exercise.ts";
import { judgeAnswer } from "../../../exercise/judge-answer.ts";
import { readProgress } from "../../stores/preferences/progress.ts";
import { readLesson } from "./lesson.ts";
import { LESSONS } from "./lessons.ts";
import { pageNamed } from "./pages.ts";
import { anchorOf } from "./sections.ts";

// Frozen: links and saved progress hold these names, and saved work began from these programs.
const RELEASED_STARTS = {
  "first-flow": "a44dde0ad82fa96e",
  amounts: "7913319e31eee319",
  assets: "0cca1ed2d29b0b81",
  "new-and-consume": "b924a146e16c5a77",
  accounts: "3afa7f20ce2ed47f",
  conditions: "053d7867f082683f",
  quantities: "6317d5b87508ab57",
  modifiers: "f11f04d90e0ba9e6",
  collections: "03dd1e2bbab37ca6",
  filters: "7f06c2d49b00b152",
  transformers: "d8edc6f781be1539",
  stages: "312ebcd385a90f8a",
  try: "ab788f125c025e3c",
  ether: "380c727d72fc95e4",
  token: "566f010ea88545d3",
};

const anchors = [...pageNamed("language").text.matchAll(/^##+ (.*)/gm)].map(([, heading = ""]) =>
  anchorOf(heading),
);

test("no lesson has gone or changed its start, and no two share an address", () => {
  const starts = Object.fromEntries(
    LESSONS.map(({ name, start }) => [
      name,
      createHash("sha256").update(start).digest("hex").slice(0, 16),
    ]),
  );
  expect(starts).toMatchObject(RELEASED_STARTS);
  expect(Object.keys(starts)).toHaveLength(LESSONS.length);
});

describe.each(LESSONS)("$name", (lesson) => {
  // A solution cannot differ from itself. The search is tried in answers.test.ts.
  const judge = (text: string) =>
    judgeAnswer({ ...lesson, isSearchOff: true }, withHelpers(lesson, text), localRunner);

  test("the starting program fails the check", async () => {
    expect((await judge(lesson.start)).feedback).toMatch(/went wrong|does not compile/);
  });

  test("the solution passes it, and on the EVM too, without a warning", async () => {
    expect((await judge(lesson.solution)).feedback).toBe("Passed.");
    const { diagnostics, workspace } = await localRunner.build(
      withHelpers(lesson, lesson.solution),
    );
    expect(diagnostics).toEqual([]);
    const report = workspace && (await localRunner.run(workspace, lesson.check));
    expect(report?.steps.map(({ asExpected }) => asExpected)).toEqual(lesson.check.map(() => true));
  });

  test("no step depends on the wording of a failure", () => {
    expect(JSON.stringify([lesson.check, lesson.hiddenCheck])).not.toContain('"fails":"');
  });

  test("it links to sections of the reference", () => {
    const linked = [...lesson.text.matchAll(/language\.md#([\w-]+)/g)].map(([, anchor]) => anchor);
    expect(linked).not.toEqual([]);
    expect(anchors).toEqual(expect.arrayContaining(linked));
  });
});

test("a lesson with a part missing is named, with the part", () => {
  expect(() => readLesson("16-mine.md", "# Mine\n\nText\n\n## Check\n\nNone")).toThrow(
    'The lesson 16-mine.md has no code block under "## Check".',
  );
});

test("reads progress of version 1", () => {
  expect(readProgress('{"version":1,"passed":["first-flow","try"]}')).toEqual([
    "first-flow",
    "try",
  ]);
});
