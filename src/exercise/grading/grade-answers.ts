import { errorMessage } from "../../text/error-message.ts";
import { refusal, success, type Result } from "../../text/result.ts";
import { counted } from "../../text/words.ts";
import { isSearched, withHelpers, type Exercise } from "../exercise.ts";
import { stepInWords } from "../../chain/scenario/step-words.ts";
import { withoutMarks, type Verdict } from "../verdict.ts";
import type { HandedIn, HandIn } from "./hand-in.ts";

/** For each answer. An ordinary one takes about a hundredth of it, so no mark depends on the machine. */
export const MAX_SECONDS = 60;

export const TOO_SLOW = `It took more than the limit of ${MAX_SECONDS} seconds, and may be endless.`;

const MAX_FEEDBACK = 2000;

export interface Mark extends Pick<Verdict, "passed" | "points" | "of" | "feedback"> {
  readonly name: string;
}

/** Judges one answer at a time, in a worker. It fails with a sentence if the worker is lost. */
export type Grader = (exercise: Exercise, handedIn: HandedIn) => Promise<Verdict>;

export interface Grading {
  /** They work side by side. */
  readonly graders: readonly [Grader, ...Grader[]];
  readonly onMark: (mark: Mark, index: number) => void;
  /** Is told if the exercise's own solution would lose marks. */
  readonly onWarning?: (warning: string) => void;
  readonly signal?: AbortSignal;
}

/** A mark for each answer, in their order. Refuses if the search would compare them with a wrong solution. */
export async function gradeAnswers(
  exercise: Exercise,
  handIns: readonly HandIn[],
  { graders, onMark, onWarning, signal }: Grading,
): Promise<Result<Mark[]>> {
  if (exercise.solution !== undefined) {
    const files = withHelpers(exercise, exercise.solution);
    const trial = (uses: Exercise["uses"]): Promise<Verdict> =>
      graders[0]({ ...exercise, uses, isSearchOff: true }, { kind: "files", files }).catch(
        (error: unknown) => withoutMarks(exercise, errorMessage(error)),
      );
    const { passed, feedback } = await trial(exercise.uses);
    if (!passed && !signal?.aborted) {
      if (isSearched(exercise) && !(await trial([])).passed)
        return refusal(
          `Nothing was graded, since the exercise's own solution does not pass. ${feedback}`,
        );
      onWarning?.(
        `The exercise's own solution does not pass, so right answers may not either. ${feedback}`,
      );
    }
  }
  const marks: Mark[] = [];
  const waiting = handIns.entries();
  const work = async (grader: Grader): Promise<void> => {
    for (const [index, handIn] of waiting) {
      const verdict = await handIn
        .read()
        .then((handedIn) => grader(exercise, handedIn))
        .catch((error: unknown) =>
          withoutMarks(exercise, `The answer could not be graded. ${errorMessage(error)}`),
        );
      if (signal?.aborted) return;
      const { passed, points, of } = verdict;
      const mark = { name: handIn.name, passed, points, of, feedback: feedbackOf(verdict) };
      marks[index] = mark;
      onMark(mark, index);
    }
  };
  await Promise.all(graders.map(work));
  return success(marks);
}

export function summaryOf(marks: readonly Mark[]): string {
  const passedCount = marks.filter(({ passed }) => passed).length;
  return `${counted(marks.length, "answer")}, of which ${passedCount} passed.`;
}

/** It may quote the answer, so it is cut short. */
function feedbackOf({ feedback, difference }: Verdict): string {
  const steps = difference?.map((step) => `\`${stepInWords(step)}\``).join(", ");
  const whole = steps ? `${feedback} The steps: ${steps}.` : feedback;
  return whole.length > MAX_FEEDBACK ? `${whole.slice(0, MAX_FEEDBACK)}…` : whole;
}
