// The tokens and callees of generated systems. They never change, so each is built once.
import { buildWorkspace } from "../../chain/build/build-workspace.ts";
import { checkFiles, type CheckedFile } from "../../chain/build/check-workspace.ts";
import type { CompiledWorkspace } from "../../chain/build/types.ts";
import { nodeSolc } from "../../api/load-solc.ts";
import type { SourceFile } from "../../text/source-file.ts";
import inPsamathe from "./partners.flow?raw";
import inSolidity from "./partners.sol?raw";

/** Those in Solidity are ill-behaved in more ways, and only the EVM can run them. */
export type PartnerLanguage = "psamathe" | "solidity";

const FILES: Record<PartnerLanguage, SourceFile> = {
  psamathe: { name: "partners.flow", text: inPsamathe },
  solidity: { name: "partners.sol", text: inSolidity },
};

export function isPartner({ file }: { readonly file: string }): boolean {
  return file === FILES.psamathe.name || file === FILES.solidity.name;
}

let checked: readonly CheckedFile[] | undefined;

export function checkedPartners(): readonly CheckedFile[] {
  checked ??= checkFiles([FILES.psamathe]).programs;
  if (!checked) throw new Error("The partners do not check.");
  return checked;
}

const built = new Map<PartnerLanguage, CompiledWorkspace>();

export function withPartners(
  workspace: CompiledWorkspace,
  language: PartnerLanguage,
): CompiledWorkspace {
  const partners = built.get(language) ?? buildWorkspace([FILES[language]], nodeSolc).workspace;
  if (!partners) throw new Error("The partners do not compile.");
  built.set(language, partners);
  return {
    ...workspace,
    contracts: [...workspace.contracts, ...partners.contracts],
    programs: [...workspace.programs, ...partners.programs],
    interfaces: [...workspace.interfaces, ...partners.interfaces],
    solidityFiles: partners.solidityFiles,
  };
}
