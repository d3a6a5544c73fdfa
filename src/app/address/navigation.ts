// Keeps the address and the open workspace in step. An entry of the history names a saved
// workspace in its state, so a reload and the Back button find the edits that were made there.
import { closeManual, showManual } from "../docs/manual-store.ts";
import { useView } from "../shell/view-store.ts";
import { useTour } from "../tour/tour-store.ts";
import { newId, shelf } from "../workspace/shelf.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { IS_EMBEDDED, pageAddress } from "./embedding.ts";
import { currentView } from "./linked-view.ts";
import { findOpener, openHome, useAddressTrouble } from "./openers.ts";
import { printRoute, readRoute, type Route } from "./route.ts";

let openFragment = "";
let turn = 0;
let isOpening = false;

export async function startNavigation(): Promise<void> {
  addEventListener("popstate", () => void follow());
  useWorkspace.subscribe((now, before) => {
    const wasShelved = now.id !== before.id || now.isShelved !== before.isShelved;
    if (wasShelved && now.opening === before.opening) writeAddress();
  });
  useView.subscribe((now, before) => {
    if (now.sideTab !== before.sideTab && !isOpening) writeAddress();
  });
  await follow();
}

export function goTo(route: Route): void {
  history.pushState(null, "", pageAddress(printRoute(route), IS_EMBEDDED));
  void follow();
}

export function goHome(): void {
  goTo({ kind: "home" });
}

export function goToSaved(id: string): void {
  history.pushState({ workspace: id }, "", pageAddress("", IS_EMBEDDED));
  void follow();
}

/** A changed example or link is no longer what its address says. A lesson still is. */
function writeAddress(): void {
  const { id, isShelved } = useWorkspace.getState();
  const keepsFragment = !isShelved || IS_EMBEDDED || useTour.getState().lesson !== undefined;
  const address = pageAddress(keepsFragment ? openFragment : "", IS_EMBEDDED);
  history.replaceState(
    isShelved ? { workspace: id, view: { tab: currentView().tab } } : null,
    "",
    address,
  );
}

async function follow(): Promise<void> {
  const ownTurn = ++turn;
  const route = readRoute(location.hash);
  useAddressTrouble.setState(undefined, true);
  if (route?.kind === "manual") showManual(route);
  else closeManual();
  const found = route?.kind === "manual" ? undefined : findOpener(route);
  // An import puts its news into the new workspace, so what can open at once does.
  const opener = found instanceof Promise ? await found : found;
  if (ownTurn !== turn) return;
  isOpening = true;
  if (opener?.ok) openFragment = opener.value();
  else if (useWorkspace.getState().opening === 0) openHome();
  isOpening = false;
  if (opener && !opener.ok) useAddressTrouble.setState(opener.message, true);
  else writeAddress();
}

/** Goes back to what the frame's link holds. The edited version stays on the shelf. */
export function resetEmbedded(): void {
  const { id } = useWorkspace.getState();
  const stored = shelf.read(id);
  shelf.remove(id);
  if (stored !== undefined) shelf.write(newId(), stored);
  history.replaceState(null, "", pageAddress(openFragment, true));
  void follow();
}
