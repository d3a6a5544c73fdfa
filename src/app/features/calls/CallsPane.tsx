import { memo, type ReactNode } from "react";
import { keptNames } from "../../../chain/scenario/index.ts";
import { isSolidity } from "../../../text/source-file.ts";
import { defaultTarget } from "../../model/steps/default-target.ts";
import {
  artifactOf,
  constructorsOf,
  routinesOf,
  type Routine,
} from "../../model/steps/routines.ts";
import { callableIn, type Run } from "../../stores/pipeline/pipeline-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { AccountPicker } from "./AccountPicker.tsx";
import { DeploymentPicker } from "./DeploymentPicker.tsx";
import { useForms } from "./form-store.ts";
import { GasLimitField } from "./GasLimitField.tsx";
import { OtherSteps } from "./OtherSteps.tsx";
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
  const firstFile = useWorkspace(({ files }) => files[0].name);
  const callable = callableIn(run);
  const chosen = useForms(({ target }) => callable.deployments.find(({ name }) => name === target));
  const target = chosen ?? defaultTarget(run.report.steps, callable.deployments, firstFile);
  const artifact = target && artifactOf(target, callable.contracts);
  const book = [...accounts, ...callable.deployments];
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
          <DeploymentPicker
            deployments={callable.deployments}
            selected={target}
            balance={deployments.find(({ address }) => address === target.address)?.balance ?? "0"}
          />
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
        {contracts.length > 0 && (
          <OtherSteps recipient={target?.name} {...{ run, book, kept, disabled }} />
        )}
      </div>
    </section>
  );
});
