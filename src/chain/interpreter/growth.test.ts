import { expect, test } from "vitest";
import { checkFiles } from "../build/check-workspace.ts";
import { GAVE_UP } from "../session/sentences.ts";
import { startSession } from "../session/session.ts";
import { InterpreterEngine } from "./interpreter-engine.ts";

async function run(body: string) {
  const text = `contract Heap {
    xs : list nat
    event Seen(all : list nat)
    private transaction double(rounds : nat): for i in 0..rounds { copy(xs) --> xs }
    private view all(n : nat) returns list nat := xs
    transaction grow(): 1 --> xs; ${body}
    view size() returns nat := length(xs)
  }`;
  const { programs } = checkFiles([{ name: "heap.flow", text }]);
  const session = await startSession(new InterpreterEngine(programs!));
  const { steps } = await session.run([
    { deploy: "Heap" },
    { call: "Heap.grow" },
    { call: "Heap.size" },
  ]);
  return { message: steps[1]?.message, size: steps[2]?.returns };
}

test.each([
  ["a list that doubles", "double(64)"],
  ["the same in a `try` block", "try { double(64) } catch { pass }"],
  ["a string that doubles", 'var s := "ab"; for i in 0..64 { s := concat(s, s) }'],
  ["bytes that double", "var b := encode(1); for i in 0..64 { b := encode(b, b) }"],
  ["a long list that is logged again and again", "double(12); for i in 0..1e6 { emit Seen(xs) }"],
  ["a stage that gives a long list for each element", "double(15); copy(xs) --> all() --> xs"],
])("the interpreter gives up on %s", async (_, body) => {
  expect(await run(body)).toEqual({ message: GAVE_UP, size: "0" });
});

test("but not on a list that is merely long", async () => {
  expect(await run("double(14)")).toEqual({ message: undefined, size: "16384" });
});
