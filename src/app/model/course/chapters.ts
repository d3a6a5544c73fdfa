import starts from "../../../../lessons/chapters.json";
import type { Lesson } from "./lesson.ts";
import { LESSONS } from "./lessons.ts";

export interface Chapter {
  readonly title: string;
  readonly lessons: readonly Lesson[];
}

interface ChapterStart {
  readonly title: string;
  /** The name of its first lesson. It reaches to the next chapter's. */
  readonly first: string;
}

/** Throws a sentence for the author unless each lesson falls into one chapter. */
export function groupLessons(
  lessons: readonly Lesson[],
  chapters: readonly ChapterStart[],
): Chapter[] {
  const positions = chapters.map(({ first }) => lessons.findIndex(({ name }) => name === first));
  return chapters.map(({ title, first }, index) => {
    const fail = (cause: string): never => {
      throw new Error(`In chapters.json, "${title}" starts with ${first}, ${cause}.`);
    };
    const [before, position = -1] = [positions[index - 1], positions[index]];
    if (position < 0) fail("and there is no such lesson");
    if (before === undefined && position > 0) fail("which is not the first lesson");
    if (before !== undefined && position <= before) fail("which is not after the chapter before");
    return { title, lessons: lessons.slice(position, positions[index + 1]) };
  });
}

export const CHAPTERS: readonly Chapter[] = groupLessons(LESSONS, starts);
