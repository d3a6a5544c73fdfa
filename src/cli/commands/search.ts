import { accessSync, constants, existsSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { buildWorkspace, type Build, type SourceFile } from "../../chain/index.ts";
import { locateDiagnostics } from "../../chain/json-report.ts";
import { stepInWords } from "../../chain/scenario/step-words.ts";
import { describeNothingFound } from "../../chain/search/nothing-found.ts";
import { search as searchFor } from "../../chain/search/search.ts";
import type { Finding, SearchProgress } from "../../chain/search/types.ts";
import { hasErrors } from "../../text/diagnostic.ts";
import { printable } from "../../text/printable.ts";
import { painter } from "../../text/terminal-colours.ts";
import { counted, quoted } from "../../text/words.ts";
import { nodeSolc } from "../../api/load-solc.ts";
import { errorCode, EXIT, Refusal, wrongUsage, type CommandOutput } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readSources } from "../read-files.ts";
import { readProgramAndSteps } from "../read-scenario.ts";
import type { SearchCommand } from "../search-arguments.ts";

const CLEAR_LINE = "\r\x1b[K";

export async function search(command: SearchCommand): Promise<CommandOutput> {
  const { against: againstName, seed, calls, seconds, out } = command;
  const { files, steps, scenarioFile } = await readProgramAndSteps(command.files, command.scenario);
  const against = againstName === undefined ? undefined : inPlaceOfFirst(againstName, files);
  const inputs = [...files, ...(against ?? [])].map(({ name }) => name);
  if (out !== undefined) requireWritable(out, [...command.files, ...inputs, scenarioFile ?? ""]);

  const build = (used: readonly SourceFile[]): Promise<Build> =>
    Promise.resolve(buildWorkspace(used, nodeSolc));
  const result = await searchFor(
    { files, against, againstName, steps, seed, calls, seconds },
    { build, onProgress: process.stderr.isTTY ? showProgress : undefined },
  );
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  if (!result.ok) return refused(result.message, against ? [files, against] : [files]);

  const { found, tried, ...rest } = result.value;
  if (!found) {
    const stdout = describeNothingFound(result.value, against !== undefined)
      .map(printable)
      .join("\n");
    return { status: EXIT.fine, json: { ok: true, tried, ...rest }, text: () => ({ stdout }) };
  }
  if (out !== undefined) writeFileSync(out, `${JSON.stringify(found.scenario, null, 2)}\n`);
  return {
    status: EXIT.errors,
    json: { ok: false, tried, found },
    text: (colour) => ({ stdout: printFinding(found, tried, out, colour) }),
  };
}

function inPlaceOfFirst(name: string, [, ...others]: readonly SourceFile[]): SourceFile[] {
  const own = readSources([name]);
  return [
    ...own,
    ...others.filter((file) => !own.some((each) => resolve(each.name) === resolve(file.name))),
  ];
}

/** Before the search, so that a wrong path does not waste it. */
function requireWritable(out: string, inputs: readonly string[]): void {
  if (inputs.some((name) => resolve(name) === resolve(out)))
    throw wrongUsage(
      `-o would write over ${quoted(out)}; give it a name such as found.scenario.json.`,
    );
  if (existsSync(out) && statSync(out).isDirectory())
    throw wrongUsage(`${out} is a folder, not a file.`);
  try {
    accessSync(existsSync(out) ? out : dirname(out), constants.W_OK);
  } catch (error) {
    throw wrongUsage(`${out} cannot be written (${errorCode(error)}).`);
  }
}

/** With all the errors, if those are the reason. */
function refused(message: string, sides: readonly (readonly SourceFile[])[]): CommandOutput {
  for (const files of sides) {
    const { diagnostics } = buildWorkspace(files, nodeSolc);
    if (hasErrors(diagnostics))
      return {
        status: EXIT.errors,
        json: { ok: false, error: message, diagnostics: locateDiagnostics(diagnostics, files) },
        text: (colour) => ({ stdout: printDiagnostics(diagnostics, files, colour) }),
      };
  }
  throw new Refusal(message, EXIT.errors);
}

function showProgress({ phase, tried }: SearchProgress): void {
  const doing = {
    searching: "Searching",
    shrinking: "Shortening a finding",
    confirming: "Confirming it on the EVM",
  };
  process.stderr.write(`${CLEAR_LINE}${doing[phase]}: ${counted(tried, "call")} tried`);
}

function printFinding(
  { message, scenario: { steps } }: Finding,
  tried: number,
  out: string | undefined,
  colour: boolean,
): string {
  const paint = painter(colour);
  const width = String(steps.length).length;
  const source =
    tried > 0 ? `Found after ${counted(tried, "call")}` : "Found in the steps that it started from";
  return [
    ...steps.map(
      (step, index) =>
        `${paint("dim", String(index + 1).padStart(width))} ${printable(stepInWords(step))}`,
    ),
    "",
    paint("red", printable(message)),
    `${source}. ${out === undefined ? "-o FILE writes these steps as a scenario." : `The steps are in ${printable(out)}.`}`,
  ].join("\n");
}
