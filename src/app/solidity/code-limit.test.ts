import { expect, test } from "vitest";
import { MAX_CODE_BYTES } from "../../chain/ethereum.ts";
import { CODE_LIMIT } from "./code-limit.ts";

test("the page measures against the limit that the compiler warns about", () => {
  expect(CODE_LIMIT).toBe(MAX_CODE_BYTES);
});
