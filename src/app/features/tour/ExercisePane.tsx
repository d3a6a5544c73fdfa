import { Check, Send } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CONSTRUCTS } from "../../../exercise/constructs.ts";
import type { LinkedExercise } from "../../../exercise/exercise-link.ts";
import { listed } from "../../../text/words.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Markdown } from "../../widgets/markdown/Markdown.tsx";
import { CheckBar } from "./CheckBar.tsx";
import { HandInDialog } from "./HandInDialog.tsx";
import { LessonBody } from "./LessonBody.tsx";
import { loadProgram } from "./load-program.ts";
import { useCheck } from "./use-check.ts";
import "./tour.css";

/** An exercise from a teacher's link. */
export function ExercisePane({ exercise }: { readonly exercise: LinkedExercise }): ReactNode {
  const { title, text, task, hint, uses, start } = exercise;
  const [state, check] = useCheck(exercise);
  const [isHandingIn, setIsHandingIn] = useState(false);
  const wanted = listed(uses.map((construct) => CONSTRUCTS[construct]));
  const limit = limitOfCheck(exercise);
  return (
    <section className="pane lesson" aria-label="Exercise">
      <div className="pane-bar">
        <p className="pane-detail lesson-place exercise-place">
          <strong>Exercise</strong> Your work is saved in this browser
        </p>
      </div>
      <LessonBody title={title} text={text} task={wanted ? `${task}\n\nUse ${wanted}.` : task}>
        <div className="lesson-help">
          {hint !== "" && (
            <details>
              <summary>Hint</summary>
              <Markdown text={hint} />
            </details>
          )}
          <Button
            look="quiet"
            onClick={() => loadProgram(exercise, start, "The exercise is back at its start.")}
          >
            Start again
          </Button>
        </div>
      </LessonBody>
      <CheckBar state={state} beforeChecking={limit} afterPassing={limit}>
        <Button aria-haspopup="dialog" onClick={() => setIsHandingIn(true)}>
          <Send /> Hand in
        </Button>
        <Button look="primary" onClick={() => void check()}>
          <Check /> Check
        </Button>
      </CheckBar>
      {isHandingIn && <HandInDialog remark={limit} onClose={() => setIsHandingIn(false)} />}
    </section>
  );
}

function limitOfCheck({ hasHiddenCheck, hasSearch }: LinkedExercise): string {
  const more = [
    ...(hasHiddenCheck ? ["runs a hidden check"] : []),
    ...(hasSearch ? ["compares your answer with the solution"] : []),
  ];
  const grading = more.length > 0 ? `Grading also ${listed(more)}.` : "Grading runs the same ones.";
  return `Check runs only the steps that came with the link. ${grading}`;
}
