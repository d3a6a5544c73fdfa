// Keeps the address and the open workspace in step. An entry of the history names a saved
// workspace in its state, so a reload and the Back button find the edits that were made there.
import * as v from "valibot";
import { create } from "zustand";
import { refusal, success, type Result } from "../../text/result.ts";
import { quoted } from "../../text/words.ts";
import { closeManual, showManual } from "../docs/manual-store.ts";
import { EXAMPLES, exampleWorkspace, FIRST_EXAMPLE } from "../examples/examples.ts";
import { unpackLink } from "../share/link-format.ts";
import { useView } from "../shell/view-store.ts";
import { openLesson, useTour } from "../tour/tour-store.ts";
import { openSaved, openUnsaved } from "../workspace/autosave.ts";
import { listSaved } from "../workspace/saved-list.ts";
import { newId, shelf } from "../workspace/shelf.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { IS_EMBEDDED, pageAddress } from "./embedding.ts";
import { currentView, showView } from "./linked-view.ts";
import { printRoute, readRoute, readView, type LinkedView, type Route } from "./route.ts";

/** Tabs that open on the first example share it, as they would a saved workspace. */
const FIRST_VISIT = "default";
const ENTRY = v.object({ workspace: v.string(), view: v.optional(v.unknown()) });
const UNREADABLE =
  "A saved workspace is damaged, or comes from a newer playground. It is left as it is, in the list of workspaces.";

/** Why the address did not open what it names. */
export const useAddressTrouble = create<string | undefined>(() => undefined);

/** Opens the workspace, and gives the fragment that stands for it until it is saved. */
type Opener = () => string;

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
  else if (useWorkspace.getState().opening === 0) openFragment = openHome();
  isOpening = false;
  if (opener && !opener.ok) useAddressTrouble.setState(opener.message, true);
  else writeAddress();
}

function findOpener(
  route: Exclude<Route, { kind: "manual" }> | undefined,
): Result<Opener> | Promise<Result<Opener>> {
  if (!route)
    return refusal("This link is damaged: it does not lead to anything in the playground.");
  if (route.kind === "lesson") return findLesson(route.name);
  const entry = v.safeParse(ENTRY, history.state);
  const savedId = entry.success ? entry.output.workspace : undefined;
  if (route.kind === "home" || (savedId !== undefined && shelf.read(savedId) !== undefined)) {
    return success(() => {
      openHome(savedId);
      if (entry.success) showView(readView(entry.output.view));
      return printRoute(route);
    });
  }
  if (route.kind === "shared") return findShared(route);
  const example = EXAMPLES.find(({ name }) => name === route.name);
  if (!example)
    return refusal(`There is no example ${quoted(route.name)}. The link may be cut off.`);
  return success(() => openLinked(route, exampleWorkspace(example), route.view));
}

/** A frame starts without a history each time, so its edits are found again by its link. */
function openLinked(route: Route, workspace: Workspace, view: LinkedView): string {
  const fragment = printRoute(route);
  // A packed link ends in its checksum.
  const id = IS_EMBEDDED ? `embed-${fragment.length}-${fragment.slice(-60)}` : undefined;
  if (id === undefined || !openSaved(id)) openUnsaved(workspace, id);
  showView(view);
  return fragment;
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

/** The wanted workspace, else the one that was changed last, else the first example. */
function openHome(wanted?: string): string {
  if (wanted !== undefined && openSaved(wanted)) return "";
  const entries = listSaved();
  const [latest] = entries;
  if (entries.some((entry) => !entry.saved && (entry === latest || entry.id === wanted)))
    useAddressTrouble.setState(UNREADABLE, true);
  if (!latest || !openSaved(latest.id)) openUnsaved(exampleWorkspace(FIRST_EXAMPLE), FIRST_VISIT);
  return "";
}

async function findShared(route: Route & { kind: "shared" }): Promise<Result<Opener>> {
  const shared = await unpackLink(route);
  if (!shared.ok) return shared;
  return success(() => openLinked(route, shared.value.workspace, shared.value.view));
}

async function findLesson(name: string | undefined): Promise<Result<Opener>> {
  const lessons = await import("../tour/lessons.ts").then(
    ({ LESSONS }) => LESSONS,
    () => undefined,
  );
  if (!lessons) return refusal("The tour could not be loaded. Check your connection, then reload.");
  const { passed } = useTour.getState();
  const lesson =
    name === undefined
      ? (lessons.find((each) => !passed.includes(each.name)) ?? lessons[0])
      : lessons.find((each) => each.name === name);
  if (!lesson) return refusal(`There is no lesson ${quoted(name ?? "")}. The link may be cut off.`);
  return success(() => {
    openLesson(lesson);
    return printRoute({ kind: "lesson", name: lesson.name });
  });
}
