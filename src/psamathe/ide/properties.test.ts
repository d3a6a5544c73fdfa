import fc from "fast-check";
import { expect, test } from "vitest";
import { BUILTIN_NAMES } from "../check/calls/builtins.ts";
import { checkProgram } from "../check/check-program.ts";
import { fixtureFiles, programsIn } from "../testing/fixtures.ts";
import { Analysis } from "./analysis.ts";
import { BUILTIN_ROUTINES } from "./builtins.ts";
import { diagnose, service } from "./service.ts";

const EXAMPLES = Object.entries(
  import.meta.glob<string>("../../../examples/*/*.flow", {
    query: "?raw",
    import: "default",
    eager: true,
  }),
);
const MISTAKES = [
  "",
  ".",
  "(",
  ")",
  "[",
  "]",
  "{",
  "}",
  ":",
  ",",
  '"',
  "/*",
  "\n",
  " --[ ",
  " --> ",
  "new ",
  "\\",
];

const damaged = fc
  .tuple(fc.constantFrom(...EXAMPLES), fc.nat(), fc.nat(40), fc.constantFrom(...MISTAKES), fc.nat())
  .map(([[, example], place, cut, slip, elsewhere]) => {
    const from = place % example.length;
    const text = example.slice(0, from) + slip + example.slice(from + cut);
    return { text, offsets: [from + slip.length, elsewhere % (text.length + 1)] };
  });

test("no question throws anywhere in a damaged program, and watching changes no diagnostic", () => {
  fc.assert(
    fc.property(damaged, ({ text, offsets }) => {
      expect(diagnose(text)).toEqual(checkProgram(text).diagnostics);
      const { hints, assets, folds, outline, hover, complete, signature, definition, references } =
        service;
      for (const ask of [hints, assets, folds, outline]) structuredClone(ask(text));
      for (const offset of offsets) {
        for (const ask of [hover, complete, signature, definition, references])
          structuredClone(ask(text, offset));
        service.rename(text, offset, "renamed");
      }
    }),
    { seed: 5, numRuns: 60 },
  );
}, 60_000);

const ACCEPTED = fixtureFiles("check", "accepted").flatMap((file) => programsIn(file));

// A mention that the observer missed would be left behind, and the rename refused.
test.each(ACCEPTED)("each name can be renamed in: $name", ({ text }) => {
  const declarations = new Analysis({ name: "main.flow", text }).occurrences.filter(
    ({ isDeclaration, entity }) =>
      isDeclaration && !["on create", "this", "_"].includes(entity.name),
  );
  const renames = declarations.map(({ span, entity }) =>
    service.rename(text, span.from, `${entity.name}Renamed`),
  );
  expect(renames.filter(({ ok }) => !ok)).toEqual([]);
});

test("each built-in routine is described", () => {
  expect(BUILTIN_ROUTINES.map(({ name }) => name)).toEqual(BUILTIN_NAMES);
});
