import type { DeployStep, Step, StepReport } from "../../../chain/index.ts";
import {
  DEPLOYMENT_NAME,
  deploymentName,
  givesName,
  keptName,
  partsOfCall,
} from "../../../chain/scenario/index.ts";
import { ACCOUNTS, referredName, type Input } from "../../../chain/values/index.ts";
import { RECEIVE } from "./routines.ts";

export interface Placed {
  readonly step: DeployStep;
  readonly index: number;
}

/**
 * A new deployment goes last, unless there are calls of its routines that lack a deployment. It
 * then takes the name that those use, and goes before the first step that mentions it.
 */
export function placeDeployment(
  step: DeployStep,
  routines: readonly string[],
  steps: readonly Step[],
  reportOf: (step: Step) => Pick<StepReport, "ok" | "misfit"> | undefined,
): Placed {
  const deployed = new Set(
    steps.flatMap((each) =>
      givesName(each) && reportOf(each)?.ok !== false ? [deploymentName(each)] : [],
    ),
  );
  const stranded = steps
    .flatMap((each) => (reportOf(each)?.misfit ? callsIn(each) : []))
    .filter(({ target }) => !deployed.has(target) && DEPLOYMENT_NAME.test(target))
    .filter(({ target }) => !ACCOUNTS.some(({ name }) => name === target));
  const name =
    stranded.find(({ target }) => target === step.as)?.target ??
    stranded.find(({ routine }) => routines.includes(routine))?.target;
  if (name === undefined) return { step, index: steps.length };

  // It stays behind the deployments and the kept results that it names itself.
  const words = namesIn([step.args ?? [], step.value ?? 0]).flatMap((each) =>
    String(each).split(" "),
  );
  const earliest = steps.findLastIndex((each) => {
    const kept = keptName(each);
    return givesName(each)
      ? words.includes(deploymentName(each))
      : kept && words.includes(`$${kept}`);
  });
  const first = steps.findIndex((each) => mentions(each, name));
  return { step: { ...step, as: name }, index: Math.max(earliest + 1, first) };
}

function callsIn(step: Step): Record<"target" | "routine", string>[] {
  if ("send" in step)
    return referredName(step.send) ? [] : [{ target: step.send, routine: RECEIVE }];
  return "call" in step ? [partsOfCall(step)] : [];
}

function mentions(step: Step, name: string): boolean {
  if ("wait" in step) return false;
  if ("balance" in step) return step.balance === name;
  if ("send" in step) return step.send === name;
  if ("attach" in step) return step.at === name;
  return (
    ("call" in step && partsOfCall(step).target === name) || namesIn(step.args ?? []).includes(name)
  );
}

function namesIn(input: Input): unknown[] {
  return typeof input === "object" ? Object.values(input).flatMap(namesIn) : [input];
}
