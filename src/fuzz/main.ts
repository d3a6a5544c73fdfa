// npm run fuzz -- [--text N] [--interpreter N] [--evm N] [--seed S | --seeds S,T,…] [--stop-after N]
// npm run fuzz -- --show S [--text 1 | --evm 1]     prints the program and the steps of one seed
import { parseArgs } from "node:util";
import { runCampaign } from "./campaign.ts";
import type { Finding } from "./campaign.ts";
import { sampleFor } from "./trial.ts";

const LONG_RUN = { text: "20000", interpreter: "300000", evm: "5000" };
const DEPTHS = ["text", "interpreter", "evm"] as const;

const { values } = parseArgs({
  options: {
    text: { type: "string" },
    interpreter: { type: "string" },
    evm: { type: "string" },
    seed: { type: "string", default: "1" },
    seeds: { type: "string" },
    show: { type: "string" },
    "stop-after": { type: "string", default: "20" },
  },
});

if (values.show === undefined) {
  const counts = DEPTHS.some((depth) => values[depth]) ? values : LONG_RUN;
  const announce = ({ seed, message }: Finding): void => console.log(`seed ${seed}: ${message}`);
  for (const depth of DEPTHS.filter((each) => counts[each])) {
    const campaign = {
      depth,
      firstSeed: Number(values.seed),
      seeds: values.seeds?.split(",").map(Number),
      count: Number(counts[depth]),
      mostFindings: Number(values["stop-after"]),
    };
    const { findings, ...counted } = await runCampaign(campaign, announce);
    console.log(depth, { ...counted, faults: findings.length });
    if (findings.length > 0) process.exitCode = 1;
  }
} else {
  const { text, steps } = sampleFor(
    Number(values.show),
    DEPTHS.find((depth) => values[depth]) ?? "interpreter",
  );
  console.log(`${text}\n${steps.map((step) => JSON.stringify(step)).join("\n")}`);
}
