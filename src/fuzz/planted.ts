// npm run fuzz:planted [-- TEXT]: builds the fuzzer once with each planted bug, or each whose name
// has TEXT in it, and runs it until it objects.
import { spawnSync } from "node:child_process";
import { build } from "vite";
import type { Plugin } from "vite";
import { PLANTED_BUGS } from "./planted-bugs.ts";
import type { PlantedBug } from "./planted-bugs.ts";

const OUT = "build/planted";
const MOST_PROGRAMS = { text: 5000, interpreter: 20_000, evm: 300 };

function plant({ file, changes }: PlantedBug): Plugin {
  return {
    name: "plant-bug",
    enforce: "pre",
    transform: (code, id) =>
      id.endsWith(`src/psamathe/${file}`)
        ? changes.reduce((text, [right, wrong]) => text.replace(right, () => wrong), code)
        : undefined,
  };
}

for (const bug of PLANTED_BUGS.filter(({ name }) => name.includes(process.argv[2] ?? ""))) {
  await build({
    configFile: "vite.tools.config.ts",
    logLevel: "error",
    plugins: [plant(bug)],
    build: { outDir: OUT },
  });
  const options = [`--${bug.depth}`, `${MOST_PROGRAMS[bug.depth]}`, "--stop-after", "1"];
  const { stdout } = spawnSync(process.execPath, [`${OUT}/fuzz.js`, ...options], {
    encoding: "utf8",
  });
  const [, seed, kind] = /^seed (\d+): ([^:]*)/m.exec(stdout) ?? [];
  console.log(`${bug.name}: ${seed ? `caught at seed ${seed} (${kind})` : "NOT CAUGHT"}`);
  if (!seed) process.exitCode = 1;
}
