// Which workspace a URL stands for.
import * as v from "valibot";
import { create } from "zustand";
import { refusal, success, type Result } from "../../../text/result.ts";
import { quoted } from "../../../text/words.ts";
import { quietly } from "../../../workers/quietly.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "../../model/course/examples.ts";
import { firstWorkspace } from "../../model/course/first-example.ts";
import type { Lesson } from "../../model/course/lesson.ts";
import { IS_EMBEDDED } from "../../model/links/embedding.ts";
import { unpackLink } from "../../../workspace/link-format.ts";
import { printRoute, readView, type LinkedView, type Route } from "../../../workspace/route.ts";
import { newId, type Workspace } from "../../../workspace/workspace.ts";
import { listSaved } from "../storage/saved-list.ts";
import { workspaceStorage } from "../storage/workspace-storage.ts";
import { openExercise, openLesson, showLesson, useTour } from "../view/tour-store.ts";
import { openSaved, openUnsaved } from "../workspace/autosave.ts";
import { isInBin } from "../workspace/bin.ts";
import { showView } from "./linked-view.ts";

/** Tabs that open on the first example share it, as they would a saved workspace. */
const FIRST_VISIT = "default";
const ENTRY = v.object({ workspace: v.string(), view: v.optional(v.unknown()) });
const UNREADABLE =
  "A saved workspace is damaged, or comes from a newer playground. It is left as it is, in the list of workspaces.";

/** Why the URL did not open what it names. */
export const useRouteError = create<string | undefined>(() => undefined);

/** Opens the workspace, and gives the fragment that stands for it until it is saved. */
type Opener = () => string;

export function findOpener(
  route: Exclude<Route, { kind: "manual" }> | undefined,
): Result<Opener> | Promise<Result<Opener>> {
  if (!route)
    return refusal("This link is damaged: it does not lead to anything in the playground.");
  if (route.kind === "lesson") return findLesson(route.name);
  if (route.kind === "exercise") return findExercise(route);
  const entry = v.safeParse(ENTRY, history.state);
  const savedId = entry.success ? entry.output.workspace : undefined;
  if (
    route.kind === "home" ||
    (savedId !== undefined && workspaceStorage.read(savedId) !== undefined)
  ) {
    return inView(readView(entry.success ? entry.output.view : undefined), () => {
      openHome(savedId);
      return printRoute(route);
    });
  }
  if (route.kind === "shared") return findShared(route);
  return findExample(route);
}

/** If the view's lesson cannot be had, the work opens without it. */
function inView(view: LinkedView, open: Opener): Result<Opener> | Promise<Result<Opener>> {
  const opener = (lesson?: Lesson): Result<Opener> =>
    success(() => {
      const fragment = open();
      if (lesson) showLesson(lesson);
      showView(view);
      return fragment;
    });
  if (view.lesson === undefined) return opener();
  return loadLessons().then((lessons) => opener(lessons?.find(({ name }) => name === view.lesson)));
}

function loadLessons(): Promise<readonly Lesson[] | undefined> {
  return quietly(async () => (await import("../../model/course/lessons.ts")).LESSONS);
}

/** A frame starts without a history each time, so its edits are found again by its link. */
function openLinked(route: Route, workspace: Workspace): string {
  const fragment = printRoute(route);
  // An example is named at the start of its link, and a packed link ends in its checksum.
  const id = IS_EMBEDDED ? `embed-${fragment.slice(0, 40)}${fragment.slice(-40)}` : undefined;
  if (id === undefined || !openSaved(id)) openUnsaved(workspace, id);
  return fragment;
}

/** The wanted workspace, else the one that was changed last, else the first example. */
export function openHome(wanted?: string): void {
  if (wanted !== undefined && openSaved(wanted)) return;
  const entries = listSaved(workspaceStorage);
  const [latest] = entries;
  if (entries.some((entry) => !entry.saved && (entry === latest || entry.id === wanted)))
    useRouteError.setState(UNREADABLE, true);
  if (latest && openSaved(latest.id)) return;
  // What is in the bin must not be taken for a part of this one.
  openUnsaved(firstWorkspace(), isInBin(FIRST_VISIT) ? newId() : FIRST_VISIT);
}

async function findExample(route: Route & { kind: "example" }): Promise<Result<Opener>> {
  const example = EXAMPLES.find(({ name }) => name === route.name);
  if (!example)
    return refusal(`There is no example ${quoted(route.name)}. The link may be cut off.`);
  const workspace =
    example === FIRST_EXAMPLE
      ? firstWorkspace()
      : (await quietly(() => import("../../model/course/example-texts.ts")))?.exampleWorkspace(
          example,
        );
  if (!workspace)
    return refusal("The example could not be loaded. Check your connection, then reload.");
  return inView(route.view, () => openLinked(route, workspace));
}

async function findShared(route: Route & { kind: "shared" }): Promise<Result<Opener>> {
  const shared = await unpackLink(route);
  if (!shared.ok) return shared;
  return inView(shared.value.view, () => openLinked(route, shared.value.workspace));
}

async function findExercise(route: Route & { kind: "exercise" }): Promise<Result<Opener>> {
  const format = await quietly(() => import("../../../exercise/exercise-link.ts"));
  if (!format)
    return refusal("The exercise could not be loaded. Check your connection, then reload.");
  const exercise = await format.unpackExercise(route);
  if (!exercise.ok) return exercise;
  return success(() => {
    openExercise(exercise.value, format.keyOf(exercise.value));
    return printRoute(route);
  });
}

async function findLesson(name: string | undefined): Promise<Result<Opener>> {
  const lessons = await loadLessons();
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
