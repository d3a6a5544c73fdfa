import type { ReactNode } from "react";
import type { Run } from "../pipeline/pipeline-store.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { AccountPicker } from "./AccountPicker.tsx";
import { DeploymentPicker } from "./DeploymentPicker.tsx";
import { useForms } from "./form-store.ts";
import { RoutineForm } from "./RoutineForm.tsx";
import { constructorsOf, routinesOf, type Routine } from "./routines.ts";
import "./run.css";

interface CallsPaneProps {
  readonly run: Run;
  /** The code on the chain is not the code in the editor. */
  readonly disabled: boolean;
}

export function CallsPane({ run, disabled }: CallsPaneProps): ReactNode {
  const { accounts, deployments } = run.chain;
  const { contracts } = run.workspace;
  const steps = useWorkspace((workspace) => workspace.steps);
  const chosen = useForms(({ target }) => deployments.find(({ name }) => name === target));
  const target = chosen ?? deployments.at(-1);
  const artifact = contracts.find(
    ({ name, file }) => name === target?.contract && file === target.file,
  );
  const book = [...accounts, ...deployments];
  const form = (routine: Routine): ReactNode => (
    <RoutineForm key={routine.id} {...{ routine, book, disabled }} />
  );

  return (
    <section className="calls" aria-label="Calls">
      <AccountPicker accounts={accounts} />
      {target && artifact && (
        <div className="call-group">
          <DeploymentPicker deployments={deployments} selected={target} />
          {routinesOf(target.name, artifact).map(form)}
        </div>
      )}
      <div className="call-group">
        <h2>{contracts.length > 0 ? "New deployment" : "There is no contract to deploy"}</h2>
        {constructorsOf(contracts, steps).map(form)}
      </div>
    </section>
  );
}
