import type { Step } from "../../../chain/index.ts";
import { parseScenario } from "../../../chain/scenario/index.ts";
import { sectionsOf } from "./sections.ts";

export interface Lesson {
  /** Its address, and what progress is kept under: the file's name without its number. */
  readonly name: string;
  readonly title: string;
  /** These three are Markdown. */
  readonly text: string;
  readonly task: string;
  readonly hint: string;
  readonly start: string;
  readonly solution: string;
  /** A program passes if each of these does what it expects. */
  readonly check: readonly Step[];
}

/** Reads a file of `lessons/`. Throws a sentence for its author if a part is missing. */
export function readLesson(fileName: string, written: string): Lesson {
  const markdown = written.replace(/^\ufeff/, "").replaceAll("\r\n", "\n");
  const fail = (cause: string): never => {
    throw new Error(`The lesson ${fileName} ${cause}.`);
  };
  const sections = sectionsOf(markdown);
  const prose = (heading: string): string =>
    sections.get(heading) || fail(`has no section "## ${heading}"`);
  const code = (heading: string): string =>
    /^```.*\n([^]*?)^```/m.exec(prose(heading))?.[1] ??
    fail(`has no code block under "## ${heading}"`);
  const [, title = "", text = ""] =
    /^# (.+)\n([^]*?)^## /m.exec(markdown) ?? fail('has no title "# …"');
  const check = parseScenario(`The check of ${fileName}`, code("Check"));
  if (!check.ok) throw new Error(check.message);
  if (check.value.steps.length === 0) fail("has a check without steps");
  return {
    name: fileName.replace(/^\d+-|\.md$/g, ""),
    title: title.trim(),
    text: text.trim(),
    task: prose("Task"),
    hint: prose("Hint"),
    start: code("Start"),
    solution: code("Solution"),
    check: check.value.steps,
  };
}
