import { proxy } from "comlink";
import { useEffect, useRef, useState } from "react";
import type { SearchProgress, SearchReport } from "../../../chain/search/types.ts";
import { errorMessage } from "../../../text/error-message.ts";
import { refusal, type Result } from "../../../text/result.ts";
import { newJudgeWorker } from "../../../workers/clients.ts";
import { buildFiles } from "../../stores/pipeline/page-tools.ts";
import type { SearchAim } from "../../stores/view/search-dialog.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { requestFor } from "./search-request.ts";

export interface SearchState {
  /** Absent until the first is told. */
  readonly progress?: SearchProgress;
  readonly isStopped?: boolean;
  readonly result?: Result<SearchReport>;
}

/** Each search of a visit tries other steps than the one before. */
let lastSeed = 0;

/** Searches the open workspace from when it is shown, and again after each `restart`. */
export function useSearch(
  aim: SearchAim,
): SearchState & { readonly stop: () => void; readonly restart: () => void } {
  const [round, setRound] = useState(0);
  const [state, setState] = useState<SearchState>({});
  const running = useRef<AbortController>(undefined);

  useEffect(() => {
    const controller = (running.current = new AbortController());
    const { signal } = controller;
    const tell = (change: SearchState): void => {
      if (!signal.aborted) setState((before) => ({ ...before, ...change }));
    };
    const request = requestFor(aim, useWorkspace.getState(), ++lastSeed);
    const worker = newJudgeWorker("The search");
    void worker
      .call<Result<SearchReport>>(
        (api) =>
          api.search(
            request,
            proxy(buildFiles),
            proxy((progress: SearchProgress) => tell({ progress })),
          ),
        undefined,
        signal,
      )
      .catch((error: unknown) => refusal(errorMessage(error)))
      .then((result) => tell({ result }))
      .finally(() => worker.end());
    return () => controller.abort();
  }, [aim, round]);

  return {
    ...state,
    stop() {
      running.current?.abort();
      setState({ ...state, isStopped: true });
    },
    restart() {
      setState({});
      setRound(round + 1);
    },
  };
}
