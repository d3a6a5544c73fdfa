import type { Emission, SourceFile } from "../../../chain/index.ts";
import { hasErrors } from "../../../text/diagnostic.ts";
import { importableBy } from "../../../text/importable.ts";
import { isScilla, isSolidity } from "../../../text/source-file.ts";
import { Interruptible } from "../../../workers/interruptible.ts";
import { newestOnly } from "../../../workers/newest-only.ts";
import { quietly } from "../../../workers/quietly.ts";
import type { Toolchain } from "../../../workers/toolchain.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { diagnose, diagnoseAll, isDiagnosed } from "./diagnoses.ts";
import { showLongWork, usePipeline } from "./pipeline-store.ts";
import { Replayer, type Compiled } from "./replayer.ts";
import { RunPublisher } from "./run-publisher.ts";
import type { Edition } from "./shown-run.ts";
import type { SolcLoader } from "./solc-loader.ts";
import { LONG, stage } from "./stage.ts";

/** Checking starts at each keystroke; building waits for this many milliseconds of quiet. */
const PAUSE = { least: 150, most: 800, perCharacter: 0.03 };
/** How many milliseconds overtaken work may take before a new worker is the quicker way. */
const GRACE = { check: 5000, preview: 2000, emit: 2000, compile: 3000 };

/** In milliseconds. The other stages wait no longer than this for the first preview. */
const HEAD_START = 3000;

export interface PipelineTools extends Omit<Toolchain, "loadSolc"> {
  readonly solc: Pick<SolcLoader, "require">;
  /** Called after the first preview. All else waits until it settles. */
  readonly drawFirstResults: () => Promise<void>;
}

/**
 * Carries each edit through check and preview, and after a pause through emit, compile and replay.
 * The stages run independently, each on its newest input only, so a slow one never holds up those
 * before it. Returns a function that stops it.
 */
