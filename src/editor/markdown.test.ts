import { expect, test } from "vitest";
import { codeMarkdown, proseMarkdown } from "./markdown.ts";

test("links, images and HTML in a comment stay text, and code stays code", () => {
  expect(proseMarkdown("![a](b) <i> `m[k]` www.x")).toBe(
    "\\!\\[a\\]\\(b\\) \\<i\\> `m[k]` www\\.x",
  );
  expect(proseMarkdown("``[a](b)`")).toBe("\\`\\`\\[a\\]\\(b\\)\\`");
});

test("code cannot close its own fence", () => {
  expect(codeMarkdown('"```"', "x")).toBe('````x\n"```"\n````');
});
