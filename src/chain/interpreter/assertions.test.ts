import { expect, test } from "vitest";
import { wrongCore } from "../../psamathe/testing/wrong-core.ts";
import { startSession } from "../session/session.ts";
import { InterpreterEngine } from "./interpreter-engine.ts";

const TYPES = `transformer first(ys : one list nat) -> nat { return 0 }
`;

test.each([
  {
    name: "a place",
    text: "var xs := [1, 2]; try { total (xs) --> consume } catch { }",
    kind: undefined,
    at: "(xs)",
    changes: { known: ["one"] },
    message: "xs is `one`",
  },
  {
    name: "an argument",
    text: "first([7])",
    kind: "collection",
    at: "[7]",
    changes: { items: [] },
    message: "ys is `one`",
  },
  {
    name: "a result",
    text: "transformer f() -> nonempty nat { return 77 }; f()",
    kind: "literal",
    at: "77",
    changes: { value: 0n },
    message: "the result of f is `nonempty`",
  },
])(
  "the interpreter stops at a false quantity of $name, and no try catches that",
  async ({ text, kind, at, changes, message }) => {
    const program = wrongCore(TYPES + text, kind, at, () => changes);
    const run = async () =>
      (await startSession(new InterpreterEngine([{ file: "main.flow", program }]))).run([]);
    await expect(run()).rejects.toThrow(message);
  },
);
