import { expect, test, vi } from "vitest";
import { newestOnly } from "./newest-only.ts";

test("skips the inputs that were overtaken while the job ran", async () => {
  const started: number[] = [];
  let input = 0;
  let finish = (): void => {};
  const ask = newestOnly(() => {
    started.push(input);
    return new Promise((resolve) => (finish = resolve));
  });
  for (input of [1, 2, 3, 4]) ask();
  expect(started).toEqual([1]);
  finish();
  await vi.waitFor(() => expect(started).toEqual([1, 4]));
});
