// Which contract of another program stands for one of this.
import { functionsOf, type Abi } from "../values/abi.ts";
import { contractMeant, type NamedContract } from "./contract-names.ts";

interface Callable extends NamedContract {
  readonly abi: Abi;
}

/** The same contract, or else the one of its name, or else the most similar. */
export function counterpartOf<Contract extends Callable>(
  contract: Callable,
  others: readonly Contract[],
): Contract | undefined {
  return (
    others.find(({ name, file }) => name === contract.name && file === contract.file) ??
    contractMeant(contract.name, others) ??
    mostSimilar(contract, others)
  );
}

/** The one with the most functions in common, if any has one. */
export function mostSimilar<Contract extends Callable>(
  { abi }: Callable,
  others: readonly Contract[],
): Contract | undefined {
  const names = new Set(functionsOf(abi).map(({ name }) => name));
  // Of a base and a contract that inherits from it, the latter has at least as much of everything.
  const [closest] = others
    .map((contract) => ({
      contract,
      shared: functionsOf(contract.abi).filter(({ name }) => names.has(name)).length,
    }))
    .filter(({ shared }) => shared > 0)
    .toSorted((a, b) => b.shared - a.shared || b.contract.abi.length - a.contract.abi.length);
  return closest?.contract;
}
