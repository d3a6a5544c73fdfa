import { withHelpers } from "../../../exercise/exercise.ts";
import { success, type Result } from "../../../text/result.ts";
import { quietly } from "../../../workers/quietly.ts";
import { packLink } from "../../../workspace/link-format.ts";
import { printRoute, type LinkedView } from "../../../workspace/route.ts";
import { isSameData } from "../../model/steps/same-data.ts";
import { withoutIds } from "../../../workspace/workspace.ts";
import { useTour } from "../../stores/view/tour-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";

export interface SharedLink {
  readonly fragment: string;
  /** It names a lesson, and holds no work. */
  readonly isLessonAlone?: boolean;
}

/** The fragment that brings someone else to what the user sees. */
export async function linkTo(view: LinkedView): Promise<Result<SharedLink>> {
  const workspace = withoutIds(useWorkspace.getState());
  const { lesson } = useTour.getState();
  const isUntouched =
    lesson &&
    isSameData(view, { lesson: lesson.name }) &&
    isSameData(workspace.files, withHelpers(lesson, lesson.start)) &&
    isSameData(workspace.steps, lesson.check);
  if (isUntouched)
    return success({
      fragment: printRoute({ kind: "lesson", name: lesson.name }),
      isLessonAlone: true,
    });

  // If the examples cannot be had, a link that holds the files does as well.
  const texts = await quietly(() => import("../../model/course/example-texts.ts"));
  const example = texts?.unchangedExample(workspace);
  if (example)
    return success({ fragment: printRoute({ kind: "example", name: example.name, view }) });
  const route = await packLink({ workspace, view });
  return route.ok ? success({ fragment: printRoute(route.value) }) : route;
}
