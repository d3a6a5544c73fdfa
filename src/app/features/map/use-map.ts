import { useCallback, useState } from "react";
import type { AssetMap } from "../../../psamathe/map/map-types.ts";
import { emitWorker, TIMEOUT } from "../../../workers/clients.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { useWorkspaceJob, type WorkspaceJob } from "../../stores/pipeline/use-workspace-job.ts";

interface Mapped {
  readonly files: readonly WorkspaceFile[];
  /** Absent if the text has errors. */
  readonly map?: AssetMap;
}

export interface ShownMap {
  /** Of the last text without errors. */
  readonly last?: Required<Mapped>;
  readonly hasErrors: boolean;
  readonly fault?: string;
}

export function useMap(name: string): ShownMap {
  const work = useCallback<WorkspaceJob<Mapped>>(
    async ({ files }) => ({
      files,
      map: await emitWorker.call((api) => api.map(name, files), TIMEOUT.language),
    }),
    [name],
  );
  const { result, fault } = useWorkspaceJob(work);
  const [last, setLast] = useState<ShownMap["last"]>();
  if (result?.map && result.map !== last?.map) setLast({ files: result.files, map: result.map });
  return { last, hasErrors: result !== undefined && !result.map, fault };
}
