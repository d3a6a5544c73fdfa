import { withAllImports } from "../text/importable.ts";
import { isScilla, type SourceFile } from "../text/source-file.ts";
import { ownBug, withProblems, refused } from "./problem.ts";
import { readFiles, readRequest, readSteps, readText, type Request } from "./read-request.ts";
import type { LibraryFiles } from "./scilla.ts";
import type { CheckResult, CompileResult, RunResult } from "./types.ts";
import { whyNotCompile, whyNotRun } from "./usage.ts";

/** The caller has to hold it, and this keeps that safe. */
const MAX_RESULT_LENGTH = 128 * 1024 * 1024;

/** From the JSON of a call's arguments to that of its result. Never rejects. */
export async function answer(json: string): Promise<string> {
  try {
    const request = readRequest(json);
    const result = JSON.stringify(
      request.ok ? await resultOf(request.value) : refused(request.message),
    );
    if (result.length <= MAX_RESULT_LENGTH) return result;
    return JSON.stringify(refused("The result is larger than the limit of 128 MB."));
  } catch (error) {
    return JSON.stringify(withProblems([ownBug(error)]));
  }
}

/** Each command is loaded on demand, so that `check` does not wait for the EVM. */
async function resultOf(request: Request): Promise<CheckResult> {
  const [main] = request.files;
  const { files, problems } = readFiles(
    main && request.command === "compile" ? withAllImports(main, request.files) : request.files,
  );
  if (request.command === "check") {
    const { check } = await import("./check.ts");
    const libraries = libraryFiles(request.options.libraries);
    return withProblems(problems, await check(files, libraries, problems));
  }
  const [first] = files;
  if (!first || problems.length > 0) return withProblems(problems);
  return request.command === "compile"
    ? compiled(first, files, request.options.outputs)
    : ran(first, files, request);
}

async function compiled(
  { name }: SourceFile,
  files: readonly SourceFile[],
  wantsOutputs: boolean,
): Promise<CompileResult> {
  const wrong = whyNotCompile(name, wantsOutputs);
  return wrong ? refused(wrong) : (await import("./compile.ts")).compile(name, files, wantsOutputs);
}

async function ran(
  first: SourceFile,
  files: readonly SourceFile[],
  { scenario, options: { engine, libraries } }: Request & { command: "run" },
): Promise<RunResult> {
  const steps = readSteps(scenario);
  if (!steps.ok) return refused(steps.message);
  const names = files.map(({ name }) => name);
  const wrong = whyNotRun(names, { hasScenario: steps.value.length > 0, engine });
  if (wrong) return refused(wrong);
  if (isScilla(first))
    return (await import("./scilla.ts")).runExpression(first, libraryFiles(libraries));
  return (await import("./run.ts")).run(files, steps.value, engine);
}

function libraryFiles(libraries: readonly SourceFile[]): LibraryFiles {
  return {
    shared: libraries.map(({ name }) => name),
    read(path) {
      const library = libraries.find(({ name }) => name === path);
      return library && readText(library);
    },
  };
}
