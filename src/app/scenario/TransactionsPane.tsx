import { ListX, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Run } from "../pipeline/pipeline-store.ts";
import { IconButton } from "../ui/Button.tsx";
import { Pane, Placeholder } from "../ui/Pane.tsx";
import { changeSteps, undoStepChange, useWorkspace } from "../workspace/workspace-store.ts";
import { useSelection } from "./selection.ts";
import { describeOutcome } from "./step-text.ts";
import { StepRow } from "./StepRow.tsx";
import "./transactions.css";

export function TransactionsPane({ run }: { readonly run: Run }): ReactNode {
  const steps = useWorkspace((workspace) => workspace.steps);
  const canUndo = useWorkspace(({ earlierSteps }) => earlierSteps.length > 0);
  const selection = useSelection();
  const reports = new Map(run.steps.map((step, index) => [step, run.report.steps[index]]));
  const deployments = steps.filter((step) => reports.get(step)?.deployed);
  const actions = (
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
    </>
  );
  return (
    <Pane title="Transactions" detail="replayed after every edit" actions={actions}>
      {steps.length === 0 && <Placeholder>What you deploy and send is listed here.</Placeholder>}
      <ol className="steps">
        {steps.map((step, index) => (
          <StepRow
            key={index}
            number={index + 1}
            step={step}
            report={reports.get(step)}
            isSelected={step === selection.step}
          />
        ))}
      </ol>
      <p className="visually-hidden" role="status">
        {selection.report && describeOutcome(selection.report)}
      </p>
    </Pane>
  );
}
