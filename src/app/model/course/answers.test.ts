// `lessons/answers/` holds answers that Check must refuse, and unusual ones that it must pass. Under
// `# lesson` each is `wrong: title` or `right: title`, and then edits of the solution: the text of the
// `-` lines, which must stand there once, gives way to that of the `+` lines. Indentation is ignored.
import { describe, expect, test } from "vitest";
import { localRunner } from "../../../chain/testing/index.ts";
import { judgeAnswer } from "../../../exercise/judge-answer.ts";
import { LESSONS } from "./lessons.ts";

const FILES = import.meta.glob<string>("../../../../lessons/answers/*.txt", {
  query: "?raw",
  import: "default",
  eager: true,
});

const ANSWERS = new Map(
  Object.values(FILES)
    .flatMap((text) => text.replaceAll("\r\n", "\n").split(/^# /m).slice(1))
    .map((section) => {
      const [name = "", ...answers] = section.trim().split("\n\n");
      return [name, answers.map((answer) => ({ title: answer.split("\n")[0] ?? "", answer }))];
    }),
);

function edited(solution: string, answer: string): string {
  const edits = [...`${answer}\n`.matchAll(/((?:^-.*\n)+)((?:^\+.*\n)+)/gm)];
  expect(edits).not.toEqual([]);
  return edits.reduce(
    (text, [, before = "", after = ""]) => {
      const parts = text.split(withoutSigns(before));
      expect(parts, `${before} must stand in the solution once`).toHaveLength(2);
      return parts.join(withoutSigns(after));
    },
    solution.replace(/^ +/gm, ""),
  );
}

function withoutSigns(lines: string): string {
  return lines.replace(/^. ?/gm, "").trimEnd();
}

test("all answers belong to a lesson", () => {
  expect(LESSONS.map(({ name }) => name)).toEqual(expect.arrayContaining([...ANSWERS.keys()]));
});

describe.each(LESSONS)("$name", (lesson) => {
  const answers = ANSWERS.get(lesson.name) ?? [];
  const wrong = answers.filter(({ title }) => title.startsWith("wrong: "));
  const right = answers.filter(({ title }) => title.startsWith("right: "));
  const judge = (answer: string) =>
    judgeAnswer(
      lesson,
      [{ name: lesson.fileName, text: edited(lesson.solution, answer) }],
      localRunner,
    );

  test("has several answers of each kind, and no others", () => {
    expect(Math.min(wrong.length, right.length)).toBeGreaterThanOrEqual(2);
    expect(wrong.length + right.length).toBe(answers.length);
  });

  test.each(wrong)("$title", async ({ answer }) => {
    const { passed, feedback } = await judge(answer);
    expect(feedback).not.toMatch(/does not compile|could not run/);
    expect(passed).toBe(false);
  });

  test.each(right)("$title", async ({ answer }) => {
    expect(await judge(answer)).toMatchObject({ passed: true, feedback: "Passed." });
  });
});
