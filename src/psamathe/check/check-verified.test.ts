import { expect, test, vi } from "vitest";
import { checkProgram } from "./check-program.ts";

// A checker that forgets to look at what a scope leaves behind.
vi.mock("./exits.ts", async (original) => ({
  ...(await original<object>()),
  checkEmptied: () => undefined,
}));

test("what only the verifier refuses is a compiler bug, and gives no program", () => {
  const { diagnostics, program } = checkProgram(
    "type Coin is fungible asset nat\nvar c := new Coin(1)",
    "mint.flow",
  );
  expect(program).toBeUndefined();
  expect(diagnostics).toMatchObject([
    {
      severity: "error",
      code: "compiler-bug",
      message: "The checker accepted this, but the verifier cannot prove that no asset is dropped.",
      span: { file: "mint.flow" },
    },
  ]);
});
