import { expect, test } from "vitest";
import { declarationIndent } from "./declaration-indent.ts";

const BODY = "contract A {\n  transaction f():\n    if x { pass } // {\n";

test.each([
  [BODY, "    transaction", "  "],
  [BODY, "    private", "  "],
  [BODY, "    enum S", "  "],
  [BODY, "    enum", undefined],
  [BODY, "    enum -", undefined],
  [BODY, "    on create", "  "],
  [BODY, "    on receive", "  "],
  [BODY, "    reentrant view", "  "],
  ["contract A {\n\tview f() returns nat :=\n", "\t\tview", "\t"],
  ["transformer f():\n  pass\n", "  contract", ""],
  [BODY, "  transaction", undefined],
  [BODY, "    transactions", undefined],
  [`${BODY}/*\n`, "    transaction", undefined],
])("after %j, %j goes to %j", (above, line, indent) => {
  expect(declarationIndent(() => above, line)).toBe(indent);
});
