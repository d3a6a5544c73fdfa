import { useCallback, useState, type ReactNode } from "react";
import { importableBy } from "../../../text/importable.ts";
import type { FileSummary } from "../../../text/language-service.ts";
import { Lines } from "../../../text/lines.ts";
import type { SourceFile } from "../../../text/source-file.ts";
import { counted } from "../../../text/words.ts";
import { emitWorker, TIMEOUT } from "../../../workers/clients.ts";
import { retry } from "../../stores/pipeline/pipeline-store.ts";
import { useWorkspaceJob, type WorkspaceJob } from "../../stores/pipeline/use-workspace-job.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { ExplanationDialog } from "../../widgets/markdown/ExplanationDialog.tsx";
import { Problem } from "../../widgets/results/Problem.tsx";
import "./file-summary.css";

/** A longer value would keep the page busy with drawing it. */
const MOST_CHARACTERS = 20_000;

interface Summarised {
  readonly files: readonly SourceFile[];
  readonly text: string;
  /** Absent if the file has errors. */
  readonly summary?: FileSummary;
}

/** The value or the declarations of a file that does not run on the chain. */
export function FileSummaryView({ name }: { readonly name: string }): ReactNode {
  const work = useCallback<WorkspaceJob<Summarised>>(
    async ({ files }, signal) => {
      const file = { name, text: files.find((each) => each.name === name)?.text ?? "" };
      const summary = await emitWorker.call(
        (api) => api.summary(file, importableBy(file, files)),
        TIMEOUT.language,
        signal,
      );
      return { files, text: file.text, summary };
    },
    [name],
  );
  const { result, fault } = useWorkspaceJob(work);
  const isCurrent = useWorkspace(({ files }) => result?.files === files);
  const [explained, setExplained] = useState<string>();
  if (fault !== undefined) {
    return (
      <Placeholder>
        <p role="alert">{fault}</p>
        <Button onClick={retry}>Try again</Button>
      </Placeholder>
    );
  }
  if (!result) return <Placeholder>Working…</Placeholder>;
  if (!result.summary)
    return <Placeholder>Its result appears here once {name} has no errors.</Placeholder>;
  const { title, sections, failure } = result.summary;
  return (
    <section className="file-summary" aria-label="Result" aria-busy={!isCurrent} tabIndex={0}>
      <h2>
        {title} <small>{!isCurrent && "Updating…"}</small>
      </h2>
      <div aria-live="polite">
        {failure && (
          <ul>
            <Problem
              file={name}
              lines={new Lines(result.text)}
              diagnostic={failure}
              onExplain={setExplained}
            />
          </ul>
        )}
        {sections.map(({ heading, lines }) => (
          <div key={heading} role="group" aria-label={heading}>
            <h3>{heading}</h3>
            {lines.map((line, index) => (
              <p key={index}>
                <code>{line.slice(0, MOST_CHARACTERS)}</code>
                {line.length > MOST_CHARACTERS &&
                  ` … and ${counted(line.length - MOST_CHARACTERS, "more character")}`}
              </p>
            ))}
          </div>
        ))}
      </div>
      <p className="file-summary-remark">
        Scilla's expressions are evaluated. Its contracts and libraries are checked, and not run.
      </p>
      {explained !== undefined && (
        <ExplanationDialog code={explained} onClose={() => setExplained(undefined)} />
      )}
    </section>
  );
}
