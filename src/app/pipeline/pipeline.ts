import type { Emission, FileDiagnostic, SourceFile } from "../../chain/index.ts";
import { hasErrors, type Diagnostic } from "../../text/diagnostic.ts";
import { newestOnly } from "../../workers/newest-only.ts";
import type { NumberedWorkspace, Toolchain } from "../../workers/toolchain.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { usePipeline, type FromFiles, type Stage } from "./pipeline-store.ts";

/** Checking starts at each keystroke; building waits for this many milliseconds of quiet. */
const PAUSE = 150;

/**
 * Carries each edit through check, emit, compile and replay. The stages run independently, each
 * on its newest input only, so a slow one never holds up those before it. Returns the way to stop.
 */
export function startPipeline(tools: Toolchain): () => void {
  let emitted: (FromFiles & { readonly emission: Emission }) | undefined;
  let compiled: (FromFiles & NumberedWorkspace) | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  const check = stage("check", async () => {
    for (const file of useWorkspace.getState().files) {
      if (usePipeline.getState().diagnoses.get(file.name)?.text === file.text) continue;
      diagnose(file, await tools.check(file));
    }
  });

  const emit = stage("emit", async () => {
    const { files } = useWorkspace.getState();
    const emission = await tools.emit(files);
    if (!isCurrent(files)) return;
    diagnoseAll(files, emission.diagnostics);
    if (!hasErrors(emission.diagnostics)) {
      emitted = { files, emission };
      usePipeline.setState({ solidity: { files, programs: emission.programs } });
    }
    compile();
  });

  const compile = stage("compile", async () => {
    if (!(await loadSolc(tools)) || !emitted || emitted.files === compiled?.files) return;
    const { files, emission } = emitted;
    const { diagnostics, workspace } = await tools.compile(emission);
    if (isCurrent(files)) diagnoseAll(files, diagnostics);
    if (!workspace || emitted.files !== files) return;
    compiled = { files, workspace, number: (compiled?.number ?? 0) + 1 };
    replay();
  });

  const replay = stage("replay", async () => {
    if (!compiled) return;
    const { files, workspace, number } = compiled;
    const { steps } = useWorkspace.getState();
    const replayed = await tools.replay({ number, workspace }, steps);
    usePipeline.setState({ run: { ...replayed, files, workspace, steps } });
  });

  const runAll = (): void => {
    check();
    emit();
    compile();
    replay();
  };
  const stopRetries = usePipeline.subscribe((now, before) => {
    if (now.attempt !== before.attempt) runAll();
  });
  const stopEdits = useWorkspace.subscribe((now, before) => {
    if (now.steps !== before.steps) replay();
    if (now.files === before.files) return;
    check();
    clearTimeout(pause);
    pause = setTimeout(emit, PAUSE);
  });
  runAll();
  return () => {
    stopRetries();
    stopEdits();
    clearTimeout(pause);
  };
}

function stage(name: Stage, job: () => Promise<void>): () => void {
  return newestOnly(async () => {
    try {
      await job();
      if (usePipeline.getState().fault?.stage === name) usePipeline.setState({ fault: undefined });
    } catch (error) {
      usePipeline.setState({ fault: { stage: name, message: messageOf(error) } });
    }
  });
}

async function loadSolc(tools: Toolchain): Promise<boolean> {
  if (usePipeline.getState().solc.kind === "failed") return false;
  let isLoading = true;
  try {
    // Progress travels on a channel of its own, so it can arrive after the answer.
    await tools.loadSolc((percent) => {
      if (isLoading) usePipeline.setState({ solc: { kind: "loading", percent } });
    });
    usePipeline.setState({ solc: { kind: "ready" } });
    return true;
  } catch (error) {
    usePipeline.setState({ solc: { kind: "failed", reason: messageOf(error) } });
    return false;
  } finally {
    isLoading = false;
  }
}

function isCurrent(files: readonly SourceFile[]): boolean {
  return useWorkspace.getState().files === files;
}

function diagnose(file: SourceFile, diagnostics: readonly Diagnostic[]): void {
  usePipeline.setState(({ diagnoses }) => ({
    diagnoses: new Map(diagnoses).set(file.name, { ...file, diagnostics }),
  }));
}

function diagnoseAll(files: readonly SourceFile[], diagnostics: readonly FileDiagnostic[]): void {
  const diagnoses = new Map(
    files.map((file) => [
      file.name,
      { ...file, diagnostics: diagnostics.filter((each) => each.file === file.name) },
    ]),
  );
  usePipeline.setState({ diagnoses });
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
