import type { Artifact, EmittedProgram } from "../build/types.ts";
import type { World } from "../session/engine.ts";
import { addressBook, numberedName } from "../session/names.ts";
import type { Deployment } from "../session/types.ts";
import { allFrames, type Frame, lastingFrames } from "../trace/frame.ts";
import type { AbiEntry } from "../values/abi.ts";
import { type AddressBook, nameOf } from "../values/addresses.ts";
import type { Catalogue } from "./catalogue.ts";

export type BuildKind = keyof Artifact["bytecode"];

/** The file whose builds hold this code. */
export function buildOf({ file, builtWith = file }: Pick<Artifact, "file" | "builtWith">): string {
  return builtWith;
}

/** Knows the name and the contract at each address that one transaction can meet. */
export class Directory {
  book: AddressBook;
  private readonly deployments: Deployment[];
  private readonly artifacts = new Map<string, Artifact | undefined>();

  constructor(
    readonly catalogue: Catalogue,
    private readonly before: Pick<World<unknown>, "deployments" | "attachments">,
  ) {
    this.deployments = [...before.deployments];
    this.book = this.currentBook();
  }

  readonly nameOf = (address: string): string => nameOf(address, this.book);

  add(deployment: Deployment): void {
    this.deployments.push(deployment);
    this.artifacts.delete(deployment.address);
    this.book = this.currentBook();
  }

  /** Names the contracts that a transaction created, even those that it then undid. */
  recognise(root: Frame, build: BuildKind): void {
    // An undone creation frees its address, so those that last are named first.
    for (const { kind, address, caller, input } of [...lastingFrames(root), ...allFrames(root)]) {
      if (kind !== "create" || this.artifactAt(address)) continue;
      const creator = this.artifactAt(caller);
      const isCreators = (artifact: Artifact): number =>
        Number(creator !== undefined && buildOf(artifact) === buildOf(creator));
      const [artifact] = this.catalogue.artifacts
        .filter(({ bytecode }) => input.startsWith(bytecode[build]))
        .toSorted(
          (a, b) =>
            b.bytecode[build].length - a.bytecode[build].length || isCreators(b) - isCreators(a),
        );
      if (!artifact) continue;
      const { name: contract, file, builtWith } = artifact;
      const name = numberedName(contract, this.book);
      this.add({ name, address, contract, file, ...(builtWith !== undefined && { builtWith }) });
    }
  }

  /** The deployments that exist once the transaction is over. */
  deploymentsAfter(root: Frame): readonly Deployment[] {
    const { deployments: earlier } = this.before;
    const created = lastingFrames(root).filter(({ kind }) => kind === "create");
    const added = this.deployments
      .slice(earlier.length)
      .filter((deployment) => created.some(({ address }) => address === deployment.address));
    return added.length > 0 ? [...earlier, ...added] : earlier;
  }

  artifactAt(address: string): Artifact | undefined {
    const key = address.toLowerCase();
    if (!this.artifacts.has(key)) {
      const found = [...this.deployments, ...this.catalogue.libraries].find(
        (each) => each.address === key,
      );
      this.artifacts.set(key, found && this.catalogue.artifactOf(found));
    }
    return this.artifacts.get(key);
  }

  programAt(address: string): EmittedProgram | undefined {
    const artifact = this.artifactAt(address);
    const { programs } = this.catalogue.workspace;
    return artifact && programs.find(({ name }) => name === buildOf(artifact));
  }

  /** The contract's own entries, and those of all others, which it can use through `delegatecall`. */
  entriesFor(address: string, type: "event" | "error"): [own: AbiEntry[], others: AbiEntry[]] {
    const { contracts, interfaces } = this.catalogue.workspace;
    const isWanted = (entry: AbiEntry): boolean => entry.type === type;
    return [
      this.artifactAt(address)?.abi.filter(isWanted) ?? [],
      [...contracts, ...interfaces].flatMap(({ abi }) => abi.filter(isWanted)),
    ];
  }

  private currentBook(): AddressBook {
    const { attachments } = this.before;
    return [
      ...addressBook({ deployments: this.deployments, attachments }),
      ...this.catalogue.libraries,
    ];
  }
}
