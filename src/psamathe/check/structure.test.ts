// Holds the rules of the checker's layout that the linter cannot express.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const folder = new URL("./", import.meta.url);
const sources = new Map(
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"))
    .map((file) => [file.replaceAll("\\", "/"), readFileSync(new URL(file, folder), "utf8")]),
);

test("only problems/ has wording", () => {
  const worded = [...sources].flatMap(([file, text]) => {
    const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, "");
    const strings = code.match(/"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`/g) ?? [];
    const phrases = strings.filter((each) => /[a-z] [a-z]/i.test(each.replace(/\$\{.*?\}/g, "")));
    return file.startsWith("problems/") ? [] : phrases.map((phrase) => `${file}: ${phrase}`);
  });
  expect(worded).toEqual([]);
});

function importedBy(file: string, found = new Set<string>()) {
  for (const [, path = ""] of sources.get(file)?.matchAll(/from "(\.[^"]*)"/g) ?? []) {
    const target = posix.join(posix.dirname(file), path);
    if (!found.has(target)) importedBy(target, found.add(target));
  }
  return found;
}

test("files import each other only to recurse over an expression or a type", () => {
  const centres = ["expressions/infer.ts", "types/resolve-type.ts", "context.ts"];
  const inCircleWith = (centre: string) =>
    [...importedBy(centre)].filter((file) => importedBy(file).has(centre));
  const [expressions = [], types, context] = centres.map(inCircleWith);
  expect(types).toHaveLength(2);
  // The checker only names the type of a body's context, for its observer.
  expect(context?.toSorted()).toEqual(["checker.ts", "context.ts"]);
  // A `let` declares a local, and `xs[v]` is a flow.
  expect(expressions.filter((file) => !/^(expressions|calls)\//.test(file)).toSorted()).toEqual([
    "flows/implicit.ts",
    "flows/ledger.ts",
    "flows/mint.ts",
    "flows/selector.ts",
    "flows/source.ts",
    "places/resolve-path.ts",
    "statements/local.ts",
  ]);
  const inAnyCircle = [...sources.keys()].filter((file) => importedBy(file).has(file));
  expect(inAnyCircle).toHaveLength(expressions.length + 4);
});
