// A transcript is a program, and then what is done to it and what must come of that:
//
//   # Its name
//   contract Till { … }
//   $ deploy Till(5) as till     a step, which must succeed
//   $ bob: till.pay(1) + 2 wei   from another account, with ether
//   $ bob: send till + 1 wei     a plain payment
//   $ send till 0x1234 + 1 wei   raw calldata
//   $ till.total() keep n        keeps its result, which later steps write as `$n`
//   = 7                          what it returns
//   ! Precondition failed: …     or how it fails
//   ~ What failed in usd: …      and the cause of that, compared only if it is listed
//   > 1 Coin: a -> b (undone)    its flows, compared only if some are listed
//   * Paid(bob, 1)               its events
//   % The invariant … is broken. each invariant that does not hold after it
//
// `$ script` stands for the script, and `--- Name.sol` starts another file. A name that ends in
// `(EVM)` is about the generated code, and means nothing to the interpreter.
import { readdirSync, readFileSync } from "node:fs";
import type { Step } from "../scenario/scenario.ts";
import type { Outcome, RunReport, StepReport } from "../session/types.ts";
import { splitItems, unquote } from "../values/split-text.ts";
import type { Files } from "./index.ts";

export interface Transcript {
  readonly name: string;
  readonly isEvmOnly: boolean;
  readonly files: Files;
  readonly steps: readonly Step[];
  /** For the script and each step: its `$` line, and the lines under that. */
  readonly expected: readonly (readonly string[])[];
}

export function transcriptsIn(folder: URL, file: string): Transcript[] {
  return readFileSync(new URL(file, folder), "utf8").split(/^# /m).slice(1).map(readTranscript);
}

export function transcriptFiles(folder: URL): string[] {
  return readdirSync(folder).filter((file) => file.endsWith(".txt"));
}

function readTranscript(section: string): Transcript {
  const [head = "", ...entries] = section.split(/^\$ /m);
  const [name = "", ...lines] = head.split("\n");
  const [program = "", ...others] = lines.join("\n").split(/^--- /m);
  const files = others.map((other): [string, string] => [
    other.slice(0, other.indexOf("\n")),
    other.slice(other.indexOf("\n") + 1),
  ]);
  const expected = (entries.length > 0 ? entries : ["script"]).map((entry) =>
    entry.trim().split("\n"),
  );
  return {
    name,
    isEvmOnly: name.endsWith("(EVM)"),
    files: Object.fromEntries([["main.flow", program], ...files]),
    steps: expected.flatMap(([line = ""]) => (line === "script" ? [] : [readStep(line)])),
    expected,
  };
}

const CALL =
  /^(?:(?<from>\w+): )?(?<deploys>deploy )?(?<target>[\w.#]+)\((?<args>.*)\)(?: as (?<as>\w+))?(?: \+ (?<value>.+))?$/;

const SEND = /^(?:(?<from>\w+): )?send (?<send>\S+)(?: (?<data>[^+\s]+))?(?: \+ (?<value>.+))?$/;

function readStep(written: string): Step {
  const [, line = written, keep] = /^(.*) keep (\w+)$/.exec(written) ?? [];
  const [word, operand = ""] = line.split(" ");
  if (word === "wait") return { wait: Number(operand) };
  if (word === "balance") return { balance: operand, keep };
  const sent = SEND.exec(line)?.groups;
  if (sent?.send) return { ...sent, send: sent.send, keep };
  const parts = CALL.exec(line)?.groups;
  if (!parts) throw new Error(`Cannot read the step ${line}`);
  const { from, deploys, target = "", args = "", as, value } = parts;
  const shared = { from, value, args: splitItems(`[${args}]`).map(unquote) };
  return deploys ? { deploy: target, as, ...shared } : { call: target, keep, ...shared };
}

/** What happened, in the form of `expected`. */
export function transcribe({ expected }: Transcript, { script, steps }: RunReport): string[][] {
  const pending = [...steps];
  return expected.map(([line = "", ...wanted]) => {
    const outcome: (Outcome & Partial<StepReport>) | undefined =
      line === "script" ? script : pending.shift();
    if (!outcome) return [line, "did not run"];
    const lists = (mark: string): boolean => wanted.some((each) => each.startsWith(mark));
    const flows = lists(">") ? outcome.flows : [];
    return [
      line,
      ...(outcome.note ? [outcome.note] : []),
      ...(outcome.returnsText === undefined ? [] : [`= ${outcome.returnsText}`]),
      ...(outcome.ok ? [] : [`! ${outcome.message}`]),
      ...(lists("~") && outcome.cause ? [`~ ${outcome.cause}`] : []),
      ...flows.map(
        ({ what, from, to, failed, undone }) =>
          `> ${what}: ${from} -> ${to}${failed ? " (failed)" : undone ? " (undone)" : ""}`,
      ),
      ...outcome.events.map((event) => `* ${event}`),
      ...(outcome.brokenDetails ?? []).map(({ message }) => `% ${message}`),
    ];
  });
}
