// Each place of a step once, and many that are alike as one group.
import type { Touch } from "./holdings.ts";
import type { Move, MoveEnd } from "./move.ts";

export interface Place {
  readonly id: string;
  readonly name: string;
  /** `holder` is an address outside, with its ether and its tokens. */
  readonly kind: MoveEnd["kind"] | "holder";
  readonly contract?: string;
  /** By asset for a holder. Any other place has one list. */
  readonly touches: Map<string, Touch[]>;
}

/** A box of the diagram. */
export interface PlaceGroup {
  readonly id: string;
  /** Such as `wallets[…]`, if there are several. */
  readonly title: string;
  readonly places: readonly Place[];
}

/** Up to so many, each has a box of its own. */
const MOST_BOXES = 12;
const SMALLEST_GROUP = 4;
const MOST_CONNECTIONS = 20;

export function idOf({ name, kind, contract, holder }: MoveEnd): string {
  // One call can be both where something goes and where its `yields` come from.
  return JSON.stringify(
    holder === undefined ? [contract, name, kind === "stage" ? "value" : kind] : [holder],
  );
}

/** A flow out of or into a field of a record that is itself a place in the diagram goes to that record's box. */
export function withFieldsInRecords(moves: readonly Move[]): readonly Move[] {
  const isPlace = ({ kind }: MoveEnd): boolean => kind === "field" || kind === "local";
  const ids = new Set(moves.flatMap(({ from, to }) => [from, to].filter(isPlace).map(idOf)));
  const wholeOf = (end: MoveEnd): MoveEnd | undefined => {
    const { kind, contract, name } = end;
    const whole = { kind, contract, name: name.replace(/(\.\w+)+$/, "") };
    return isPlace(end) && whole.name !== name && ids.has(idOf(whole)) ? whole : undefined;
  };
  return moves.map((move) => {
    const [from, to] = [wholeOf(move.from), wholeOf(move.to)];
    const fields = [
      ...(from ? [`from ${move.from.name}`] : []),
      ...(to ? [`to ${move.to.name}`] : []),
    ];
    return from || to ? { ...move, from: from ?? move.from, to: to ?? move.to, fields } : move;
  });
}

export function placesOf(moves: readonly Move[]): Place[] {
  const places = new Map<string, Place>();
  for (const [index, move] of moves.entries()) {
    for (const end of [move.from, move.to]) {
      const { holder, contract, name, kind } = end;
      const id = idOf(end);
      const place = places.get(id) ?? {
        id,
        contract,
        name: holder ?? name,
        kind: holder === undefined ? kind : "holder",
        touches: new Map<string, Touch[]>(),
      };
      const asset = holder === undefined ? "" : move.type;
      const touches = place.touches.get(asset) ?? [];
      touches.push({ index, move, end });
      places.set(id, place).get(id)?.touches.set(asset, touches);
    }
  }
  return [...places.values()];
}

/** `wallets[…]` for `wallets[bob]`. */
function familyOf({ kind, name }: Place): string {
  if (kind === "holder") return "addresses";
  return name
    .replace(/\[.*\]/s, "[…]")
    .replace(/\(.*\)/s, "(…)")
    .replace(/^[\d"{].*/s, "values");
}

function roleOf({ touches }: Place): string {
  const sides = [...touches.values()]
    .flat()
    .map(({ move, end }) => (end === move.from ? "gives" : "gets"));
  return [...new Set(sides)].toSorted().join();
}

/** The finest grouping that is few enough boxes and arrows. */
export function groupPlaces(places: readonly Place[], moves: readonly Move[]): PlaceGroup[] {
  const kinOf = (place: Place): string =>
    JSON.stringify([place.contract, familyOf(place), roleOf(place)]);
  const kin = new Map<string, number>();
  for (const key of places.map(kinOf)) kin.set(key, (kin.get(key) ?? 0) + 1);
  const groupings: readonly ((place: Place) => [key: string, title: string])[] = [
    ({ id, name }) => [id, name],
    (place) =>
      (kin.get(kinOf(place)) ?? 0) < SMALLEST_GROUP
        ? [place.id, place.name]
        : [kinOf(place), familyOf(place)],
    (place) => [
      JSON.stringify([place.contract, roleOf(place)]),
      place.kind === "holder" ? "addresses" : "places",
    ],
    ({ contract }) => [
      String(contract === undefined),
      contract === undefined ? "addresses" : "places",
    ],
  ];
  const ways = [...new Set(moves.map(({ from, to }) => `${idOf(from)}\n${idOf(to)}`))].map((way) =>
    way.split("\n"),
  );
  let groups: PlaceGroup[] = [];
  for (const grouping of groupings) {
    const byKey = new Map<string, PlaceGroup & { places: Place[] }>();
    const keys = new Map<string, string>();
    for (const place of places) {
      const [id, title] = grouping(place);
      keys.set(place.id, id);
      byKey
        .set(id, byKey.get(id) ?? { id, title, places: [] })
        .get(id)
        ?.places.push(place);
    }
    groups = [...byKey.values()];
    const connections = new Set(ways.map((ends) => ends.map((id) => keys.get(id)).join("\n")));
    const most = grouping === groupings[0] ? 1 : 2;
    if (groups.length <= most * MOST_BOXES && connections.size <= most * MOST_CONNECTIONS) break;
  }
  return groups;
}
