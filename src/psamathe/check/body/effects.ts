import type { SourceLocation } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";

/** What a body does, itself or through the routines that it calls. */
export class BodyEffects {
  readsSender = false;
  callsOut = false;
  tryAt?: SourceLocation;
  /** The longest chain of calls below it. */
  depth = 0;
  readonly deploys = new Map<string, SourceLocation>();
  /** The variables that the body may change. */
  readonly changed = new Set<Variable>();
  /** How many calls of views have been checked. Fields must be in order for each. */
  viewCalls = 0;
  /** How many creations and consumptions of assets have been checked. */
  supplyChanges = 0;

  include(callee: BodyEffects, callAt: SourceLocation): void {
    this.readsSender ||= callee.readsSender;
    this.callsOut ||= callee.callsOut;
    this.tryAt ??= callee.tryAt;
    this.depth = Math.max(this.depth, callee.depth + 1);
    for (const name of callee.deploys.keys())
      if (!this.deploys.has(name)) this.deploys.set(name, callAt);
  }
}
