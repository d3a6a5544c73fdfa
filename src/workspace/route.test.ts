import { expect, test } from "vitest";
import { printRoute, readRoute, type Route } from "./route.ts";

// Frozen: people hold links in these forms.
const FORMS: [string, Route][] = [
  ["", { kind: "home" }],
  ["#example/token", { kind: "example", name: "token", view: {} }],
  [
    "#example/bank?tab=compare&step=4",
    { kind: "example", name: "bank", view: { tab: "compare", step: 4 } },
  ],
  [
    "#example/bank?outcome=state&file=Thief.sol",
    { kind: "example", name: "bank", view: { outcome: "state", file: "Thief.sol" } },
  ],
  ["#share/1/a-_b", { kind: "shared", version: "1", packed: "a-_b" }],
  ["#tour", { kind: "lesson" }],
  ["#tour/first-flow", { kind: "lesson", name: "first-flow" }],
  ["#reference/language/flows", { kind: "manual", page: "language", section: "flows" }],
];

test.each(FORMS)("reads and prints %j", (fragment, route) => {
  expect(readRoute(fragment)).toEqual(route);
  expect(printRoute(route)).toBe(fragment);
});

test("an unknown part of a view is passed over", () => {
  expect(readRoute("#example/token?tab=3d&step=x&outcome=state")).toEqual({
    kind: "example",
    name: "token",
    view: { outcome: "state" },
  });
});

test.each(["#sha", "#example", "#%"])("%s leads nowhere", (fragment) => {
  expect(readRoute(fragment)).toBeUndefined();
});
