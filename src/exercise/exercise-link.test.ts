import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { readRoute } from "../workspace/route.ts";
import { keyOf, packExercise, unpackExercise } from "./exercise-link.ts";
import sample from "./samples/link-version-1.txt?raw";
import { COUNTER } from "./testing/counter.ts";

const route = await packExercise({ ...COUNTER, notes: "## Private" });
const json = inflateSync(Buffer.from(route.ok ? route.value.packed : "", "base64url")).toString();

test("opens a link of version 1, and finds the work that was saved for it", async () => {
  const frozen = readRoute(sample);
  const opened = frozen?.kind === "exercise" ? await unpackExercise(frozen) : undefined;
  expect(opened).toEqual({
    ok: true,
    value: {
      title: "Count",
      text: "A counter.",
      task: "Add.",
      hint: "",
      fileName: "counter.flow",
      start: "contract Counter { }\n",
      check: [{ deploy: "Counter", points: 1 }],
      uses: ["try"],
      files: [{ name: "Helper.sol", text: "" }],
      hasHiddenCheck: true,
      hasSearch: false,
      hiddenCheck: [],
      isSearchOff: true,
      notes: "",
    },
  });
  expect(opened?.ok && keyOf(opened.value)).toBe("ae38f2f8ecd15d3ddbe0");
});

test("holds neither the solution, the hidden check nor the notes", () => {
  expect(json).toContain(COUNTER.task);
  expect(json).not.toMatch(/only when|too much|Private/);
});

test.each([
  [{ fileName: "../a.flow" }, /damaged/],
  [{ check: [{ call: 1 }] }, /damaged/],
  [{ uses: ["toString"] }, /damaged/],
  [{ files: [{ name: "Counter.flow", text: "" }] }, /same name/],
  [{ hint: ">".repeat(20_000) }, /limit of 20,000 characters/],
  [{ task: "- > 1. ".repeat(7) }, /deeper than the limit of 20/],
  [{ start: " ".repeat(2 ** 21) }, /limit of 2 MB/],
])("refuses a link that was made by other means (%#)", async (change, cause) => {
  const packed = deflateSync(JSON.stringify({ ...JSON.parse(json), ...change })).toString(
    "base64url",
  );
  expect(await unpackExercise({ kind: "exercise", version: "1", packed })).toEqual({
    ok: false,
    message: expect.stringMatching(cause),
  });
});
