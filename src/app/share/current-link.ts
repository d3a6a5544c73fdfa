import { success, type Result } from "../../text/result.ts";
import { currentView } from "../routing/linked-view.ts";
import { printRoute } from "../routing/route.ts";
import { unchangedExample } from "../examples/examples.ts";
import { useTour } from "../tour/tour-store.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { packLink } from "./link-format.ts";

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
