import type { Step } from "../chain/scenario/scenario.ts";
import { pointsOf, type Exercise } from "./exercise.ts";

export interface Verdict {
  readonly passed: boolean;
  readonly points: number;
  readonly of: number;
  /** Sentences, with code in backticks. It may name a step of the hidden check. */
  readonly feedback: string;
  /** Steps that show how the answer differs from the solution. They expect what the solution does. */
  readonly difference?: readonly Step[];
  /** The hidden check up to the step that the feedback names. */
  readonly hiddenSteps?: readonly Step[];
}

/** `earning` are the steps that went as expected. An exercise without points has one, for passing. */
export function marks(
  { check, hiddenCheck }: Exercise,
  passed: boolean,
  earning: readonly Step[],
): Pick<Verdict, "passed" | "points" | "of"> {
  const of = pointsOf([...check, ...hiddenCheck]);
  return of > 0
    ? { passed, points: pointsOf(earning), of }
    : { passed, points: Number(passed), of: 1 };
}

/** For an answer of which no step could run. */
export function withoutMarks(exercise: Exercise, feedback: string): Verdict {
  return { ...marks(exercise, false, []), feedback };
}
