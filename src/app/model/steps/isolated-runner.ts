import type {
  Build,
  CompiledWorkspace,
  RunReport,
  SourceFile,
  Step,
} from "../../../chain/index.ts";

/** Builds and runs on a fresh chain, and leaves the Run tab's as it is. */
export interface IsolatedRunner {
  build(files: readonly SourceFile[]): Promise<Build>;
  run(workspace: CompiledWorkspace, steps: readonly Step[]): Promise<RunReport>;
}
