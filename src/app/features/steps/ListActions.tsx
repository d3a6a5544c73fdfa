import { Eraser, ListX, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Step, StepReport } from "../../../chain/index.ts";
import {
  changeSteps,
  undoStepChange,
  useWorkspace,
} from "../../stores/workspace/workspace-store.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";

export function ListActions({
  reports,
}: {
  readonly reports: ReadonlyMap<Step, StepReport>;
}): ReactNode {
  const steps = useWorkspace((workspace) => workspace.steps);
  const canUndo = useWorkspace(({ earlierSteps }) => earlierSteps.length > 0);
  // A deployment that has not run yet is assumed to succeed.
  const deployments = steps.filter((step) => "deploy" in step && reports.get(step)?.ok !== false);
  return (
    <>
      <IconButton
        label="Undo the last change to this list"
        icon={Undo2}
        disabled={!canUndo}
        onClick={undoStepChange}
      />
      <IconButton
        label="Clear the list, but keep what is deployed"
        icon={ListX}
        disabled={deployments.length === steps.length}
        onClick={() => changeSteps(() => deployments)}
      />
      <IconButton
        label="Reset the chain: remove every step"
        icon={Eraser}
        disabled={steps.length === 0}
        onClick={() => changeSteps(() => [])}
      />
    </>
  );
}
