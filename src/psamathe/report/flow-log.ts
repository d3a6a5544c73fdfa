import type { SourceFile } from "../../text/source-file.ts";
import { grouped } from "../../text/words.ts";
import { elementOf, isAsset } from "../core/type-facts.ts";
import { typeName } from "../core/type-name.ts";
import { spellPlaceWithKeys } from "./failure.ts";
import type { CaughtFailure, FlowEnd, FlowReport } from "./flow-report.ts";
import { MOST_FLOWS_SHOWN } from "./outline.ts";
import type { Probe } from "./probe.ts";
import { siteIn } from "./site.ts";
import type { Site } from "./site.ts";
import { UnmetConditions } from "./unmet-conditions.ts";
import { spellContents, spellElement, spellValue } from "./value.ts";
import type { NameOf, Typed } from "./value.ts";

/** The deployed program that a probe comes from. */
export interface Origin {
  readonly files: readonly SourceFile[];
  readonly address: string;
}

/** Why a call or a `try` block failed. */
export interface Explanation {
  readonly message: string;
  readonly cause?: string;
  readonly failedAt?: Site;
}

/** One run of one flow statement. */
interface Run {
  readonly begin: Probe<Typed> & { readonly kind: "begin" };
  readonly origin: Origin;
  readonly ends: Record<"source" | "destination", { before?: string; after?: string }>;
  taken?: readonly Typed[];
  undone?: boolean;
  failure?: string;
  caughtBy?: Site;
}

/** A call or `try` block: what can be undone as one. */
interface Frame {
  readonly firstRun: number;
  /** The flows that have begun and not ended. A stage can run flows inside a flow. */
  readonly open: Run[];
  /** Set only while it is the latest probe. */
  mark?: Site;
  /** Where the last call from this frame failed, if no probe has come since. */
  innerFailure?: Site;
  /** The last call from this frame to fail. */
  lastFailed?: { readonly firstRun: number; readonly explain: () => Explanation };
}

/** Turns the probes of one transaction into reports. */
export class FlowLog {
  failedAt?: Site;
  /** Set if there were more flows than are reported. */
  note?: string;
  readonly caught: CaughtFailure[] = [];
  readonly conditions: UnmetConditions;
  private readonly runs: Run[] = [];
  private readonly frames: Frame[] = [];

  constructor(private readonly nameOf: NameOf) {
    this.conditions = new UnmetConditions(nameOf);
  }

  enter(): void {
    this.frames.push({ firstRun: this.runs.length, open: [] });
  }

  /** `explain` is given if the frame failed. */
  exit(explain?: () => Explanation): void {
    const frame = this.frames.pop();
    if (!frame) return;
    const innermost = frame.open.at(-1);
    const site =
      explain &&
      (frame.innerFailure ??
        frame.mark ??
        (innermost && siteIn(innermost.origin.files, innermost.begin.span)));
    const caller = this.frames.at(-1);
    if (caller) caller.innerFailure = site;
    else this.failedAt = site;
    if (!explain) return;
    if (caller) caller.lastFailed = { firstRun: frame.firstRun, explain };
    for (const run of this.runs.slice(frame.firstRun)) run.undone = true;
    for (const run of frame.open) run.failure = explain().message;
  }

  addProbe(probe: Probe<Typed>, origin: Origin): void {
    const frame = this.frames.at(-1);
    // Counting for invariants changes nothing that is told of a run.
    if (!frame || probe.kind === "supply") return;
    if (probe.kind === "caught") this.addCaught(frame, siteIn(origin.files, probe.span));
    frame.innerFailure = undefined;
    frame.mark = probe.kind === "mark" ? siteIn(origin.files, probe.span) : undefined;
    const run = frame.open.at(-1);
    switch (probe.kind) {
      case "begin": {
        const begun = { begin: probe, origin, ends: { source: {}, destination: {} } };
        if (this.runs.length < MOST_FLOWS_SHOWN) this.runs.push(begun);
        else this.note = `Only the first ${grouped(MOST_FLOWS_SHOWN)} flows are shown.`;
        frame.open.push(begun);
        break;
      }
      case "end":
        frame.open.pop();
        break;
      case "one":
      case "many":
        if (run) run.taken = probe.kind === "one" ? [probe.what] : elementsOf(probe.what);
        break;
      case "contents":
      case "size":
        if (run)
          run.ends[probe.end][probe.moment] =
            probe.kind === "size"
              ? `${spellValue(probe.what, this.nameOf)} elements`
              : spellContents(probe.what, this.nameOf);
        break;
      case "part":
        this.conditions.addPart(probe);
        break;
      case "retest":
        this.conditions.forget(probe.condition);
        break;
      case "unmet":
        this.conditions.fail(probe, origin.files);
        break;
      case "caught":
      case "field":
      case "token":
      case "mark":
        break;
      default:
        probe satisfies never;
    }
  }

  private addCaught({ lastFailed, innerFailure }: Frame, by: Site): void {
    if (!lastFailed) return;
    for (const run of this.runs.slice(lastFailed.firstRun)) run.caughtBy ??= by;
    if (this.caught.length >= MOST_FLOWS_SHOWN) return;
    const { message, cause, failedAt = innerFailure ?? by } = lastFailed.explain();
    const values = this.conditions.valuesFor(message, cause);
    this.caught.push({ message, ...(cause && { cause }), ...values, ...failedAt, by });
  }

  /** In the order in which the flows began, with one report for each element. */
  reports(): FlowReport[] {
    return this.runs.flatMap((run, index) => {
      const { begin, origin, taken = begin.what ? [begin.what] : undefined, failure } = run;
      const end = (side: "source" | "destination"): FlowEnd => {
        const { before, after } = run.ends[side];
        return {
          kind: begin[side],
          ...(before !== undefined && { before }),
          ...(after !== undefined && failure === undefined && { after }),
        };
      };
      const shared = {
        from: spellPlaceWithKeys(begin.from, this.nameOf),
        to: spellPlaceWithKeys(begin.to, this.nameOf),
        ...siteIn(origin.files, begin.span),
        undone: run.undone === true,
        failed: failure !== undefined,
        ...(failure !== undefined && { message: failure }),
        ...(run.caughtBy && { caughtBy: run.caughtBy }),
        type: typeName(begin.element),
        isAsset: isAsset(begin.element),
        ...(begin.address && { token: spellValue(begin.address, this.nameOf) }),
        via: begin.via,
        contract: this.nameOf(origin.address),
        run: index,
        source: end("source"),
        destination: end("destination"),
      };
      const spelled = taken?.map((element) => spellElement(element, this.nameOf)) ?? [shared.type];
      return (spelled.length > 0 ? spelled : ["nothing"]).map((what) => ({ what, ...shared }));
    });
  }
}

function elementsOf({ type, value }: Typed): Typed[] {
  return typeof value === "object"
    ? value.map((item) => ({ type: elementOf(type).type, value: item }))
    : [];
}
