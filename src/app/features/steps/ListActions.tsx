import { ArrowDown, ArrowUp, Eraser, ListX, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Step, StepReport } from "../../../chain/index.ts";
import { givesName } from "../../../chain/scenario/index.ts";
import { identityOf } from "../../model/steps/step-identity.ts";
import { moveStep, undoListChange, useChosenIndex } from "../../stores/view/selection.ts";
import { changeSteps, useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
interface ListActionsProps {
  /** By the identity of their steps. */
  readonly reports: ReadonlyMap<number, StepReport>;
  /** Takes the focus from a button that is about to be disabled, so that Ctrl+Z finds the list. */
  readonly focusList: () => void;
}

export function ListActions({ reports, focusList }: ListActionsProps): ReactNode {
  const steps = useWorkspace((workspace) => workspace.steps);
  const canUndo = useWorkspace(({ earlierSteps }) => earlierSteps.length > 0);
  const chosen = useChosenIndex();
  // A deployment that has not run yet is assumed to succeed.
  const deployments = steps.filter(
    (step) => givesName(step) && reports.get(identityOf(step))?.ok !== false,
  );
  const keepOnly = (kept: readonly Step[]): void => {
    focusList();
    changeSteps(() => kept);
  };
  const move = (to: number): void => {
    if (to === 0 || to === steps.length - 1) focusList();
    moveStep(chosen, to);
  };
  return (
    <>
      {chosen >= 0 && steps.length > 1 && (
        <>
          <IconButton
            label="Move the step up"
            icon={ArrowUp}
            disabled={chosen === 0}
            onClick={() => move(chosen - 1)}
          />
          <IconButton
            label="Move the step down"
            icon={ArrowDown}
            disabled={chosen === steps.length - 1}
            onClick={() => move(chosen + 1)}
          />
        </>
      )}
      <IconButton
        label="Undo the last change to this list"
        icon={Undo2}
        disabled={!canUndo}
        onClick={undoListChange}
      />
      <IconButton
        label="Clear the list, but keep what is deployed"
        icon={ListX}
        disabled={deployments.length === steps.length}
        onClick={() => keepOnly(deployments)}
      />
      <IconButton
        label="Reset the chain: remove every step"
        icon={Eraser}
        disabled={steps.length === 0}
        onClick={() => keepOnly([])}
      />
    </>
  );
}