export function startPipeline(tools: PipelineTools): () => void {
  let edition: Edition = { files: useWorkspace.getState().files, number: 1 };
  /** The newest text that is worth a preview, and what the later stages last made. */
  let checked = edition;
  let emitted: { readonly edition: Edition; readonly emission: Emission } | undefined;
  let compiled: Compiled | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let hasStarted = false;

  const results = new RunPublisher();
  const checking = new Interruptible(GRACE.check);
  const previewing = new Interruptible(GRACE.preview);
  const emitting = new Interruptible(GRACE.emit);
  const compiling = new Interruptible(GRACE.compile);
  const replayer = new Replayer(tools, (run) => {
    results.publish("evm", run);
    // A preview that is slower than the EVM is of no use.
    if (run.edition === checked && !usePipeline.getState().run?.isWaiting) previewing.overtake();
  });

  const check = stage("check", async () => {
    const current = edition;
    for (const file of current.files) {
      const imports = importableBy(file, current.files);
      if (isDiagnosed(file, imports)) continue;
      const diagnostics = await checking.run((signal) => tools.check(file, imports, signal));
      if (!diagnostics) return;
      diagnose(file, imports, diagnostics);
    }
    if (current.number <= checked.number || hasPsamatheErrors(current.files)) return;
    checked = current;
    previewing.overtake();
    preview();
  });

  const preview = newestOnly(async () => {
    if (isStopped()) return;
    const [previewed, { steps }] = [checked, useWorkspace.getState()];
    // If the interpreter fails, the EVM's result is all that is shown.
    const run = await quietly(() =>
      previewing.run((signal) => tools.preview(previewed.files, steps, signal)),
    );
    if (run)
      results.publish("preview", {
        ...run,
        edition: previewed,
        steps: steps.slice(0, run.report.steps.length),
      });
    startOthers();
  });

  const startOthers = (): void => {
    if (hasStarted) return;
    hasStarted = true;
    void tools.drawFirstResults().then(startAll);
  };
  const headStart = setTimeout(startOthers, HEAD_START);

  const emit = stage("emit", async () => {
    const current = edition;
    const { files } = current;
    const emission = await emitting.run((signal) => tools.emit(files, signal));
    if (!emission || current !== edition) return;
    // An unchanged file keeps solc's diagnostics until solc next runs.
    diagnoseAll(files, emission.diagnostics, isDiagnosed);
    if (!hasErrors(emission.diagnostics)) {
      if (emitted?.edition !== current) compiling.overtake();
      emitted = { edition: current, emission };
      usePipeline.setState({ solidity: { files, programs: emission.programs } });
    }
    compile();
  });

  const compile = stage("compile", async () => {
    const input = emitted;
    if (isStopped() || !input || input.edition === compiled?.edition) return;
    const built = await compiling.run(async (signal) => {
      const build = await shownIfLong(tools.compile(input.emission, signal));
      // The stage does not wait, since the next text's result may have been kept.
      if (!build) void tools.solc.require().then((isLoaded) => isLoaded && compile());
      return build;
    });
    const { files } = input.edition;
    if (built && input.edition === edition) diagnoseAll(files, built.diagnostics);
    if (!built?.workspace || emitted?.edition !== input.edition) return;
    compiled = { edition: input.edition, workspace: built.workspace };
    usePipeline.setState({ build: { files, workspace: built.workspace } });
    replayer.work.overtake();
    replay();
  });

  const replay = stage("replay", async () => {
    if (!compiled || isStopped() || results.isOvertaken(compiled.edition)) return;
    await replayer.replay(compiled, useWorkspace.getState().steps);
  });

  const startAll = (): void => {
    for (const start of [check, emit, compile, replay]) start();
  };

  const startAfresh = (workspace: Workspace): void => {
    checked = edition;
    emitted = compiled = undefined;
    for (const work of [checking, previewing, emitting, compiling]) work.overtake();
    replayer.work.stop();
    results.restart(workspace, edition);
    const { longWork, solc, attempt } = usePipeline.getState();
    const kept = { longWork, attempt, ...(solc.kind !== "failed" && { solc }) };
    usePipeline.setState({ ...usePipeline.getInitialState(), ...kept }, true);
    preview();
    if (hasStarted) startAll();
  };

  const stopCommands = usePipeline.subscribe((now, before) => {
    if (now.attempt !== before.attempt) {
      preview();
      startAll();
    } else if (now.isStopped && !before.isStopped) {
      for (const work of [previewing, compiling, replayer.work]) work.stop();
    }
  });

  const stopEdits = useWorkspace.subscribe((now, before) => {
    const isOpening = now.opening !== before.opening;
    const isEdit = now.files !== before.files;
    if (isOpening || isEdit) edition = { files: now.files, number: edition.number + 1 };
    if (isOpening) return startAfresh(now);
    if (now.steps === before.steps && !isEdit) return;
    const wasStopped = isStopped();
    if (wasStopped) usePipeline.setState({ isStopped: false });
    replayer.noteSteps(now.steps);
    // Steps that change along with the text are not meant for the old text.
    if (!isEdit) {
      preview();
      if (wasStopped) compile();
      return replay();
    }
    check();
    // The first check may be slow only because its worker is still on the way.
    if (usePipeline.getState().diagnoses.size > 0) checking.overtake();
    emitting.overtake();
    clearTimeout(pause);
    pause = setTimeout(emit, pauseFor(now.files));
  });

  startAfresh(useWorkspace.getState());
  return () => {
    stopCommands();
    stopEdits();
    clearTimeout(pause);
    clearTimeout(headStart);
  };
}

function hasPsamatheErrors(files: readonly SourceFile[]): boolean {
  const { diagnoses } = usePipeline.getState();
  return files.some(
    (file) =>
      !isSolidity(file) &&
      !isScilla(file) &&
      hasErrors(diagnoses.get(file.name)?.diagnostics ?? []),
  );
}

/** A long program's build would take the processor from the checks of the next keystrokes. */
function pauseFor(files: readonly SourceFile[]): number {
  const length = files.reduce((sum, { text }) => sum + text.length, 0);
  return Math.min(PAUSE.most, Math.max(PAUSE.least, length * PAUSE.perCharacter));
}

async function shownIfLong<Result>(build: Promise<Result>): Promise<Result> {
  const timer = setTimeout(() => showLongWork({ compile: true }), LONG);
  try {
    return await build;
  } finally {
    clearTimeout(timer);
    if (usePipeline.getState().longWork.compile) showLongWork({ compile: undefined });
  }
}

function isStopped(): boolean {
  return usePipeline.getState().isStopped;
}
