import { expect, test } from "vitest";
import { describeMove } from "./move.ts";
import { movesOf } from "./moves.ts";

const flow = (run: number, what: string, rest = {}) =>
  ({
    what,
    run,
    from: "hand",
    to: "pile",
    file: "a.flow",
    line: 4,
    span: { from: 0, to: 1 },
    undone: false,
    failed: false,
    type: "Card",
    isAsset: true,
    via: [],
    contract: "game",
    source: { kind: "field" },
    destination: { kind: "field" },
    ...rest,
  }) as const;

test("the elements of one run are one move", () => {
  const moves = movesOf({
    flows: [flow(0, "Card 1"), flow(0, "Card 2"), flow(1, "Card 3", { undone: true })],
    transfers: [],
  });
  expect(moves.map(describeMove)).toEqual([
    "Card 1, Card 2 from hand to pile, line 4.",
    "Card 3 from hand to pile, line 4. Undone.",
  ]);
});
