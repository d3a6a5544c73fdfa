import type { CallStep, DeployStep, SendStep, Step, StepReport } from "../../../chain/index.ts";
import { contractName, contractsCalled } from "../../../chain/scenario/index.ts";
import type { ContractInterface } from "../../../chain/session/engine.ts";
import type { AddressBook } from "../../../chain/values/index.ts";
import { calledBy } from "../../model/steps/called-by.ts";
import {
  artifactOf,
  constructorsOf,
  RAW_SEND,
  routinesOf,
  type Routine,
} from "../../model/steps/routines.ts";
import { indexOfStep } from "../../model/steps/step-identity.ts";
import { callableIn, type Run } from "../../stores/pipeline/pipeline-store.ts";

export type EditedTransaction = CallStep | DeployStep | SendStep;

export interface StepChoice {
  /** Such as `token.transfer`. No two are the same. */
  readonly label: string;
  readonly routine: Routine;
  /** What it deploys. */
  readonly contract?: ContractInterface;
  /** What it calls. */
  readonly deployment?: string;
}

/** The names that are known when `step` runs. */
export function addressBookAt(step: Step, run: Run): AddressBook {
  const { steps, report } = run;
  const index = indexOfStep(steps, step);
  const later = index < 0 ? [] : report.steps.slice(index).map(nameGivenIn);
  return namesWithout(later, run);
}

/** The names that `step` cannot give, since an account or another step has them. */
export function namesTakenFrom(step: Step, run: Run): AddressBook {
  return namesWithout([nameGivenIn(run.report.steps[indexOfStep(run.steps, step)])], run);
}

function nameGivenIn(report: StepReport | undefined): string | undefined {
  return (report?.deployed ?? report?.attached)?.name;
}

function namesWithout(omitted: readonly (string | undefined)[], run: Run): AddressBook {
  const { deployments } = callableIn(run);
  return [...run.chain.accounts, ...deployments.filter(({ name }) => !omitted.includes(name))];
}

/** All that a step could be changed to deploy, or to call. A `send` has its recipient in a field. */
export function choicesFor(step: EditedTransaction, run: Run): StepChoice[] {
  if ("send" in step) return [{ label: RAW_SEND.name, routine: RAW_SEND }];
  const { contracts } = run;
  if ("deploy" in step) {
    return constructorsOf(contracts, []).map((routine) => {
      // Later steps refer to it by its name, whatever it now deploys.
      const name =
        step.as ?? (routine.name === step.deploy ? undefined : contractName(step.deploy));
      const target = { deploy: routine.name, ...(name !== undefined && { as: name }) };
      const [contract] = contractsCalled(routine.name, contracts);
      return { label: routine.name, routine: { ...routine, target }, contract };
    });
  }
  const known = new Set(addressBookAt(step, run).map(({ name }) => name));
  const callable = callableIn(run);
  return callable.deployments.flatMap((deployment) => {
    const artifact = known.has(deployment.name)
      ? artifactOf(deployment, callable.contracts)
      : undefined;
    const routines = artifact ? routinesOf(deployment.name, artifact) : [];
    return routines.map((routine) => ({
      label: `${deployment.name}.${routine.title}`,
      routine,
      deployment: deployment.name,
    }));
  });
}

/** The choice that the step makes now. There is none if what it names is gone. */
export function currentChoice(
  step: EditedTransaction,
  choices: readonly StepChoice[],
  run: Run,
): StepChoice | undefined {
  if ("send" in step) return choices[0];
  const called = calledBy(step, {
    steps: run.steps,
    ...callableIn(run),
    ...("deploy" in step && { contracts: run.contracts }),
  });
  if (!called) return undefined;
  return choices.find(({ contract, deployment, routine }) =>
    "deploy" in step
      ? contract === called.contract
      : deployment === called.deployment?.name && routine.entry === called.entry,
  );
}
