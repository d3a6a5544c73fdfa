import { ListPlus, SquarePen, X } from "lucide-react";
import type { ReactNode } from "react";
import { MAX_POINTS, type Step } from "../../../chain/scenario/index.ts";
import { pointsOf, startingWorkspace, type Exercise } from "../../../exercise/exercise.ts";
import { counted } from "../../../text/words.ts";
import { goToSaved } from "../../stores/routing/navigation.ts";
import { showTeacherDialog } from "../../stores/view/teacher-dialog.ts";
import { saveAsNew } from "../../stores/workspace/autosave.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button, IconButton } from "../../widgets/controls/Button.tsx";
import { StepWords } from "../../widgets/results/StepWords.tsx";
import { changeDraft, replaceInDraft } from "./draft-store.ts";

interface CheckStepsProps {
  readonly label: string;
  readonly part: "check" | "hiddenCheck";
  readonly draft: Exercise;
}

/** Steps are made and edited in the Run tab. Here they get their points. */
export function CheckSteps({ label, part, draft }: CheckStepsProps): ReactNode {
  const listed = useWorkspace((workspace) => workspace.steps);
  const steps = draft[part];
  const name = label.toLowerCase();
  const replace = (by: readonly Step[], message: string): void =>
    replaceInDraft({ [part]: by }, message);
  const edit = (): void => {
    changeDraft({});
    const workspace = startingWorkspace({
      ...draft,
      start: draft.solution ?? draft.start,
      check: steps,
    });
    goToSaved(saveAsNew({ ...workspace, name: `${draft.title}, ${name}` }));
    showTeacherDialog(undefined);
  };
  return (
    <section className="teacher-part" aria-label={label}>
      <div className="teacher-head">
        <h3>{label}</h3>
        {pointsOf(steps) > 0 && (
          <span className="dialog-remark">{counted(pointsOf(steps), "point")}</span>
        )}
        <Button
          look="quiet"
          disabled={listed.length === 0}
          onClick={() =>
            replace(
              listed,
              `The ${name} is now the ${counted(listed.length, "step")} of the Run tab.`,
            )
          }
        >
          <ListPlus /> Take the Run tab&apos;s steps
        </Button>
        <IconButton
          label="Edit these steps in a new workspace, with the solution"
          icon={SquarePen}
          onClick={edit}
        />
      </div>
      {steps.length === 0 && (
        <p className="dialog-remark">
          {part === "check"
            ? "Make the steps in the Run tab, and take them from there."
            : "Optional. Only grading runs it, on a new chain, so it deploys too."}
        </p>
      )}
      <ol className="check-steps">
        {steps.map((step, index) => (
          <li key={index}>
            <StepWords step={step} />
            <input
              className="input"
              type="number"
              min={0}
              max={MAX_POINTS}
              step="any"
              aria-label={`Points for step ${index + 1}`}
              placeholder="Points"
              value={step.points ?? ""}
              onChange={({ target }) =>
                changeDraft({ [part]: steps.with(index, withPoints(step, target.valueAsNumber)) })
              }
            />
            <IconButton
              label={`Remove step ${index + 1}`}
              icon={X}
              onClick={() =>
                replace(steps.toSpliced(index, 1), `Step ${index + 1} of the ${name} is removed.`)
              }
            />
          </li>
        ))}
      </ol>
    </section>
  );
}

function withPoints(step: Step, points: number): Step {
  return { ...step, points: points >= 0 ? Math.min(points, MAX_POINTS) : undefined };
}
