import type { Step } from "../chain/scenario/scenario.ts";
import { isSolidity } from "../text/source-file.ts";
import { inOneLine } from "../text/words.ts";
import type { Exercise } from "./exercise.ts";
import { contained, fenced } from "./markdown.ts";

/** The text of an exercise file, as `readExercise` takes it. */
export function writeExercise(exercise: Exercise): string {
  const { fileName, solution, hiddenCheck, files } = exercise;
  const section = (heading: string, body: string): string => body && `## ${heading}\n\n${body}`;
  const program = (name: string, text: string): string =>
    fenced(isSolidity({ name }) ? "solidity" : "psamathe", text);
  const named = (name: string, text: string): string => `### ${name}\n\n${program(name, text)}`;
  const scenario = (steps: readonly Step[]): string => fenced("json", scenarioText(steps));
  const parts = [
    `# ${inOneLine(exercise.title).trim()}`,
    contained(exercise.text),
    section("Task", contained(exercise.task)),
    section("Hint", contained(exercise.hint)),
    section("Start", named(fileName, exercise.start)),
    section("Solution", solution === undefined ? "" : program(fileName, solution)),
    section("Check", scenario(exercise.check)),
    section("Hidden check", hiddenCheck.length === 0 ? "" : scenario(hiddenCheck)),
    section("Uses", exercise.uses.map((construct) => `- \`${construct}\``).join("\n")),
    section("Files", files.map(({ name, text }) => named(name, text)).join("\n\n")),
    section("Search", exercise.isSearchOff ? "off" : ""),
    exercise.notes,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** With a line for each step. */
function scenarioText(steps: readonly Step[]): string {
  const lines = steps.map((step) => `    ${JSON.stringify(step, null, 1).replace(/\n */g, " ")}`);
  return `{\n  "version": 1,\n  "steps": [\n${lines.join(",\n")}\n  ]\n}`;
}
