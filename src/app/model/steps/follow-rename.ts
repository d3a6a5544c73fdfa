// How steps follow a name that the editor has renamed.
import type { AttachStep, DeployStep, SourceFile, Step } from "../../../chain/index.ts";
import {
  contractMeant,
  contractOf,
  declaredContracts,
  deploymentName,
  givesName,
  partsOfCall,
  type NamedContract,
} from "../../../chain/scenario/index.ts";
import {
  isList,
  respellCases,
  type AbiParameter,
  type Input,
  type Respelling,
} from "../../../chain/values/index.ts";
import type { Rename } from "../../../text/language-service.ts";
import { calledBy, type StepContext } from "./called-by.ts";
import { naming, spelledInFull, type Follower } from "./follow-program.ts";
import { isSameData } from "./same-data.ts";
import { reworded } from "./step-identity.ts";

/** The workspace and its last run, as they were before the rename. */
export interface BeforeRename extends StepContext {
  readonly files: readonly SourceFile[];
}

type RenameOf<Kind> = Extract<Rename, { kind: Kind }>;
type Change = (step: Step) => Partial<Step>;

/** `file` declares what was renamed. */
export function followingRename(before: BeforeRename, file: string, rename: Rename): Follower {
  const change =
    rename.kind === "contract"
      ? followingContract(before, file, rename)
      : rename.kind === "routine"
        ? followingRoutine(before, file, rename)
        : followingEnum(before, file, rename);
  return (step) => {
    const changed = reworded(step, change(step));
    return isSameData(changed, step) ? step : changed;
  };
}

type Naming = DeployStep | AttachStep;

function deploymentsIn(steps: readonly Step[]): Naming[] {
  return steps.filter(givesName);
}

function deploys(step: Naming, contract: NamedContract, all: readonly NamedContract[]): boolean {
  return isSameData(contractMeant(contractOf(step), all), contract);
}

/** A contract that another has deployed is called `Child#1`. */
function isChild(deployment: string, contract: string): boolean {
  return deployment.startsWith(`${contract}#`);
}

function followingRoutine(
  { steps, files }: BeforeRename,
  file: string,
  { from, to, contract, parameterCount }: RenameOf<"routine">,
): Change {
  const contracts = declaredContracts(files);
  const names = new Set(
    deploymentsIn(steps)
      .filter((step) => deploys(step, { name: contract, file }, contracts))
      .map(deploymentName),
  );
  return (step) => {
    if (!("call" in step)) return {};
    const { target, routine, signature } = partsOfCall(step);
    const isOverload = parameterCount !== undefined && (step.args ?? []).length !== parameterCount;
    const isCalled = routine === from && (names.has(target) || isChild(target, contract));
    return isCalled && !isOverload ? { call: `${target}.${to}${signature}` } : {};
  };
}

function followingContract(
  { steps, files }: BeforeRename,
  file: string,
  { from, to }: RenameOf<"contract">,
): Change {
  const contracts = declaredContracts(files);
  const deployments = deploymentsIn(steps);
  const deploysIt = (step: Naming): boolean => deploys(step, { name: from, file }, contracts);
  // A deployment without a name of its own is called after its contract.
  const isUnnamed = deployments.some((step) => deploysIt(step) && step.as === undefined);
  const followName = (name: string): string =>
    isChild(name, from) && !isUnnamed ? to + name.slice(from.length) : name;
  const followValue = (value: Input): Input =>
    typeof value === "string" && /^\w+#\d+$/.test(value)
      ? followName(value)
      : isList(value)
        ? value.map(followValue)
        : value;
  const after = contracts.map((each) =>
    each.file === file && each.name === from ? { file, name: to } : each,
  );
  const isFirst = (step: Naming): boolean =>
    deployments.find((each) => deploymentName(each) === deploymentName(step)) === step;

  return (step) => {
    if ("wait" in step) return {};
    if ("balance" in step) return { balance: followName(step.balance) };
    if ("send" in step) return { send: followName(step.send) };
    const rest =
      "attach" in step ? { at: followName(step.at) } : { args: step.args?.map(followValue) };
    if ("call" in step) return { call: followName(step.call), ...rest };
    if (!deploysIt(step)) return rest;
    const isPlain = contractOf(step) === from && contractMeant(to, after)?.file === file;
    const contract = isPlain ? to : spelledInFull({ file, name: to }, after);
    return {
      ...naming(step, contract),
      ...rest,
      as: step.as ?? (isFirst(step) ? from : undefined),
    };
  };
}

/** Only the types can tell a case from a string or an address with the same text. */
function followingEnum(
  before: BeforeRename,
  file: string,
  rename: RenameOf<"enum" | "case">,
): Change {
  const { from, to, contract } = rename;
  const respell: Respelling = (written, { name, declaredIn }) => {
    if (!isSameData(declaredIn, { file, contract })) return written;
    if (rename.kind === "enum")
      return written.startsWith(`${from}.`) ? to + written.slice(from.length) : written;
    const isRenamed = name === rename.enumeration && [from, `${name}.${from}`].includes(written);
    return isRenamed ? written.slice(0, -from.length) + to : written;
  };
  const follow = (input: Input, type: AbiParameter | undefined): Input =>
    type ? respellCases(input, type, respell) : input;

  return (step) => {
    if (!("deploy" in step || "call" in step)) return {};
    const { inputs = [], outputs = [] } = calledBy(step, before)?.entry ?? {};
    const { args, expect } = step;
    return {
      ...(args && { args: args.map((arg, index) => follow(arg, inputs[index])) }),
      ...(expect?.returns !== undefined && {
        expect: { ...expect, returns: follow(expect.returns, outputs[0]) },
      }),
    };
  };
}
