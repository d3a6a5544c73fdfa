import type { Workspace } from "../../../workspace/workspace.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { extendBaseline, startBaseline } from "./baseline.ts";
import { usePipeline, type EngineName } from "./pipeline-store.ts";
import { shownRun, type Edition, type EngineRun, type EngineRuns } from "./shown-run.ts";

/** Keeps each engine's last run, and shows the two joined. */
export class RunPublisher {
  private runs: EngineRuns = {};
  /** A run of an earlier edition is of another workspace. */
  private firstNumber = 0;

  /** Another workspace's results must not be shown for this one. */
  restart(workspace: Workspace, edition: Edition): void {
    this.runs = {};
    this.firstNumber = edition.number;
    startBaseline(workspace);
  }

  /** Whether a later text has been previewed, so that no run of this one would be shown. */
  isOvertaken({ number }: Edition): boolean {
    return number < (this.runs.preview?.edition.number ?? 0);
  }

  publish(engine: EngineName, run: EngineRun): void {
    if (run.edition.number < this.firstNumber) return;
    this.runs = { ...this.runs, [engine]: run };
    const { steps } = useWorkspace.getState();
    const shown = shownRun(this.runs, steps, usePipeline.getState().run);
    if (shown) extendBaseline(shown, steps);
    usePipeline.setState({ run: shown });
  }
}
