import { ListPlus, RotateCw, Square } from "lucide-react";
import type { ReactNode } from "react";
import type { Step } from "../../../chain/index.ts";
import { describeNothingFound } from "../../../chain/search/nothing-found.ts";
import type { Finding, SearchProgress } from "../../../chain/search/types.ts";
import { counted } from "../../../text/words.ts";
import { useAwaitedSolc } from "../../stores/pipeline/pipeline-store.ts";
import { closeSearch, type SearchAim } from "../../stores/view/search-dialog.ts";
import { listInPlaceOfAll } from "../../stores/view/selection.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { StepsInWords } from "../../widgets/results/StepWords.tsx";
import { useSearch, type SearchState } from "./use-search.ts";
import "./search.css";

export function Search({ aim }: { readonly aim: SearchAim }): ReactNode {
  const { stop, restart, ...state } = useSearch(aim);
  const { progress, result, isStopped } = state;
  const isRunning = !result && !isStopped;
  const steps = result?.ok && result.value.found ? stepsOf(aim, result.value.found) : undefined;
  const lacksSolc = useAwaitedSolc() !== undefined;
  const list = (found: readonly Step[]): void => {
    closeSearch();
    listInPlaceOfAll(found);
  };
  return (
    <div className="search">
      <div role="status" data-found={steps !== undefined}>
        {(isRunning ? [activityOf(aim, progress, lacksSolc)] : outcomeOf(aim, state)).map(
          (line) => (
            <p key={line}>
              <TextWithCode text={line} />
            </p>
          ),
        )}
      </div>
      {isRunning && (
        <>
          <progress
            aria-label="Search"
            value={progress?.phase === "searching" ? progress.share : undefined}
          />
          <p className="dialog-remark">{counted(progress?.tried ?? 0, "call")} tried</p>
        </>
      )}
      {steps && <Steps found={steps} />}
      <footer>
        {/* One button throughout, so that it keeps the focus. */}
        <Button autoFocus onClick={isRunning ? stop : restart}>
          {isRunning ? <Square /> : <RotateCw />}
          {isRunning ? "Stop" : "Search again"}
        </Button>
        {steps && (
          <Button look="primary" onClick={() => list(steps)}>
            <ListPlus />
            Put in the list
          </Button>
        )}
      </footer>
    </div>
  );
}

/** Compare shows a difference by itself, and either twin may be the one that is wrong. */
function stepsOf({ twins }: SearchAim, { scenario: { steps } }: Finding): readonly Step[] {
  return twins
    ? steps.map((step) => ("expect" in step ? { ...step, expect: undefined } : step))
    : steps;
}

function Steps({ found }: { readonly found: readonly Step[] }): ReactNode {
  const count = useWorkspace(({ steps }) => steps.length);
  return (
    <>
      <StepsInWords steps={found} />
      {count > 0 && (
        <p className="dialog-remark">
          In the list, these take the place of your {counted(count, "step")}. Its Undo button brings{" "}
          {count === 1 ? "that" : "those"} back.
        </p>
      )}
    </>
  );
}

function activityOf(
  { twins }: SearchAim,
  progress: SearchProgress | undefined,
  lacksSolc: boolean,
): string {
  if (progress?.phase === "shrinking")
    return "Found something. Looking for the fewest steps that show it…";
  if (lacksSolc && progress?.phase !== "searching" && (twins || progress))
    return "Waiting for the Solidity compiler…";
  if (progress?.phase === "confirming") return "Confirming it on the EVM…";
  const goal = twins
    ? `until ${twins.left} and ${twins.right} differ`
    : "until an invariant is broken";
  return `Trying calls, payments and waits from all accounts, ${goal}…`;
}

function outcomeOf({ twins }: SearchAim, { result, progress }: SearchState): string[] {
  if (result && !result.ok) return [`The search could not run. ${result.message}`];
  if (result?.value.found) return [result.value.found.message];
  if (result) return describeNothingFound(result.value, twins !== undefined);
  if (!progress) return ["Stopped."];
  if (progress.phase !== "searching") return ["Stopped before a finding was ready."];
  return ["Stopped.", ...describeNothingFound(progress, twins !== undefined)];
}
