import type { CallStep, DeployStep, Step } from "../../../chain/index.ts";
import {
  contractMeant,
  contractName,
  contractsCalled,
  partsOfCall,
} from "../../../chain/scenario/index.ts";
import type { ContractInterface } from "../../../chain/session/engine.ts";
import { parseValue, signatureOf, type AddressBook } from "../../../chain/values/index.ts";
import {
  artifactOf,
  constructorsOf,
  routinesOf,
  type Routine,
} from "../../model/steps/routines.ts";
import { indexOfStep } from "../../model/steps/step-identity.ts";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";

export interface StepChoice {
  /** Such as `token.transfer`. No two are the same. */
  readonly label: string;
  readonly routine: Routine;
  /** What it deploys. */
  readonly contract?: ContractInterface;
}

/** The names that are known when `step` runs. */
export function addressBookAt(step: Step, { steps, report, chain }: Run): AddressBook {
  const index = indexOfStep(steps, step);
  const later = index < 0 ? [] : report.steps.slice(index).map(({ deployed }) => deployed?.name);
  return [...chain.accounts, ...chain.deployments.filter(({ name }) => !later.includes(name))];
}

/** All that a step could be changed to deploy, or to call. */
export function choicesFor(step: CallStep | DeployStep, run: Run): StepChoice[] {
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
  return run.chain.deployments.flatMap((deployment) => {
    const artifact = known.has(deployment.name) ? artifactOf(deployment, contracts) : undefined;
    const routines = artifact ? routinesOf(deployment.name, artifact) : [];
    return routines.map((routine) => ({ label: `${deployment.name}.${routine.title}`, routine }));
  });
}

/** The choice that the step makes now. There is none if what it names is gone. */
export function currentChoice(
  step: CallStep | DeployStep,
  choices: readonly StepChoice[],
  book: AddressBook,
  kept: readonly string[],
): StepChoice | undefined {
  if ("deploy" in step) {
    const contracts = choices.flatMap(({ contract }) => contract ?? []);
    const meant = contractMeant(step.deploy, contracts);
    return meant && choices.find(({ contract }) => contract === meant);
  }
  const { target, routine, signature } = partsOfCall(step);
  const called = (routine + signature).replace(/\s/g, "");
  const addressOf = (name: string): unknown => {
    const parsed = parseValue(name, { type: "address" }, book);
    return parsed.ok && parsed.value;
  };
  const named = choices.filter(
    ({ label, routine: { name, entry } }) =>
      (called === name || called === signatureOf(entry)) &&
      addressOf(label.slice(0, label.indexOf("."))) === addressOf(target),
  );
  const { args = [] } = step;
  const sameCount = named.filter(({ routine }) => routine.entry.inputs?.length === args.length);
  const fitting = sameCount.find(({ routine }) =>
    routine.entry.inputs?.every(
      (type, index) => parseValue(args[index] ?? "", type, book, kept).ok,
    ),
  );
  return fitting ?? sameCount[0] ?? named[0];
}
