import { strToU8, zipSync } from "fflate";
import { success, type Result } from "../text/result.ts";
import { foundryProject } from "./foundry-project.ts";
import { remarkInWords } from "./readme.ts";

export interface FoundryZip {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly remarks: readonly string[];
}

export async function foundryZip(
  ...request: Parameters<typeof foundryProject>
): Promise<Result<FoundryZip>> {
  const project = await foundryProject(...request);
  if (!project.ok) return project;
  const { files, remarks } = project.value;
  const entries = [...files].map(([path, text]) => [path, strToU8(text)] as const);
  return success({
    bytes: zipSync(Object.fromEntries(entries)),
    remarks: remarks.map(remarkInWords),
  });
}
