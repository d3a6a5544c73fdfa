import { expect, test } from "vitest";
import { codeMarkdown, proseMarkdown } from "./markdown.ts";

test("links, images and HTML in a comment stay text, and code stays code", () => {
  expect(proseMarkdown("![a](b) <i> `m[k]` www.x")).toBe("\\!\\[a\\](b) \\<i\\> `m[k]` www\\.x");
  expect(proseMarkdown("``[a](b)`")).toBe("\\`\\`\\[a\\](b\\)\\`");
});

test("an ordinary sentence needs no backslash, and a number starts no list", () => {
  const sentence = "It's built-in, so (like money) it splits: why not?";
  expect(proseMarkdown(sentence)).toBe(sentence);
  expect(proseMarkdown("1. a\n2) http://b")).toBe("1\\. a\n2\\) http\\:\\/\\/b");
});

test("code cannot close its own fence", () => {
  expect(codeMarkdown('"```"', "x")).toBe('````x\n"```"\n````');
});
