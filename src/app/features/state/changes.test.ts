import { expect, test } from "vitest";
import { changesIn, placesToShow } from "./changes.ts";

const field = (places: Record<string, string>) => ({
  name: "m",
  type: "map",
  places: Object.entries(places).map(([place, contents]) => ({
    place,
    contents,
    isEmpty: contents === "0",
  })),
});

const changes = changesIn(
  field({ same: "1", less: "2", filled: "3", touched: "0" }),
  field({ same: "1", less: "5", gone: "4" }),
);

test("a place has changed if it differs, is newly filled, or is gone", () => {
  expect(changes.map(({ place, before, contents }) => [place, before, contents])).toEqual([
    ["same", undefined, "1"],
    ["less", "5", "2"],
    ["filled", "empty", "3"],
    ["touched", undefined, "0"],
    ["gone", "4", "empty"],
  ]);
});

test("a long field keeps its changes in view", () => {
  expect(placesToShow(changes, 4).map(({ place }) => place)).toEqual([
    "same",
    "less",
    "filled",
    "gone",
  ]);
});
