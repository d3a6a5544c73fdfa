import { describe, expect, test } from "vitest";
import { localRunner } from "../../../chain/testing/index.ts";
import { judgeAnswer } from "../../../exercise/judge-answer.ts";
import { readProgress } from "../../stores/preferences/progress.ts";
import { readLesson } from "./lesson.ts";
import { LESSONS } from "./lessons.ts";
import { PAGES } from "./pages.ts";
import { anchorOf } from "./sections.ts";

// Frozen: links and saved progress hold these names.
const RELEASED = `first-flow amounts assets new-and-consume accounts conditions quantities modifiers
  collections filters transformers stages try ether token`.split(/\s+/);

const program = (text: string) => [{ name: "lesson.flow", text }];
const anchors = [...PAGES[0].text.matchAll(/^##+ (.*)/gm)].map(([, heading = ""]) =>
  anchorOf(heading),
);

test("no lesson has gone, and no two share an address", () => {
  const names = LESSONS.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(RELEASED));
  expect(new Set(names).size).toBe(names.length);
});

describe.each(LESSONS)("$name", (lesson) => {
  async function faultIn(text: string) {
    const { passed, feedback } = await judgeAnswer(lesson, program(text), localRunner);
    return passed ? undefined : feedback;
  }
  test("the starting program fails the check", async () => {
    expect(await faultIn(lesson.start)).toMatch(/went wrong|does not compile/);
  });

  test("the solution passes it, without a warning", async () => {
    expect(await faultIn(lesson.solution)).toBeUndefined();
    expect((await localRunner.build(program(lesson.solution))).diagnostics).toEqual([]);
  });

  test("its links lead to sections of the reference", () => {
    const linked = [...lesson.text.matchAll(/language\.md#([\w-]+)/g)].map(([, anchor]) => anchor);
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
