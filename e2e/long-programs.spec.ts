// A worker has a smaller stack than Node, and solc recurses as deep as its input nests.
import { expect } from "@playwright/test";
import { saveBeforeLoading } from "./support/saved-work.ts";
import { test } from "./support/test.ts";

const LINKS = 480;
const LEVELS = 180;
/** In a worker, the checker ends a longer chain of `else if` with the error `limit`. */
const CHOICES = 220;
const TYPE_DEPTH = 50;

function times(count: number, write: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => write(index));
}

/** Bodies of `f(x)`, and what each gives for 200. */
const PROGRAMS: Record<string, readonly [body: string, result: number]> = {
  "a sum": [`return ${times(LINKS, () => "x").join(" + ")}`, 200 * LINKS],
  "a conjunction": [
    `if ${times(LINKS, (index) => `x != ${1000 + index}`).join(" and ")} { return 1 }; return 0`,
    1,
  ],
  "a chain of choices": [
    `return ${times(CHOICES, (index) => `if x = ${index} then ${2 * index} else `).join("")} 0`,
    400,
  ],
  "a chain of else if": [
    `${times(CHOICES, (index) => `if x = ${index} { return ${3 * index} } else `).join("")}{ return 0 }`,
    600,
  ],
  "nested blocks": [
    `var n := 0\n${times(LEVELS, (index) => `if x > ${3 * index} { 1 --> n\n`).join("")}${"}".repeat(LEVELS)}\nreturn n`,
    67,
  ],
  "nested conditions": [
    `if ${times(LEVELS, (index) => (index % 2 ? "x > 0 and (" : "x = 0 or (")).join("")}true${")".repeat(LEVELS)} { return 1 }; return 0`,
    1,
  ],
  "nested maps": [
    `var m : ${"map nat => ".repeat(TYPE_DEPTH)}nat; x --> m${"[1]".repeat(TYPE_DEPTH)}; return total m`,
    200,
  ],
  "nested records": [
    `var r : ${"{ a : ".repeat(TYPE_DEPTH)}nat${" }".repeat(TYPE_DEPTH)}; x --> r${".a".repeat(TYPE_DEPTH)}; return r${".a".repeat(TYPE_DEPTH)}`,
    200,
  ],
  "a pipeline": [`x${" --> next()".repeat(LINKS)} --> var n : nat; return n`, 200 + LINKS],
};

for (const [name, [body, result]] of Object.entries(PROGRAMS)) {
  test(`${name} runs at the size that the limits allow`, async ({ open, page }) => {
    const text = `contract Long {
      transformer next(n : nat) -> nat { return n + 1 }
      view f(x : nat) returns nat { ${body} }
    }`;
    await saveBeforeLoading(page, { "long.flow": text }, [
      { deploy: "Long", as: "long" },
      { call: "long.f", args: ["200"] },
    ]);
    const playground = await open();
    const { steps } = playground;
    await playground.expectConfirmed();
    await expect(page.getByText("Corrected")).toHaveCount(0);
    await expect(steps.getByRole("img", { name: "Succeeded" })).toHaveCount(2);
    await expect(steps.last()).toContainText(`${result}`);
  });
}
