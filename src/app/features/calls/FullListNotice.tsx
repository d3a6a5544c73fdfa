import type { ReactNode } from "react";
import { MAX_STEPS } from "../../../chain/scenario/index.ts";
import { grouped } from "../../../text/words.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";

/** For a form that has been refused. */
export function FullListNotice(): ReactNode {
  const isFull = useWorkspace(({ steps }) => steps.length >= MAX_STEPS);
  if (!isFull) return null;
  return (
    <p className="field-mistake" role="alert">
      The list holds at most {grouped(MAX_STEPS)} steps. Remove some first.
    </p>
  );
}
