import { expect, test } from "vitest";
import { parser } from "../psamathe/syntax/parser.ts";
import { highlightsIn } from "./highlight.ts";

function keywordsIn(text: string): string[] {
  return highlightsIn(parser.parse(text), { from: 0, to: text.length })
    .filter(({ className }) => className === "syntax-keyword")
    .map(({ from, to }) => text.slice(from, to));
}

test("a word that is also a good name is coloured only where it is a keyword", () => {
  const text = 'import "a.flow"\nenum E { A }\nfor i in 0..7 days { break; continue }';
  expect(keywordsIn(text).join(" ")).toBe("import enum for in days break continue");
  expect(keywordsIn("for := enum + import\nbreak --> continue[days]")).toEqual([]);
});
