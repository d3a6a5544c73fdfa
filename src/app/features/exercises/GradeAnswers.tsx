import { Download, Files, FolderOpen, ListChecks, Square, X } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { Source } from "../../../exercise/grading/collect.ts";
import { summaryOf } from "../../../exercise/grading/grade-answers.ts";
import { marksCsv } from "../../../exercise/grading/marks-csv.ts";
import { listedSome } from "../../../text/words.ts";
import { allowedPart } from "../../../workspace/file-names.ts";
import { finish } from "../../model/course/exercise-draft.ts";
import { useDrops, type DropTarget } from "../../stores/routing/drop-target.ts";
import { chooseFiles } from "../../stores/routing/pick-files.ts";
import { download } from "../../stores/workspace/download.ts";
import { Button, IconButton } from "../../widgets/controls/Button.tsx";
import { Notice } from "../../widgets/controls/Notice.tsx";
import { useDraft } from "./draft-store.ts";
import {
  chooseExercise,
  startGrading,
  stopGrading,
  takeFiles,
  takeFolder,
  useGrading,
} from "./grading-store.ts";
import { MarksTable } from "./MarksTable.tsx";
import { TextArea } from "./TextArea.tsx";
import "./exercises.css";

const DROPS: DropTarget = {
  words: "Drop the exercise's .md file, and answers: files, zips, folders, or .txt lists of links",
  take: (files, folders) => void takeFiles(files, folders),
};

export function GradeAnswers(): ReactNode {
  const { exercise, sources, pasted, error, running, results } = useGrading();
  useDrops(DROPS);
  const hasAnswers = sources.length > 0 || pasted.trim() !== "";
  return (
    <div className="teacher">
      {error && (
        <Notice message={error}>
          <Button onClick={() => useGrading.setState({ error: undefined })}>Dismiss</Button>
        </Notice>
      )}
      <div className="teacher-body">
        <ExerciseChoice />
        <div className="teacher-pair">
          <AnswerSources sources={sources} />
          <TextArea
            label="Pasted links"
            rows={4}
            isCode
            placeholder="A name and a link on each line"
            value={pasted}
            onChange={(text) => useGrading.setState({ pasted: text })}
          />
        </div>
        {results && results.leftOut.length > 0 && (
          <p className="dialog-remark">
            Left out, being no answers: {listedSome(results.leftOut, 20)}.
          </p>
        )}
        {results && results.marks.length > 0 && (
          <MarksTable title={results.title} marks={results.marks} />
        )}
      </div>
      <div className="teacher-foot teacher-row">
        <p role="status">{progressInWords()}</p>
        {running && results && (
          <progress aria-label="Graded" value={results.marks.length} max={results.count} />
        )}
        {results && results.marks.length > 0 && !running && (
          <Button
            onClick={() =>
              download(`${allowedPart(results.title)} marks.csv`, marksCsv(results.marks))
            }
          >
            <Download /> Save the CSV
          </Button>
        )}
        <Button
          look="primary"
          disabled={!running && !(exercise && hasAnswers)}
          onClick={running ? stopGrading : () => exercise && void startGrading(exercise)}
        >
          {running ? <Square /> : <ListChecks />} {running ? "Stop" : "Grade"}
        </Button>
      </div>
    </div>
  );
}

function progressInWords(): string {
  const { running, results } = useGrading.getState();
  if (!results)
    return running ? "Reading the answers…" : "Nothing is uploaded: grading runs in this browser.";
  const { marks, count } = results;
  if (running) return `Graded ${marks.length} of ${count}…`;
  const passed = summaryOf(marks);
  return marks.length < count
    ? `Stopped, with ${count - marks.length} not graded. ${passed}`
    : passed;
}

function ExerciseChoice(): ReactNode {
  const exercise = useGrading((state) => state.exercise);
  const draft = useDraft((state) => state.draft);
  const finished = useMemo(() => draft && finish(draft), [draft]);
  return (
    <section className="teacher-part" aria-label="Exercise">
      <h3>Exercise</h3>
      <div className="teacher-row">
        <p className={exercise ? undefined : "dialog-remark"}>
          {exercise?.title ?? "Drop its .md file here, or choose it."}
        </p>
        {finished?.ok && (
          <Button onClick={() => useGrading.setState({ exercise: finished.value.exercise })}>
            Use my draft
          </Button>
        )}
        <Button
          onClick={() =>
            chooseFiles({ accept: ".md" }, ([file]) => file && void chooseExercise(file))
          }
        >
          <FolderOpen /> Choose the exercise
        </Button>
      </div>
    </section>
  );
}

function AnswerSources({ sources }: { readonly sources: readonly Source[] }): ReactNode {
  const names = sources.map((source) =>
    source.kind === "file" ? source.entry.path : `the folder ${source.name}`,
  );
  return (
    <section className="teacher-part" aria-label="Answers">
      <div className="teacher-head">
        <h3>Answers</h3>
        <Button
          look="quiet"
          onClick={() => chooseFiles({ multiple: true }, (files) => void takeFiles(files))}
        >
          <Files /> Add files
        </Button>
        <Button look="quiet" onClick={() => chooseFiles({ webkitdirectory: true }, takeFolder)}>
          <FolderOpen /> Add a folder
        </Button>
      </div>
      {names.length === 0 ? (
        <p className="dialog-remark">
          Drop them here: .flow files, zips, folders of those, or .txt files with a name and a link
          on each line.
        </p>
      ) : (
        <div className="teacher-row">
          <p>{listedSome(names, 8)}</p>
          <IconButton
            label="Remove these answers"
            icon={X}
            onClick={() => useGrading.setState({ sources: [] })}
          />
        </div>
      )}
    </section>
  );
}
