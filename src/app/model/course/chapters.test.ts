import { expect, test } from "vitest";
import { CHAPTERS, groupLessons } from "./chapters.ts";
import { LESSONS } from "./lessons.ts";

test("the chapters hold every lesson once, in order", () => {
  expect(CHAPTERS.flatMap(({ lessons }) => lessons)).toEqual(LESSONS);
});

test.each([
  [["first-flow", "nothing"], '"B" starts with nothing, and there is no such lesson.'],
  [["amounts", "ether"], '"A" starts with amounts, which is not the first lesson.'],
  [["first-flow", "ether", "amounts"], '"C" starts with amounts, which is not after the chapter'],
])("chapters that start with %j are refused", (firsts, message) => {
  const chapters = firsts.map((first, index) => ({ title: "ABC".charAt(index), first }));
  expect(() => groupLessons(LESSONS, chapters)).toThrow(message);
});
