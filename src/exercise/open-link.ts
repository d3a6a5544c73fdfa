// Links as people pass them on, outside a browser's address bar.
import { refusal, success, type Result } from "../text/result.ts";
import { unpackLink } from "../workspace/link-format.ts";
import { readRoute, type Route } from "../workspace/route.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { unpackExercise } from "./exercise-link.ts";
import { startingWorkspace } from "./exercise.ts";

/** Where a link to the playground, or any other web address, starts in a text. */
export const LINK_START = /\b(?:https?|file):\/\/|#\/?(?:share|exercise|example|tour)\//i;

export function routeOf(link: string): Route | undefined {
  const fragment = /#[^]*/.exec(link.replace(/\s/g, ""))?.[0] ?? "";
  // No sentence ends so, and finding the end of the link would take long.
  if (/[^\w-]{100}/.test(fragment)) return undefined;
  // Word processors curl the quotes around a link.
  return readRoute(fragment.replace(/[”’»}*`|]+(?=[^\w-]*$)/g, ""));
}

/** The files and steps that a link holds. Nothing is fetched. */
export async function openLink(link: string): Promise<Result<Workspace>> {
  const route = routeOf(link);
  if (route?.kind === "shared") {
    const shared = await unpackLink(route);
    return shared.ok ? success(shared.value.workspace) : shared;
  }
  if (route?.kind === "exercise") {
    const exercise = await unpackExercise(route);
    return exercise.ok ? success(startingWorkspace(exercise.value)) : exercise;
  }
  const named = route?.kind === "example" ? "an example" : route?.kind === "lesson" && "a lesson";
  return refusal(
    named
      ? `This link only names ${named}, and holds no files. Share gives one that does, after an edit.`
      : "This link holds no files. One that does comes from Share, and has `#share/` in it.",
  );
}
