import type { Hex } from "viem";
import { librariesIn, linked } from "../build/libraries.ts";
import { enumsIn } from "../build/solidity-enums.ts";
import type { Artifact, CompiledWorkspace } from "../build/types.ts";
import type { Deployment } from "../session/types.ts";
import { functionFinder } from "../trace/abi-coding.ts";
import type { AbiEntry, Enumeration } from "../values/abi.ts";
import { SoliditySites } from "./solidity-sites.ts";
import { spelledKeys } from "./spelled-keys.ts";

/** What does not change while a workspace runs: its code, linked, and what is known of it. */
export class Catalogue {
  /** Every artifact, with the addresses of its libraries filled in. */
  readonly artifacts: readonly Artifact[];
  /** The libraries that others are linked to. They are on the chain from the start. */
  readonly libraries: readonly (Deployment & { readonly code: Hex })[];
  readonly sites: SoliditySites;
  readonly enums: ReadonlyMap<string, Enumeration>;
  /** What the Solidity may use as a mapping's constant key. */
  readonly spelledKeys: readonly string[];
  readonly functionFor: (selector: string) => AbiEntry | undefined;

  constructor(readonly workspace: CompiledWorkspace) {
    const { contracts, scripts, imported, interfaces, solidityFiles } = workspace;
    const all = [...contracts, ...scripts, ...imported];
    this.artifacts = all.map((artifact) => {
      const code = artifact.solidity && linked(artifact.bytecode.plain);
      return code ? { ...artifact, bytecode: { plain: code, traced: code } } : artifact;
    });
    const wanted = new Set(all.flatMap(({ bytecode }) => librariesIn(bytecode.plain)));
    this.libraries = this.artifacts.flatMap(({ name, file, builtWith, solidity, bytecode }) => {
      const address = solidity?.library?.address;
      if (!address || !wanted.delete(address)) return [];
      return [{ name, address, contract: name, file, builtWith, code: bytecode.plain }];
    });
    this.sites = new SoliditySites(solidityFiles);
    this.enums = enumsIn(solidityFiles);
    this.spelledKeys = spelledKeys(solidityFiles);
    this.functionFor = functionFinder([...contracts, ...interfaces]);
  }

  artifactOf(wanted: Pick<Deployment, "contract" | "file" | "builtWith">): Artifact | undefined {
    return this.artifacts.find(
      ({ name, file, builtWith }) =>
        name === wanted.contract && file === wanted.file && builtWith === wanted.builtWith,
    );
  }
}
