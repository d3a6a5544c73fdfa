import { readLesson, type Lesson } from "./lesson.ts";

const FILES = import.meta.glob<string>("../../../../lessons/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** In the order of the numbers in their files' names. */
export const LESSONS: readonly Lesson[] = Object.entries(FILES)
  .map(([path, text]) => ({ fileName: path.replace(/.*\//, ""), text }))
  .toSorted((a, b) => a.fileName.localeCompare(b.fileName, "en", { numeric: true }))
  .map(({ fileName, text }) => readLesson(fileName, text));
