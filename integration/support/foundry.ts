// Starts the command, forge and anvil for the tests of `export`.
import { execFile, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import * as v from "valibot";
import { forgeArguments, installedFoundry } from "../../src/bench/forge.ts";
import { COMMAND } from "./command.ts";

export interface Finished {
  readonly ok: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

function finished(program: string, args: readonly string[], cwd: string): Promise<Finished> {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ ok: error === null, stdout, stderr }),
    );
  });
}

export function psamathe(...args: string[]): Promise<Finished> {
  return finished(process.execPath, [COMMAND, ...args], ".");
}

export function forge(project: string, ...command: string[]): Promise<Finished> {
  return finished(installedFoundry("forge"), forgeArguments(project, command), project);
}

const SUITES = v.record(
  v.string(),
  v.object({
    test_results: v.record(
      v.string(),
      v.object({ status: v.string(), reason: v.nullable(v.string()) }),
    ),
  }),
);

/** By `FILE FUNCTION`: `passes`, or else why it fails. */
export async function forgeTest(
  project: string,
  ...flags: string[]
): Promise<Record<string, string>> {
  const { ok, stdout, stderr } = await forge(project, "test", "--json", ...flags);
  if (!stdout.startsWith("{")) throw new Error(stdout + stderr);
  const verdicts = Object.entries(v.parse(SUITES, JSON.parse(stdout))).flatMap(([suite, found]) =>
    Object.entries(found.test_results).map(([name, { status, reason }]): [string, string] => [
      `${suite.replace(/^test\/|\.t\.sol:.*/g, "")} ${name}`,
      status === "Success" ? "passes" : (reason ?? status),
    ]),
  );
  if (ok !== verdicts.every(([, verdict]) => verdict === "passes"))
    throw new Error(`The exit status of forge is not that of its tests.\n${stderr}`);
  return Object.fromEntries(verdicts);
}

/** Runs `work` with the address of a new chain, on a free port of this machine. */
export async function withAnvil(work: (url: string) => Promise<void>): Promise<void> {
  const anvil = spawn(installedFoundry("anvil"), ["--host", "127.0.0.1", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    let address: string | undefined;
    for await (const line of createInterface(anvil.stdout)) {
      address = /^Listening on (127\.0\.0\.1:\d+)/.exec(line)?.[1];
      if (address) break;
    }
    if (!address) throw new Error("anvil ended before it listened.");
    anvil.stdout.resume();
    await work(`http://${address}`);
  } finally {
    anvil.kill();
  }
}
