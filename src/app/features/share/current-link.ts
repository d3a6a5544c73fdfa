import { success, type Result } from "../../../text/result.ts";
import { unchangedExample } from "../../model/course/examples.ts";
import { packLink } from "../../model/links/link-format.ts";
import { printRoute } from "../../model/links/route.ts";
import { currentView } from "../../stores/routing/linked-view.ts";
import { useTour } from "../../stores/view/tour-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";

/** The fragment that brings someone else to what the user sees. */
export async function currentFragment(): Promise<Result<string>> {
  const workspace = useWorkspace.getState();
  const { lesson } = useTour.getState();
  if (lesson && workspace.files.every(({ text }) => text === lesson.start))
    return success(printRoute({ kind: "lesson", name: lesson.name }));
  const view = currentView();
  const example = unchangedExample(workspace);
  if (example) return success(printRoute({ kind: "example", name: example.name, view }));
  const route = await packLink({ workspace, view });
  return route.ok ? success(printRoute(route.value)) : route;
}
