import type { Deployment, StepReport } from "../../../chain/index.ts";
import { isSolidity } from "../../../text/source-file.ts";

/**
 * The deployment whose forms are shown until the user chooses: the newest that a step has named, and
 * not a child, which would take the forms away from the one in use. Beside a program in Psamathe,
 * Solidity is a helper.
 */
export function defaultTarget(
  reports: readonly StepReport[],
  deployments: readonly Deployment[],
  firstFile: string,
): Deployment | undefined {
  const named = reports.flatMap(({ deployed, attached }) => deployed ?? attached ?? []);
  const own = isSolidity({ name: firstFile })
    ? []
    : named.filter(({ file }) => !isSolidity({ name: file }));
  const newest = own.at(-1) ?? named.at(-1);
  return deployments.find(({ name }) => name === newest?.name) ?? deployments.at(-1);
}
