import { startingWorkspace, type Exercise } from "../../../exercise/exercise.ts";
import { replaceAndReport } from "../../stores/view/file-notices-store.ts";
import { saveAsNew } from "../../stores/workspace/autosave.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";

/** Puts the start or the solution in the editor, beside the helpers. The user's own work is kept. */
export function loadProgram(exercise: Exercise, text: string, message: string): void {
  const { files, openFile, steps } = useWorkspace.getState();
  const given = [exercise.start, exercise.solution, ...exercise.files.map((file) => file.text)];
  const isOwn = files.some((file) => !given.includes(file.text));
  if (isOwn) saveAsNew({ name: `${exercise.title}, my attempt`, files, openFile, steps });
  const remark = isOwn ? " Your attempt is kept among your workspaces." : "";
  replaceAndReport(startingWorkspace({ ...exercise, start: text }), message + remark);
}
