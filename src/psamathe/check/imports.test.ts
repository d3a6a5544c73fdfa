import { expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import { checkProgram } from "./check-program.ts";

function check(files: Record<string, string>) {
  const all = Object.entries(files).map(([name, text]) => ({ name, text }));
  return checkProgram(all[0]?.text ?? "", all[0]?.name, all);
}

function problems(files: Record<string, string>) {
  return check(files).diagnostics.map(({ span, code, message }) => [span.file, code, message]);
}

test("a file that two others import counts once", () => {
  const { program } = check({
    "app/main.flow": 'import "../a.flow"\nimport "../lib/b.flow"\nimport "../a.flow"',
    "a.flow": 'import "lib/shared.flow"',
    "lib/b.flow": 'import "shared.flow"',
    "lib/shared.flow": "contract Shared { }\nrevert",
  });
  expect(program?.contracts.map(({ name }) => name)).toEqual(["Shared"]);
  expect(program?.script).toBeUndefined();
});

test("an imported file cannot use the names of its importer", () => {
  expect(
    problems({
      "main.flow": 'import "lib.flow"\ntype Age is nat',
      "lib.flow": "transformer older(age : Age) { pass }",
    }),
  ).toEqual([["lib.flow", "unknown-name", "There is no type named `Age`."]]);
});

test("a clash is an error of the file in which the two names first meet", () => {
  const [a, b] = ["type Coin is nat", "contract Coin { }"];
  expect(problems({ "main.flow": `import "a.flow"\n${b}`, "a.flow": a })).toEqual([
    ["main.flow", "duplicate-name", "`Coin` is already declared in `a.flow`."],
  ]);
  const both = 'import "a.flow"\nimport "b.flow"';
  expect(
    problems({ "main.flow": 'import "both.flow"', "both.flow": both, "a.flow": a, "b.flow": b }),
  ).toEqual([["both.flow", "duplicate-name", "`a.flow` and `b.flow` both declare `Coin`."]]);
  expect(
    problems({ "main.flow": 'import "a.flow"\ntransformer Coin() { pass }', "a.flow": a }),
  ).toEqual([]);
});

test("each file on a circle has the error, and no other", () => {
  const circle = "Files import each other in a circle:";
  expect(
    problems({
      "a.flow": 'import "b.flow"\nvar b : B',
      "b.flow": 'import "a.flow"\ntype B is nat',
    }),
  ).toEqual([
    ["a.flow", "recursion", `${circle} \`a.flow\` imports \`b.flow\` imports \`a.flow\`.`],
    ["b.flow", "recursion", `${circle} \`b.flow\` imports \`a.flow\` imports \`b.flow\`.`],
  ]);
});

test.each(["coins.flow", "../lib/coin.flow", "../lib/coins"])("%s is mended", (path) => {
  const text = `import "${path}"`;
  const [problem] = check({ "app/main.flow": text, "lib/coins.flow": "" }).diagnostics;
  expect(problem?.code).toBe("unknown-import");
  expect(applyEdits(text, problem?.fix?.edits ?? [])).toBe('import "../lib/coins.flow"');
});

test("a label may be in another file", () => {
  const [problem] = check({
    "main.flow": 'import "lib.flow"\nnew Deed(1) --> consume',
    "lib.flow": "type Deed is unique asset nat",
  }).diagnostics;
  expect(problem?.span.file).toBe("main.flow");
  expect(problem?.related?.map(({ span }) => span)).toEqual([{ file: "lib.flow", from: 5, to: 9 }]);
});

test("a program has at most 100 files", () => {
  const chain = (length: number) =>
    Object.fromEntries(
      Array.from({ length }, (_, at) => [
        `${at}.flow`,
        at + 1 < length ? `import "${at + 1}.flow"` : "",
      ]),
    );
  expect(problems(chain(100))).toEqual([]);
  expect(problems(chain(101)).map(([, code]) => code)).toEqual(["limit"]);
});
