import type { ReactNode } from "react";
import type { Run } from "../../stores/pipeline/pipeline-store.ts";
import { useSnapshots } from "../../stores/pipeline/use-snapshots.ts";
import { Clock } from "./Clock.tsx";
import { Places } from "./Places.tsx";
import { effectsOfWait } from "./wait-effects.ts";
import "./state.css";

/** What a wait changed: the clock, the times that it passed, and what views answer. */
export function WaitView({ run, index }: { readonly run: Run; readonly index: number }): ReactNode {
  const { snapshots, isCurrent } = useSnapshots(run, index);
  if (!isCurrent || typeof snapshots !== "object") return null;
  const { passed, views } = effectsOfWait(snapshots);
  return (
    <div className="state wait-effects">
      <Clock {...snapshots} />
      {passed.length > 0 && (
        <section className="state-card" aria-label="Times that have come">
          <h3>These times have come</h3>
          <Places places={passed} />
        </section>
      )}
      {views.length > 0 && (
        <section className="state-card" aria-label="Views that changed">
          <h3>These views now answer otherwise</h3>
          <Places places={views} />
        </section>
      )}
      {passed.length + views.length === 0 && <p className="state-none">Only the clock moved.</p>}
    </div>
  );
}
