// Keeps the URL and the open workspace in step. An entry of the history names a saved
// workspace in its state, so a reload and the Back button find the edits that were made there.
import { IS_EMBEDDED, pageUrl } from "../../model/links/embedding.ts";
import { printRoute, readRoute, type Route } from "../../../workspace/route.ts";
import { newId } from "../../../workspace/workspace.ts";
import { EXERCISE_PREFIX, LESSON_PREFIX } from "../storage/saved-list.ts";
import { workspaceStorage } from "../storage/workspace-storage.ts";
import { closeManual, showManual } from "../view/manual-store.ts";
import { useView } from "../view/view-store.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { currentView } from "./linked-view.ts";
import { findOpener, openHome, useRouteError } from "./open-route.ts";

let openFragment = "";
let navigationCount = 0;
let isOpening = false;

export async function startNavigation(): Promise<void> {
  addEventListener("popstate", () => void openCurrentRoute());
  useWorkspace.subscribe((now, before) => {
    const wasSaved = now.id !== before.id || now.isSaved !== before.isSaved;
    if (wasSaved && now.opening === before.opening) writeUrl();
  });
  useView.subscribe((now, before) => {
    if (now.narrowTab !== before.narrowTab && !isOpening) writeUrl();
  });
  await openCurrentRoute();
}

export function goTo(route: Route): void {
  history.pushState(null, "", pageUrl(printRoute(route), IS_EMBEDDED));
  void openCurrentRoute();
}

export function goHome(): void {
  goTo({ kind: "home" });
}

export function goToSaved(id: string): void {
  history.pushState({ workspace: id }, "", pageUrl("", IS_EMBEDDED));
  void openCurrentRoute();
}

/** A changed example or link is no longer what its URL says. The workspace of a lesson or an exercise still is. */
function writeUrl(): void {
  const { id, isSaved } = useWorkspace.getState();
  const isOwn = id.startsWith(LESSON_PREFIX) || id.startsWith(EXERCISE_PREFIX);
  const keepsFragment = !isSaved || IS_EMBEDDED || isOwn;
  const { tab, lesson } = currentView();
  const address = pageUrl(keepsFragment ? openFragment : "", IS_EMBEDDED);
  history.replaceState(isSaved ? { workspace: id, view: { tab, lesson } } : null, "", address);
}

async function openCurrentRoute(): Promise<void> {
  const thisNavigation = ++navigationCount;
  const route = readRoute(location.hash);
  useRouteError.setState(undefined, true);
  if (route?.kind === "manual") showManual(route);
  else closeManual();
  const found = route?.kind === "manual" ? undefined : findOpener(route);
  // Awaits only if it must: an import adds files right after navigating, so the workspace has to be
  // open.
  const opener = found instanceof Promise ? await found : found;
  if (thisNavigation !== navigationCount) return;
  isOpening = true;
  if (opener?.ok) openFragment = opener.value();
  else if (useWorkspace.getState().opening === 0) openHome();
  isOpening = false;
  if (opener && !opener.ok) useRouteError.setState(opener.message, true);
  else writeUrl();
}

/** Goes back to what the frame's link holds. The edited version stays saved. */
export function resetEmbedded(): void {
  const { id } = useWorkspace.getState();
  const stored = workspaceStorage.read(id);
  if (stored !== undefined) workspaceStorage.write(newId(), stored);
  workspaceStorage.write(id, undefined);
  history.replaceState(null, "", pageUrl(openFragment, true));
  void openCurrentRoute();
}
