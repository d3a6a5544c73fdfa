import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { COUNTER, RIGHT } from "../exercise/testing/counter.ts";
import { writeArchive } from "../workspace/archive.ts";
import { packLink } from "../workspace/link-format.ts";
import { printRoute } from "../workspace/route.ts";
import { workspaceOf } from "../workspace/workspace.ts";
import { execute } from "./execute.ts";

const folder = mkdtempSync(join(tmpdir(), "psamathe-"));
afterAll(() => rmSync(folder, { recursive: true }));

const workspace = workspaceOf("Mine", { name: "mine.flow", text: RIGHT }, COUNTER.check);
const route = await packLink({ workspace, view: {} });
const link = `https://example.org/${route.ok ? printRoute(route.value) : ""}`;
const [zip, scenario] = [join(folder, "mine.zip"), join(folder, "other.json")];
writeFileSync(zip, writeArchive(workspace));
writeFileSync(scenario, JSON.stringify({ version: 1, steps: COUNTER.hiddenCheck }));

test.each([link, zip])("check and run take a link or a zip (%#)", async (packed) => {
  expect((await execute(["check", packed])).json).toEqual({ ok: true, diagnostics: [] });
  const run = ["run", packed, "--engine", "interpreter"];
  expect((await execute(run)).json).toMatchObject({ ok: true, steps: { length: 3 } });
  expect((await execute([...run, "--scenario", scenario])).json).toMatchObject({
    steps: { length: 2 },
  });
  expect((await execute(["check", packed, "a.flow"])).status).toBe(2);
});

test("a link that was cut off is refused", async () => {
  expect(await execute(["run", link.slice(0, -5)])).toMatchObject({
    status: 1,
    json: { error: expect.stringContaining("damaged") },
  });
});
