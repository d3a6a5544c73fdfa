import type { Machine } from "../../psamathe/interpret/machine.ts";
import type { Transaction, World } from "../session/engine.ts";
import { addressBook, numberedName } from "../session/names.ts";
import type { Deployment } from "../session/types.ts";

/** With those that a transaction has made. An undone deployment frees its address, so those that last are named first. */
export function nameDeployments(
  { history, code: lasting }: Machine,
  { deployments: before, attachments }: Pick<World<unknown>, "deployments" | "attachments">,
  transaction: Transaction,
): Deployment[] {
  const deployments = [...before];
  const made = history.filter((happening) => happening.kind === "deploy");
  const own = transaction.kind === "deploy" ? made.slice(0, 1) : [];
  for (const { address, code } of [
    ...own,
    ...made.filter((each) => lasting.get(each.address) === each.code),
    ...made,
  ]) {
    if (deployments.some((each) => each.address === address)) continue;
    const {
      name: contract,
      span: { file },
    } = code.contract;
    const name =
      transaction.kind === "deploy" && address === own[0]?.address
        ? transaction.name
        : numberedName(contract, addressBook({ deployments, attachments }));
    deployments.push({ name, address: `0x${address.slice(2)}`, contract, file });
  }
  return deployments;
}
