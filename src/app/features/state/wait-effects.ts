import { timeIn } from "../../model/steps/times.ts";
import type { Snapshots } from "../../stores/pipeline/use-snapshots.ts";
import type { PlaceChange } from "./changes.ts";

export function effectsOfWait({
  before,
  after,
}: Snapshots): Record<"passed" | "views", PlaceChange[]> {
  const hasCome = (name: string, value: string): boolean => {
    const time = timeIn(name, value);
    return time !== undefined && time > before.time && time <= after.time;
  };
  const passed = after.contracts.flatMap(({ name, fields }) =>
    fields
      .flatMap(({ places }) => places)
      .flatMap(({ place, contents }): [string, string][] => [
        [place, contents],
        ...[...contents.matchAll(/(\w+): (\d+)/g)].map(
          ([, field, value = ""]): [string, string] => [`${place}.${field}`, value],
        ),
      ])
      .filter(([place, contents]) => hasCome(place, contents))
      .map(([place, contents]) => ({ place: `${name}.${place}`, contents, isEmpty: false })),
  );
  const earlier = new Map(before.views.map(({ place, contents }) => [place, contents]));
  const views = after.views
    .map((view) => ({ ...view, before: earlier.get(view.place) }))
    .filter((view) => view.before !== view.contents);
  return { passed, views };
}
