import type { FieldState, PlaceState } from "../../../psamathe/report/state.ts";

export interface PlaceChange extends PlaceState {
  /** Present if the step changed it.  */
  readonly before?: string;
}

/** The places of a field after a step, and those that the step took away, as an owned key's. */
export function changesIn(after: FieldState, before: FieldState | undefined): PlaceChange[] {
  const earlier = new Map(before?.places.map((each) => [each.place, each]));
  const places = after.places.map((now): PlaceChange => {
    const then = earlier.get(now.place);
    earlier.delete(now.place);
    const isChanged = then ? then.contents !== now.contents : !now.isEmpty;
    return isChanged ? { ...now, before: then?.contents ?? "empty" } : now;
  });
  const gone = [...earlier.values()].map(({ place, contents }) => ({
    place,
    contents: "empty",
    isEmpty: true,
    before: contents,
  }));
  return [...places, ...gone];
}

/** At most `limit` places, in their order. Those that changed are the last to be left out. */
export function placesToShow(places: readonly PlaceChange[], limit: number): PlaceChange[] {
  const isChanged = ({ before }: PlaceChange): number => Number(before !== undefined);
  const kept = new Set(places.toSorted((a, b) => isChanged(b) - isChanged(a)).slice(0, limit));
  return places.filter((place) => kept.has(place));
}
