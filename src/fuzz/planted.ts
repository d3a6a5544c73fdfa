// npm run fuzz:planted [-- TEXT]: builds the fuzzer once with each planted bug, or each whose name
// has TEXT in it, and runs it until it objects.
import { spawnSync } from "node:child_process";
import { build } from "vite";
import type { Plugin } from "vite";
import { PLANTED_BUGS } from "./planted-bugs.ts";
import type { PlantedBug } from "./planted-bugs.ts";
import type { Depth } from "./trial.ts";

const OUT = "build/planted";
const MOST_PROGRAMS = { text: 5000, interpreter: 50_000, evm: 2000 };

function plant({ file, changes }: PlantedBug): Plugin {
  return {
    name: "plant-bug",
    enforce: "pre",
    transform: (code, id) =>
      id.endsWith(`src/${file}`)
        ? changes.reduce((text, [right, wrong]) => text.replace(right, () => wrong), code)
        : undefined,
  };
}

function firstFinding(
  fuzzer: string,
  depth: Depth,
  seed: string,
  count: number,
): [seed?: string, kind?: string] {
  const options = [`--${depth}`, `${count}`, "--seed", seed, "--stop-after", "1"];
  const { stdout } = spawnSync(process.execPath, [fuzzer, ...options], { encoding: "utf8" });
  const [, found, kind] = /^seed (\d+): ([^:]*)/m.exec(stdout) ?? [];
  return [found, kind];
}

for (const bug of PLANTED_BUGS.filter(({ name }) => name.includes(process.argv[2] ?? ""))) {
  await build({
    configFile: "vite.tools.config.ts",
    logLevel: "error",
    plugins: [plant(bug)],
    build: { outDir: OUT },
  });
  const [seed, kind] = firstFinding(`${OUT}/fuzz.js`, bug.depth, "1", MOST_PROGRAMS[bug.depth]);
  // What the compiler also gets wrong without the planted bug shows nothing.
  const isCaught =
    seed !== undefined && firstFinding("build/fuzz.js", bug.depth, seed, 1)[0] !== seed;
  console.log(`${bug.name}: ${isCaught ? `caught at seed ${seed} (${kind})` : "NOT CAUGHT"}`);
  if (!isCaught) process.exitCode = 1;
}
