import type { Artifact, CompiledWorkspace, EmittedProgram } from "../build/types.ts";
import { addressBook, numberedName } from "../session/names.ts";
import type { Deployment } from "../session/types.ts";
import type { AbiEntry } from "../values/abi.ts";
import { type AddressBook, nameOf } from "../values/addresses.ts";
import { allFrames, type Frame, lastingFrames } from "./frame.ts";

export type BuildKind = keyof Artifact["bytecode"];

/** The file whose builds hold this code. */
export function buildOf({ file, builtWith = file }: Pick<Artifact, "file" | "builtWith">): string {
  return builtWith;
}

/** Knows the name and the contract at each address that one transaction can meet. */
export class Directory {
  private readonly deployments: Deployment[];

  constructor(
    private readonly workspace: CompiledWorkspace,
    private readonly before: readonly Deployment[],
  ) {
    this.deployments = [...before];
  }

  get book(): AddressBook {
    return addressBook(this.deployments);
  }

  readonly nameOf = (address: string): string => nameOf(address, this.book);

  add(deployment: Deployment): void {
    this.deployments.push(deployment);
  }

  /** Names the contracts that a transaction created, even those that it then undid. */
  recognise(root: Frame, build: BuildKind): void {
    // An undone creation frees its address, so those that last are named first.
    for (const { kind, address, caller, input } of [...lastingFrames(root), ...allFrames(root)]) {
      if (kind !== "create" || this.artifactAt(address)) continue;
      const creator = this.artifactAt(caller);
      const isCreators = (artifact: Artifact): number =>
        Number(creator !== undefined && buildOf(artifact) === buildOf(creator));
      const [artifact] = [...this.workspace.contracts, ...this.workspace.imported]
        .filter(({ bytecode }) => input.startsWith(bytecode[build]))
        .toSorted((a, b) => isCreators(b) - isCreators(a));
      if (!artifact) continue;
      const { name: contract, file, builtWith } = artifact;
      const name = numberedName(contract, this.book);
      this.add({ name, address, contract, file, ...(builtWith !== undefined && { builtWith }) });
    }
  }

  /** The deployments that exist once the transaction is over. */
  deploymentsAfter(root: Frame): readonly Deployment[] {
    const created = lastingFrames(root).filter(({ kind }) => kind === "create");
    const added = this.deployments
      .slice(this.before.length)
      .filter((deployment) => created.some(({ address }) => address === deployment.address));
    return added.length > 0 ? [...this.before, ...added] : this.before;
  }

  artifactAt(address: string): Artifact | undefined {
    const found = this.deployments.find((each) => each.address === address.toLowerCase());
    const isIt = ({ name, file, builtWith }: Artifact): boolean =>
      name === found?.contract && file === found.file && builtWith === found.builtWith;
    const { contracts, scripts, imported } = this.workspace;
    return contracts.find(isIt) ?? scripts.find(isIt) ?? imported.find(isIt);
  }

  programAt(address: string): EmittedProgram | undefined {
    const artifact = this.artifactAt(address);
    return artifact && this.workspace.programs.find(({ name }) => name === buildOf(artifact));
  }

  /** The contract's own entries first; through `delegatecall` it can use anyone's. */
  entriesFor(address: string, type: "event" | "error"): AbiEntry[] {
    return [this.artifactAt(address) ?? [], this.workspace.contracts]
      .flat()
      .flatMap(({ abi }) => abi.filter((entry) => entry.type === type));
  }
}
