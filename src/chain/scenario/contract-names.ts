import { isSolidity } from "../../text/source-file.ts";
import { isPackageFile } from "../packages/package-paths.ts";
import type { AttachStep, DeployStep, Step } from "./scenario.ts";

export interface NamedContract {
  readonly name: string;
  readonly file: string;
}

/** Of contracts with one name, those that it can mean. Psamathe keeps it beside its twin, and the user's beside a package's. */
function meantByName<Contract extends NamedContract>(
  namesakes: readonly Contract[],
): readonly Contract[] {
  const own = namesakes.filter(({ file }) => !isPackageFile(file));
  const inPsamathe = own.filter(({ file }) => !isSolidity({ name: file }));
  if (inPsamathe.length === 1) return inPsamathe;
  return own.length > 0 ? own : namesakes;
}

export function qualifiedName({ file, name }: NamedContract): string {
  return `${file}:${name}`;
}

/** The contracts that a `deploy` step can mean. It fits the program if there is exactly one. */
export function contractsCalled<Contract extends NamedContract>(
  written: string,
  contracts: readonly Contract[],
): readonly Contract[] {
  const pathOf = (contract: Contract): string => qualifiedName(contract).replaceAll("\\", "/");
  const exact = contracts.filter((each) => [pathOf(each), `./${pathOf(each)}`].includes(written));
  if (exact.length > 0) return exact;
  return meantByName(
    contracts.filter((each) => each.name === written || `/${pathOf(each)}`.endsWith(`/${written}`)),
  );
}

/** The one contract that a `deploy` step means. Nothing if it could mean several, or none. */
export function contractMeant<Contract extends NamedContract>(
  written: string,
  contracts: readonly Contract[],
): Contract | undefined {
  const [meant, rival] = contractsCalled(written, contracts);
  return rival ? undefined : meant;
}

/** `Token`, for `token.flow:Token`. */
export function contractName(written: string): string {
  return written.slice(written.lastIndexOf(":") + 1);
}

/** What `as` may be. */
export const DEPLOYMENT_NAME = /^(?!0x)[\p{L}\p{N}_$-]+$/u;

export function givesName(step: Step): step is DeployStep | AttachStep {
  return "deploy" in step || "attach" in step;
}

/** The contract that a step deploys or attaches, as written. */
export function contractOf(step: DeployStep | AttachStep): string {
  return "deploy" in step ? step.deploy : step.attach;
}

/** What later steps call the deployment. */
export function deploymentName(step: DeployStep | AttachStep): string {
  return step.as ?? contractName(contractOf(step));
}
