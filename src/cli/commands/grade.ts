import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { Exercise } from "../../exercise/exercise.ts";
import { collectHandIns } from "../../exercise/grading/collect.ts";
import { gradeAnswers, summaryOf, type Mark } from "../../exercise/grading/grade-answers.ts";
import type { HandIn } from "../../exercise/grading/hand-in.ts";
import { marksCsv } from "../../exercise/grading/marks-csv.ts";
import { readExercise } from "../../exercise/read-exercise.ts";
import { printable } from "../../text/printable.ts";
import { painter } from "../../text/terminal-colours.ts";
import { inOneLine, listedSome } from "../../text/words.ts";
import { GradeThread } from "../grade-thread.ts";
import { errorCode, EXIT, Refusal, wrongUsage, type CommandOutput } from "../output.ts";
import { answerSources } from "../read-answers.ts";
import { readText } from "../read-files.ts";

/** Each may come to hold solc. */
const MAX_THREADS = 4;
const ANSWERS_PER_THREAD = 10;

export async function grade(
  file: string,
  answers: readonly string[],
  csv: string | undefined,
): Promise<CommandOutput> {
  const exercise = readExercise(file, readText(file));
  if (!exercise.ok)
    throw new Refusal(exercise.message, EXIT.errors, { file, code: "bad-exercise" });
  const collected = await collectHandIns(exercise.value, answerSources(answers));
  if (!collected.ok) throw wrongUsage(collected.message);
  const { handIns, leftOut } = collected.value;
  // Before the work, so that a wrong path does not waste it.
  if (csv !== undefined) write(csv, "", "a");
  const marks = await gradeInThreads(exercise.value, handIns);
  if (csv !== undefined) write(csv, marksCsv(marks), "w");
  const remark = `Left out, being no answers: ${listedSome(leftOut.map(printable), 20)}.`;
  return {
    status: EXIT.fine,
    json: { ok: true, answers: marks, ...(leftOut.length > 0 && { leftOut }) },
    text: (colour) => ({
      stdout: printMarks(marks, colour),
      stderr: leftOut.length > 0 ? remark : "",
    }),
  };
}

async function gradeInThreads(exercise: Exercise, handIns: readonly HandIn[]): Promise<Mark[]> {
  const count = Math.min(
    MAX_THREADS,
    availableParallelism(),
    Math.ceil(handIns.length / ANSWERS_PER_THREAD),
  );
  const [first, others] = [
    new GradeThread(),
    Array.from({ length: count - 1 }, () => new GradeThread()),
  ];
  let done = 0;
  try {
    const marks = await gradeAnswers(exercise, handIns, {
      graders: [first.grade, ...others.map((thread) => thread.grade)],
      onWarning: (warning) => console.error(printable(warning)),
      onMark: () => showProgress(++done, handIns.length),
    });
    if (!marks.ok) throw new Refusal(marks.message, EXIT.errors);
    return marks.value;
  } finally {
    await Promise.all([first, ...others].map((thread) => thread.end()));
  }
}

/** A terminal keeps it on one line. `console` survives a reader that has left. */
function showProgress(done: number, count: number): void {
  const up = process.stderr.isTTY && done > 1 ? "\x1b[1A" : "";
  console.error(`${up}Graded ${done} of ${count}`);
}

function write(file: string, text: string, flag: "a" | "w"): void {
  try {
    writeFileSync(file, text, { flag });
  } catch (error) {
    throw wrongUsage(`${file} cannot be written (${errorCode(error)}).`);
  }
}

function printMarks(marks: readonly Mark[], colour: boolean): string {
  const paint = painter(colour);
  const rows = marks.map(({ name, passed, points, of, feedback }) => {
    const head = `${passed ? paint("green", "✓") : paint("red", "✗")} ${printable(name)}: ${points} of ${of}`;
    return feedback === "Passed." ? head : `${head}\n    ${printable(inOneLine(feedback))}`;
  });
  return `${rows.join("\n")}\n\n${summaryOf(marks)}`;
}
