import type { Build, Emission, SourceFile } from "../../../chain/index.ts";
import { hasErrors } from "../../../text/diagnostic.ts";
import { errorMessage } from "../../../text/error-message.ts";
import { importableBy } from "../../../text/source-file.ts";
import { Interruptible } from "../../../workers/interruptible.ts";
import type { Toolchain } from "../../../workers/toolchain.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { diagnose, diagnoseAll, isDiagnosed } from "./diagnoses.ts";
import { showLongWork, usePipeline, type FromFiles } from "./pipeline-store.ts";
import { Replayer, type Compiled } from "./replayer.ts";
import { LONG, stage } from "./stage.ts";

/** Checking starts at each keystroke; building waits for this many milliseconds of quiet. */
const PAUSE = { least: 150, most: 800, perCharacter: 0.03 };
/** How many milliseconds overtaken work may take before a new worker is the quicker way. */
const GRACE = { check: 5000, emit: 2000, compile: 3000 };

/**
 * Carries each edit through check, emit, compile and replay. The stages run independently, each
 * on its newest input only, so a slow one never holds up those before it. Returns a function that
 * stops it.
 */
export function startPipeline(tools: Toolchain): () => void {
  let emitted: (FromFiles & { readonly emission: Emission }) | undefined;
  let compiled: Compiled | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let buildCount = 0;
  let hasStartedBuilding = false;
  const checking = new Interruptible(GRACE.check);
  const emitting = new Interruptible(GRACE.emit);
  const compiling = new Interruptible(GRACE.compile);
  const replayer = new Replayer(tools);

  const check = stage("check", async () => {
    try {
      const { files } = useWorkspace.getState();
      for (const file of files) {
        const imports = importableBy(file, files);
        if (isDiagnosed(file, imports)) continue;
        const diagnostics = await checking.run((signal) => tools.check(file, imports, signal));
        if (!diagnostics) return;
        diagnose(file, imports, diagnostics);
      }
    } finally {
      // Only now, so that the editor and the checker get the network and the processor first.
      if (!hasStartedBuilding) build();
    }
  });

  const emit = stage("emit", async () => {
    const { files } = useWorkspace.getState();
    const emission = await emitting.run((signal) => tools.emit(files, signal));
    if (!emission || !isCurrent(files)) return;
    // An unchanged file keeps solc's diagnostics until solc next runs.
    diagnoseAll(files, emission.diagnostics, isDiagnosed);
    if (!hasErrors(emission.diagnostics)) {
      if (emitted?.files !== files) compiling.overtake();
      emitted = { files, emission };
      usePipeline.setState({ solidity: { files, programs: emission.programs } });
    }
    compile();
  });

  const compile = stage("compile", async () => {
    if (isStopped() || !(await loadSolc(tools))) return;
    if (!emitted || emitted.files === compiled?.files) return;
    const { files, emission } = emitted;
    const built = await compiling.run((signal) => shownIfLong(tools.compile(emission, signal)));
    if (built && isCurrent(files)) diagnoseAll(files, built.diagnostics);
    if (!built?.workspace || emitted?.files !== files) return;
    compiled = { files, workspace: built.workspace, number: ++buildCount };
    replayer.work.overtake();
    replay();
  });

  const replay = stage("replay", async () => {
    if (compiled && !isStopped()) await replayer.replay(compiled, useWorkspace.getState().steps);
  });

  const build = (): void => {
    hasStartedBuilding = true;
    emit();
    compile();
    replay();
  };
  // Another workspace's results must not be shown for this one.
  const startAfresh = (): void => {
    emitted = compiled = undefined;
    for (const work of [checking, emitting, compiling]) work.overtake();
    replayer.work.stop();
    const { longWork, solc, attempt } = usePipeline.getState();
    usePipeline.setState({ ...usePipeline.getInitialState(), longWork, solc, attempt }, true);
    check();
    build();
  };
  const stopCommands = usePipeline.subscribe((now, before) => {
    if (now.attempt !== before.attempt) {
      check();
      build();
    } else if (now.isStopped && !before.isStopped) {
      compiling.stop();
      replayer.work.stop();
    }
  });
  const stopEdits = useWorkspace.subscribe((now, before) => {
    if (now.opening !== before.opening) return startAfresh();
    if (now.steps === before.steps && now.files === before.files) return;
    const wasStopped = isStopped();
    if (wasStopped) usePipeline.setState({ isStopped: false });
    if (now.steps !== before.steps) {
      replayer.noteSteps(now.steps);
      if (wasStopped) compile();
      replay();
    }
    if (now.files === before.files) return;
    check();
    // The first check may be slow only because its worker is still on the way.
    if (hasStartedBuilding) checking.overtake();
    emitting.overtake();
    clearTimeout(pause);
    pause = setTimeout(emit, pauseFor(now.files));
  });
  check();
  return () => {
    stopCommands();
    stopEdits();
    clearTimeout(pause);
  };
}

/** A long program's build would take the processor from the checks of the next keystrokes. */
function pauseFor(files: readonly SourceFile[]): number {
  const length = files.reduce((sum, { text }) => sum + text.length, 0);
  return Math.min(PAUSE.most, Math.max(PAUSE.least, length * PAUSE.perCharacter));
}

async function shownIfLong(build: Promise<Build>): Promise<Build> {
  const timer = setTimeout(() => showLongWork({ compile: true }), LONG);
  try {
    return await build;
  } finally {
    clearTimeout(timer);
    if (usePipeline.getState().longWork.compile) showLongWork({ compile: undefined });
  }
}

async function loadSolc(tools: Toolchain): Promise<boolean> {
  if (usePipeline.getState().solc.kind === "failed") return false;
  let isLoading = true;
  try {
    // Progress travels on a channel of its own, so it can arrive after the answer.
    await tools.loadSolc((percent) => {
      if (isLoading) usePipeline.setState({ solc: { kind: "loading", percent } });
    });
    usePipeline.setState((now) => (now.solc.kind === "ready" ? now : { solc: { kind: "ready" } }));
    return true;
  } catch (error) {
    usePipeline.setState({ solc: { kind: "failed", reason: errorMessage(error) } });
    return false;
  } finally {
    isLoading = false;
  }
}

function isCurrent(files: readonly SourceFile[]): boolean {
  return useWorkspace.getState().files === files;
}

function isStopped(): boolean {
  return usePipeline.getState().isStopped;
}
