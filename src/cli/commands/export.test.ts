import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { solidity } from "../../chain/testing/index.ts";
import { file, folder, psamathe } from "../testing/workbench.ts";

const JAR = "contract Jar { view size() returns nat := 3 }";
const jar = file("jar.flow", JAR);
const exportTo = (out: string, ...args: string[]) =>
  psamathe("export", ...args, "-o", join(folder, out));

test("exporting again replaces only what nobody has edited, and deletes nothing", async () => {
  const { json } = await exportTo("again", jar);
  expect(json).toMatchObject({
    ok: true,
    diagnostics: [],
    written: expect.arrayContaining([join(folder, "again/src/jar.sol")]),
    remarks: [{ message: expect.stringContaining("no scenario") }],
  });
  file("again/src/Mine.sol", "mine");
  file("again/psamathe/jar.flow", "edited");
  const pot = file("pot.flow", JAR);
  expect(await exportTo("again", pot)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Left from an earlier export.*jar\.sol/),
  });
  expect(readdirSync(join(folder, "again/src"))).toEqual(["Mine.sol", "jar.sol", "pot.sol"]);
  expect(readdirSync(join(folder, "again/psamathe"))).toEqual(["jar.flow", "pot.flow"]);

  file("again/test/Scenario.t.sol", "edited");
  const refused = await exportTo("again", file("urn.flow", JAR));
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain("Scenario.t.sol is not as `export` wrote it");
  expect(readdirSync(join(folder, "again/src"))).toEqual(["Mine.sol", "jar.sol", "pot.sol"]);
  expect(readFileSync(join(folder, "again/test/Scenario.t.sol"), "utf8")).toBe("edited");
});

test("a project can be edited, run and exported again in place", async () => {
  const steps = [{ deploy: "Jar" }, { call: "Jar.size", expect: { returns: "3" } }];
  const sources = [file("tin.flow", JAR), file("tin.sol", solidity("contract Jar {}"))];
  file("tin.scenario.json", JSON.stringify({ version: 1, steps }));
  await exportTo("here", ...sources);
  const listing = () =>
    new Set(readdirSync(join(folder, "here"), { recursive: true, encoding: "utf8" }));
  const before = listing();
  const edited = `${JAR.replace("3", "4")}\r\n`;
  const inPlace = [file("here/psamathe/tin.flow", edited), join(folder, "here/src/tin.sol")];
  expect((await psamathe("run", ...inPlace)).stdout).toContain("Expected 3, but got 4");
  expect(await exportTo("here", ...inPlace)).toMatchObject({ status: 0 });
  expect(readFileSync(join(folder, "here/src/tin.generated.sol"), "utf8")).toContain("return 4;");
  expect(listing()).toEqual(before);

  // The edit exists only there.
  expect((await exportTo("here", ...sources)).stderr).toContain(
    "tin.flow is not as `export` wrote",
  );
  expect(readFileSync(inPlace[0]!, "utf8")).toBe(edited);
});

test("nothing is written through a link to another folder", async () => {
  for (const name of ["linked", "elsewhere"]) mkdirSync(join(folder, name));
  symlinkSync(join(folder, "elsewhere"), join(folder, "linked/src"), "junction");
  expect(await exportTo("linked", jar)).toMatchObject({ status: 2 });
  expect(readdirSync(join(folder, "elsewhere"))).toEqual([]);
  expect(readdirSync(join(folder, "linked"))).toEqual(["src"]);
});

test("a refusal makes no folder", async () => {
  const steps = file("misfit.json", '{ "version": 1, "steps": [{ "deploy": "Urn" }] }');
  const misfit = await exportTo("none", jar, "--scenario", steps);
  expect(misfit).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Step 1 /) });
  const errors = await exportTo("none", file("wrong.flow", "1 -> x"));
  expect(errors).toMatchObject({ status: 1, json: { ok: false, written: [] } });
  expect(existsSync(join(folder, "none"))).toBe(false);
});

test("wrong usage is named", async () => {
  expect((await psamathe("export", jar)).stderr).toContain("`export` needs a folder");
  expect((await exportTo("jar.flow", jar)).stderr).toBe("jar.flow is not a folder.");
  expect((await exportTo("none", "a.scilla")).stderr).toContain("cannot be exported");
});
