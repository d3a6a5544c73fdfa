import type { Outcome, Step, StepReport } from "../../../chain/index.ts";
import { isPackageFile } from "../../../chain/packages/package-paths.ts";
import type { ContractInterface } from "../../../chain/session/engine.ts";
import { isSolidity } from "../../../text/source-file.ts";
import type { Replay } from "../../../workers/replay-host.ts";
import type { AnyReport } from "../../model/steps/describe-change.ts";
import { isSameData } from "../../model/steps/same-data.ts";
import { identityOf, sharedLength } from "../../model/steps/step-identity.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { reportsOf, SCRIPT, type EngineName, type FromFiles, type Run } from "./pipeline-store.ts";

/** A text of the workspace. A later one has a higher number. */
export interface Edition extends FromFiles {
  readonly number: number;
}

/** What one engine made of one text. */
export interface EngineRun extends Replay {
  readonly edition: Edition;
  readonly contracts: readonly ContractInterface[];
  readonly interfaces: readonly ContractInterface[];
  /** Those that it ran, which may be only the first of the list. */
  readonly steps: readonly Step[];
}

export type EngineRuns = Partial<Record<EngineName, EngineRun>>;

/**
 * Joins the engines' last runs for the list `steps`. What equals a part of `last` stays the same
 * object, so that the EVM's result takes the preview's place without anything being drawn anew.
 */
export function shownRun(
  runs: EngineRuns,
  steps: readonly Step[],
  last: Run | undefined,
): Run | undefined {
  const newest = Math.max(...Object.values(runs).map(({ edition }) => edition.number));
  const [preview, evm] = [runs.preview, runs.evm].map((run) =>
    run?.edition.number === newest ? run : undefined,
  );
  const leading = evm ?? preview;
  if (!leading) return undefined;

  const [previewed, confirmed] = [reportsFor(steps, preview), reportsFor(steps, evm)];
  const identities = steps.map(identityOf);
  const corrected = new Map<number, Outcome>();
  const compare = (identity: number, told?: Outcome, real?: Outcome): void => {
    // Until the EVM has run a step again, the preview is taken to be as wrong as it was.
    const wrong = real ? told && !agree(told, real) && told : last?.corrected.get(identity);
    if (wrong) corrected.set(identity, wrong);
  };
  compare(SCRIPT, preview?.report.script, evm?.report.script);
  for (const [index, identity] of identities.entries())
    compare(identity, previewed[index], confirmed[index]);
  // From one wrong step on, the preview's chain is not the real one.
  const astray = identities.findIndex((identity) => corrected.has(identity));
  const fresh = [
    ...confirmed,
    ...previewed.slice(confirmed.length, astray < 0 ? undefined : astray),
  ];

  const earlier = last ? reportsOf(last) : new Map<number, StepReport>();
  const reports: StepReport[] = [];
  const earlierFiles = new Map<number, readonly WorkspaceFile[]>();
  for (const [index, identity] of identities.entries()) {
    const before = earlier.get(identity);
    const report = fresh[index] ?? before;
    if (!report) break;
    reports.push(reusing(before, report));
    if (last && !fresh[index])
      earlierFiles.set(identity, last.earlierFiles.get(identity) ?? last.files);
  }

  const { script } = last && !evm && corrected.has(SCRIPT) ? last.report : leading.report;
  const isEvmAhead = evm?.steps.length === fresh.length && confirmed.length === fresh.length;
  const { chain } =
    last && reports.length > fresh.length ? last : isEvmAhead ? evm : (preview ?? leading);
  return {
    files: leading.edition.files,
    contracts: declared("contracts", preview, runs.evm),
    interfaces: declared("interfaces", preview, runs.evm),
    steps: steps.slice(0, reports.length),
    report: { script: script && reusing(last?.report.script, script), steps: reports },
    chain,
    confirmed: confirmed.length,
    fresh: fresh.length,
    earlierFiles,
    isOnEvm: evm !== undefined,
    isWaiting: fresh.length < steps.length,
    corrected,
    replays: { preview: preview && { id: preview.id }, evm: replayOf(runs.evm, steps) },
  };
}

function reportsFor(steps: readonly Step[], run: EngineRun | undefined): readonly StepReport[] {
  return run ? run.report.steps.slice(0, sharedLength(run.steps, steps)) : [];
}

function replayOf(run: EngineRun | undefined, steps: readonly Step[]): Run["replays"]["evm"] {
  return run && { id: run.id, length: sharedLength(run.steps, steps) };
}

/** The preview's have the program's own order and type names. It knows none that are in Solidity. */
function declared(
  kind: "contracts" | "interfaces",
  preview?: EngineRun,
  evm?: EngineRun,
): readonly ContractInterface[] {
  const compiled = evm?.[kind] ?? [];
  if (!preview) return compiled;
  const solidity = new Set(preview.edition.files.filter(isSolidity).map(({ name }) => name));
  const isStillThere = (file: string): boolean =>
    solidity.has(file) || (solidity.size > 0 && isPackageFile(file));
  return [...preview[kind], ...compiled.filter(({ file }) => isStillThere(file))];
}

/**
 * Only the EVM gives a cause and the gas of calls, the two may mark more or less of a failed statement,
 * and a step that does not fit may be pointed to a name in Solidity.
 */
function agree(told: AnyReport, real: AnyReport): boolean {
  const essence = (report: AnyReport): object => ({
    ...report,
    gas: undefined,
    isGasPending: undefined,
    cause: undefined,
    failedAt: undefined,
    calls: undefined,
    caught: report.caught.map(({ message }) => message),
  });
  return (told.misfit && real.misfit) || isSameData(essence(told), essence(real));
}

/** What moved stays the same objects, so that it is not drawn anew. */
function reusing<Report extends Outcome>(before: Report | undefined, now: Report): Report {
  const { flows, transfers } = before ?? now;
  if (!before || !isSameData([flows, transfers], [now.flows, now.transfers])) return now;
  const next = { ...now, flows, transfers };
  return isSameData(before, next) ? before : next;
}
