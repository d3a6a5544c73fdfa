// npm run fuzz:planted [-- TEXT…]: builds the fuzzer once with each planted bug, or each whose name
// has a TEXT in it, and runs it until it objects.
import { spawnSync } from "node:child_process";
import { build } from "vite";
import type { Plugin } from "vite";
import { runCampaign } from "./campaign.ts";
import { PLANTED_BUGS } from "./planted-bugs/index.ts";
import type { PlantedBug } from "./planted-bugs/planted-bug.ts";
import { outlineOf } from "./trial.ts";

const TEXTS = process.argv.length > 2 ? process.argv.slice(2) : [""];
const OUT = "build/planted";
const MOST_PROGRAMS = { text: 5000, interpreter: 50_000, evm: 2000 };
/** For a bug with a sign: how many seeds are looked at, and how many of those are tried. */
const [SEEDS_TO_OUTLINE, MOST_WITH_SIGN] = [8000, 60];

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

let outlines: string[] | undefined;

async function seedsWith(sign: RegExp): Promise<number[]> {
  if (!outlines) {
    outlines = [];
    for (let seed = 1; seed <= SEEDS_TO_OUTLINE; seed++) outlines.push(await outlineOf(seed));
  }
  return outlines
    .flatMap((outline, index) => (sign.test(outline) ? [index + 1] : []))
    .slice(0, MOST_WITH_SIGN);
}

async function firstFinding({ depth, sign }: PlantedBug): Promise<[seed?: string, kind?: string]> {
  const options = [`--${depth}`, `${MOST_PROGRAMS[depth]}`, "--stop-after", "1"];
  if (sign) options.push("--seeds", (await seedsWith(sign)).join());
  const { stdout } = spawnSync(process.execPath, [`${OUT}/fuzz.js`, ...options], {
    encoding: "utf8",
  });
  const [, found, kind] = /^seed (\d+): ([^:]*)/m.exec(stdout) ?? [];
  return [found, kind];
}

for (const bug of PLANTED_BUGS.filter(({ name }) => TEXTS.some((text) => name.includes(text)))) {
  await build({
    configFile: "vite.tools.config.ts",
    logLevel: "error",
    plugins: [plant(bug)],
    build: { outDir: OUT },
  });
  const [seed, kind] = await firstFinding(bug);
  // What the compiler also gets wrong without the planted bug shows nothing.
  const again = { depth: bug.depth, firstSeed: 0, count: 1, seeds: [Number(seed)] };
  const isCaught = seed !== undefined && (await runCampaign(again)).findings.length === 0;
  console.log(`${bug.name}: ${isCaught ? `caught at seed ${seed} (${kind})` : "NOT CAUGHT"}`);
  if (!isCaught) process.exitCode = 1;
}
