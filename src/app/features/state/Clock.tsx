import type { ReactNode } from "react";
import { printTime } from "../../../chain/values/index.ts";
import { grouped } from "../../../text/words.ts";
import type { Snapshots } from "../../stores/pipeline/use-snapshots.ts";
import { Change } from "../../widgets/results/Change.tsx";

export function Clock({ before, after }: Snapshots): ReactNode {
  const hasWaited = after.block === before.block && after.time !== before.time;
  return (
    <p className="state-clock" role="group" aria-label="Clock" title={`Timestamp ${after.time}`}>
      <Change
        before={hasWaited ? printTime(before.time) : undefined}
        after={printTime(after.time)}
      />{" "}
      <small>block {grouped(after.block)}</small>
    </p>
  );
}
