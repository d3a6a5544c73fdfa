import { ListPlus, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Step } from "../../../chain/index.ts";
import { useAwaitedSolc } from "../../stores/pipeline/pipeline-store.ts";
import { listInPlaceOfAll, undoListChange } from "../../stores/view/selection.ts";
import { showTab } from "../../stores/view/view-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { StepsInWords } from "../../widgets/results/StepWords.tsx";
import type { CheckState } from "./use-check.ts";

interface CheckBarProps {
  readonly state: CheckState | undefined;
  /** Follows the verdict on an answer that has passed. */
  readonly afterPassing: string;
  /** Stands there while there is no verdict. */
  readonly beforeChecking?: string;
  /** The buttons. */
  readonly children: ReactNode;
}

export function CheckBar({
  state,
  beforeChecking,
  afterPassing,
  children,
}: CheckBarProps): ReactNode {
  const isWaiting = useAwaitedSolc() !== undefined && state?.needsSolc;
  const steps = state?.difference ?? state?.hiddenSteps;
  const remark = state?.status === "passed" ? afterPassing : "";
  const message = [state?.message, remark].filter(Boolean).join(" ");
  return (
    <footer className="lesson-check" data-status={state?.status}>
      {!state && beforeChecking && <p className="lesson-check-remark">{beforeChecking}</p>}
      <p role="status">
        <TextWithCode text={isWaiting ? "Waiting for the Solidity compiler…" : message} />
      </p>
      {state?.difference && <StepsInWords steps={state.difference} />}
      {steps && <RunSteps steps={steps} />}
      {children}
    </footer>
  );
}

function RunSteps({ steps }: { readonly steps: readonly Step[] }): ReactNode {
  const isListed = useWorkspace((workspace) => workspace.steps === steps);
  const list = (): void => {
    listInPlaceOfAll(steps);
    showTab("Run");
  };
  return (
    <Button onClick={isListed ? undoListChange : list}>
      {isListed ? <Undo2 /> : <ListPlus />}
      {isListed ? "Bring my list back" : "Run these steps"}
    </Button>
  );
}
