import { memo, type ReactNode } from "react";
import { keptNames } from "../../../chain/scenario/index.ts";
import { isSolidity } from "../../../text/source-file.ts";
import {
  artifactOf,
  constructorsOf,
  routinesOf,
  type Routine,
} from "../../model/steps/routines.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { AccountPicker } from "./AccountPicker.tsx";
import { DeploymentPicker } from "./DeploymentPicker.tsx";
import { useForms } from "./form-store.ts";
import { GasLimitField } from "./GasLimitField.tsx";
import { RawSend } from "./RawSend.tsx";
import { RoutineForm } from "./RoutineForm.tsx";
import { RoutineList } from "./RoutineList.tsx";
import { WaitForm } from "./WaitForm.tsx";
import "./routine.css";
import "./calls.css";

interface CallsPaneProps {
  readonly run: Run;
  /** The code on the chain is not the code in the editor. */
  readonly disabled: boolean;
}

export const CallsPane = memo(function CallsPane({ run, disabled }: CallsPaneProps): ReactNode {
  const { accounts, deployments, block, time } = run.chain;
  const { contracts } = run;
  const lacksSolidity = useWorkspace(
    ({ files }) => !run.isOnEvm && files.some(isSolidity) && contracts.length === 0,
  );
  const steps = useWorkspace((workspace) => workspace.steps);
  const openFile = useWorkspace((workspace) => workspace.openFile);
  const chosen = useForms(({ target }) => deployments.find(({ name }) => name === target));
  // Not one that a contract has deployed, which would take the forms away from the one in use.
  const newest = run.report.steps.findLast(({ deployed }) => deployed)?.deployed?.name;
  const target = chosen ?? deployments.find(({ name }) => name === newest) ?? deployments.at(-1);
  const artifact = target && artifactOf(target, contracts);
  const book = [...accounts, ...deployments];
  const kept = keptNames(steps);
  const form = (routine: Routine): ReactNode => (
    <RoutineForm key={routine.id} {...{ routine, book, kept, disabled }} />
  );

  return (
    <section className="calls" aria-label="Calls">
      <div className="envelope">
        <AccountPicker accounts={accounts} />
        <GasLimitField />
      </div>
      {target && artifact && (
        <div className="call-group">
          <DeploymentPicker deployments={deployments} selected={target} />
          <RoutineList
            contract={artifact.name}
            routines={routinesOf(target.name, artifact)}
            form={form}
          />
        </div>
      )}
      <div className="call-group">
        {contracts.length === 0 && (
          <p className="calls-remark">
            {lacksSolidity
              ? "Solidity's contracts appear here once they are compiled."
              : "There is no contract to deploy."}
          </p>
        )}
        {constructorsOf(contracts, steps, openFile).map(form)}
        {contracts.length > 0 && <WaitForm {...{ block, time, disabled }} />}
        {contracts.length > 0 && <RawSend recipient={target?.name} {...{ book, kept, disabled }} />}
      </div>
    </section>
  );
});
