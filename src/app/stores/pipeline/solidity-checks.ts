import { create } from "zustand";
import type { SourceFile } from "../../../chain/index.ts";
import { MAX_FILE_BYTES } from "../../../text/decode.ts";
import { isSolidity } from "../../../text/source-file.ts";
import { newestOnly } from "../../../workers/newest-only.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { usePipeline, type Diagnosis } from "./pipeline-store.ts";
import type { SolcLoader } from "./solc-loader.ts";

/** Milliseconds of quiet before solc is asked. */
const PAUSE = 200;

/**
 * solc's latest diagnostics for each Solidity file. They stay until the next check, even after
 * edits.
 */
export const useSolidityChecks = create<{ readonly diagnoses: readonly Diagnosis[] }>(() => ({
  diagnoses: [],
}));

/**
 * Checks the Solidity files even while errors in other files hold the build up. The worker
 * remembers its outputs, so a build of the same texts does not compile them again.
 */
export function startSolidityChecks(solc: Pick<SolcLoader, "compile">): void {
  let pause: ReturnType<typeof setTimeout> | undefined;

  const diagnose = async (solidityFiles: readonly SourceFile[]): Promise<Diagnosis[]> => {
    if (solidityFiles.length === 0) return [];
    const { diagnostics } = await solc.compile({ diagnostics: [], programs: [], solidityFiles });
    return solidityFiles.map((file) => ({
      ...file,
      diagnostics: diagnostics.filter((each) => each.file === file.name),
    }));
  };
  const check = newestOnly(async () => {
    const files = useWorkspace.getState().files.filter(isForSolc);
    // The build meets the same crash, and reports it.
    useSolidityChecks.setState({ diagnoses: await diagnose(files).catch(() => []) });
  });

  usePipeline.subscribe((now, before) => {
    if (now.solc.kind === "ready" && before.solc.kind !== "ready") check();
  });
  useWorkspace.subscribe((now, before) => {
    if (now.opening !== before.opening) useSolidityChecks.setState({ diagnoses: [] });
    if (now.files === before.files) return;
    clearTimeout(pause);
    pause = setTimeout(check, PAUSE);
  });
  check();
}

export function isForSolc({ name, text }: SourceFile): boolean {
  return isSolidity({ name }) && text.length <= MAX_FILE_BYTES;
}
