import { Check, CircleAlert, Download, Ellipsis } from "lucide-react";
import { useDeferredValue, useEffect, useMemo, useState, type ReactNode } from "react";
import { packExercise } from "../../../exercise/exercise-link.ts";
import { withHelpers, type Exercise } from "../../../exercise/exercise.ts";
import { refusal, success, type Result } from "../../../text/result.ts";
import { printRoute } from "../../../workspace/route.ts";
import { finish } from "../../model/course/exercise-draft.ts";
import { pageUrl } from "../../model/links/embedding.ts";
import { download } from "../../stores/workspace/download.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { CopyableLink } from "../../widgets/controls/Copyable.tsx";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { replaceInDraft } from "./draft-store.ts";
import { useTrial, type Trial } from "./use-trial.ts";

/** Whether the exercise works, and its file and link. */
export function DraftOutcome({ draft }: { readonly draft: Exercise }): ReactNode {
  const trial = useTrial(draft);
  const settled = useDeferredValue(draft);
  const finished = useMemo(() => finish(settled), [settled]);
  const link = useLink(finished.ok ? finished.value.exercise : undefined);
  const completed = trial?.ok ? trial.value.completed : undefined;
  const obstacle = finished.ok ? link : finished;
  return (
    <div className="teacher-foot">
      <div className="trial" role="status" aria-label="Trial" tabIndex={0}>
        {!trial && (
          <p>
            <Ellipsis /> Trying the start and the solution…
          </p>
        )}
        {trial &&
          (trial.ok ? (
            <Verdicts {...trial.value} />
          ) : (
            <Finding isGood={false} text={trial.message} />
          ))}
      </div>
      {completed && (
        <div className="teacher-row">
          <p className="dialog-remark">
            Some steps do not say what they should return, or that they fail.
          </p>
          <Button
            onClick={() =>
              replaceInDraft(completed, "Those steps now expect what the solution does.")
            }
          >
            Expect what the solution does
          </Button>
        </div>
      )}
      <div className="teacher-row teacher-ways">
        <div>
          {obstacle?.ok === false && <Finding isGood={false} text={obstacle.message} />}
          {obstacle?.ok && (
            <CopyableLink
              label="Link for students"
              link={obstacle.value}
              instead="Put it on a course page instead."
            />
          )}
        </div>
        <Button
          look="primary"
          disabled={!finished.ok}
          title="It holds the solution and the hidden check, so it is for you alone"
          onClick={() => finished.ok && download(finished.value.fileName, finished.value.markdown)}
        >
          <Download /> Save the file, for grading
        </Button>
      </div>
    </div>
  );
}

function Verdicts({ start, startInLink, solution }: Trial): ReactNode {
  const ofStart = startInLink.passed
    ? "The start fails in grading, but a student's Check passes it."
    : "The start fails, as it should.";
  return (
    <>
      <Finding
        isGood={!startInLink.passed}
        text={
          start.passed
            ? "The start passes. Take out of it what students are to write."
            : `${ofStart} ${start.feedback}`
        }
      />
      <Finding
        isGood={solution?.passed ?? false}
        text={
          solution?.passed
            ? `The solution passes, with ${solution.points} of ${solution.of}.`
            : solution
              ? `The solution fails. ${solution.feedback}`
              : "There is no solution, so grading runs only the checks."
        }
      />
    </>
  );
}

function Finding({ isGood, text }: { readonly isGood: boolean; readonly text: string }): ReactNode {
  return (
    <p className="finding" data-good={isGood}>
      {isGood ? <Check /> : <CircleAlert />}
      <span>
        <TextWithCode text={text} />
      </span>
    </p>
  );
}

async function linkTo(exercise: Exercise): Promise<Result<string>> {
  const solution = exercise.solution?.trim();
  const leak = withHelpers(exercise, exercise.start).find(({ text }) => text.trim() === solution);
  if (leak) {
    const what = leak.name === exercise.fileName ? "The start" : `The helper ${leak.name}`;
    return refusal(`${what} is the same as the solution, so a link would give that away.`);
  }
  const route = await packExercise(exercise);
  return route.ok ? success(pageUrl(printRoute(route.value))) : route;
}

function useLink(exercise: Exercise | undefined): Result<string> | undefined {
  const [link, setLink] = useState<Result<string>>();
  useEffect(() => {
    let isCurrent = true;
    if (exercise) void linkTo(exercise).then((made) => isCurrent && setLink(made));
    return () => void (isCurrent = false);
  }, [exercise]);
  return link;
}
