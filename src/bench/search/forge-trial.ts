import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { EVM_VERSION } from "../../chain/ethereum.ts";
import { runForge } from "../forge.ts";
import { forgeTest, type Harness } from "./forge-test.ts";
import handlerBase from "./handler-base.sol?raw";
import type { Bounds, Trial } from "./trial.ts";
import type { Twin } from "./twin.ts";

const TEST_FILE = "test/invariant.t.sol";
const SUITE = `${TEST_FILE}:InvariantTest`;

/** Without the match, forge takes the contracts' own `invariant…` views for tests. */
const COMMAND = ["test", "--json", "--threads", "1", "--match-path", TEST_FILE];

const TestResult = v.object({
  reason: v.nullable(v.string()),
  /** The length before shrinking, and the calls after it. */
  counterexample: v.nullable(v.object({ Sequence: v.tuple([v.number(), v.array(v.unknown())]) })),
  kind: v.object({ Invariant: v.object({ calls: v.number() }) }),
  duration: v.string(),
});

const Output = v.object({
  [SUITE]: v.object({ test_results: v.object({ "invariant_all()": TestResult }) }),
});

const SECONDS_IN: Record<string, number> = { h: 3600, m: 60, s: 1, ms: 1e-3, µs: 1e-6, ns: 1e-9 };

/** Of a duration such as `2s 253ms 939µs`. */
function secondsIn(duration: string): number {
  return [...duration.matchAll(/(\d+)(\S+)/g)].reduce(
    (sum, [, count, unit = ""]) => sum + Number(count) * (SECONDS_IN[unit] ?? NaN),
    0,
  );
}

function trialIn(json: string): Trial {
  const { reason, counterexample, kind, duration } = v.parse(Output, JSON.parse(json))[SUITE]
    .test_results["invariant_all()"];
  if (reason !== null && !counterexample) throw new Error(`Forge could not search: ${reason}`);
  return {
    seconds: secondsIn(duration),
    tried: kind.Invariant.calls,
    length: counterexample?.Sequence[1].length,
  };
}

/** With these it finds more than with its own depth of 500, with 50, or with a corpus. */
const HANDLER_SETTINGS = "depth = 100\nshow_metrics = false";

function settings({ seconds, seed }: Bounds, harness: Harness): string {
  return `[profile.default]
evm_version = "${EVM_VERSION}"
optimizer = true

[fuzz]
seed = "0x${seed.toString(16)}"

[invariant]
timeout = ${seconds}
runs = 1_000_000_000
fail_on_revert = false
${harness === "handler" ? HANDLER_SETTINGS : ""}
`;
}

export function forgeTrial(twin: Twin, harness: Harness, bounds: Bounds): Trial {
  // A project of its own, since forge replays earlier failures and takes literals from all sources.
  const project = mkdtempSync(join(tmpdir(), "psamathe-forge-"));
  const write = (name: string, text: string): void => {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  };
  try {
    write("foundry.toml", settings(bounds, harness));
    write("test/handler-base.sol", handlerBase);
    write(TEST_FILE, forgeTest(twin, harness));
    for (const { name, text } of twin.files) write(`src/${name}`, text);
    const { stdout, stderr } = runForge(project, COMMAND);
    if (!stdout.startsWith("{")) throw new Error(`Forge ran no test.\n${stdout}${stderr}`);
    return trialIn(stdout);
  } finally {
    rmSync(project, { recursive: true });
  }
}
