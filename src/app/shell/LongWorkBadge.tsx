import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { grouped } from "../../text/words.ts";
import {
  retry,
  stopLongWork,
  usePipeline,
  type LongWork,
} from "../stores/pipeline/pipeline-store.ts";
import { Button } from "../widgets/controls/Button.tsx";
import "../widgets/results/pipeline.css";

export function LongWorkBadge(): ReactNode {
  const longWork = usePipeline((state) => state.longWork);
  const isStopped = usePipeline((state) => state.isStopped);
  return (
    <div className="long-work">
      {!isStopped && <LoaderCircle />}
      <span role="status">{isStopped ? "Stopped" : describe(longWork)}</span>
      <Button onClick={isStopped ? retry : stopLongWork}>{isStopped ? "Run again" : "Stop"}</Button>
    </div>
  );
}

function describe({ replay }: LongWork): string {
  if (!replay) return "Compiling…";
  if (replay.done === 0) return "Running…";
  return `Running… ${grouped(replay.done)} of ${grouped(replay.total)} steps done`;
}
