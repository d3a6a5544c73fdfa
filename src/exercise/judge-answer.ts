import { firstError } from "../chain/build/first-error.ts";
import type { FileDiagnostic } from "../chain/build/types.ts";
import { partsOfCall } from "../chain/scenario/parts-of-call.ts";
import type { Step } from "../chain/scenario/scenario.ts";
import type { Finding, SearchRequest, SearchTools } from "../chain/search/types.ts";
import type { RunReport } from "../chain/session/types.ts";
import { shortCall } from "../chain/values/shorten.ts";
import { success, type Result } from "../text/result.ts";
import { isSolidity, type SourceFile } from "../text/source-file.ts";
import { listed } from "../text/words.ts";
import { answerFiles, boundToHelpers } from "./answer-files.ts";
import { CONSTRUCTS, type Construct } from "./constructs.ts";
import { isSearched, withHelpers, type Exercise } from "./exercise.ts";
import { runChecks } from "./run-checks.ts";
import { missingConstructs } from "./uses.ts";
import { marks, withoutMarks, type Verdict } from "./verdict.ts";

export type JudgeTools = SearchTools;

/** A count and not a time, so that every machine gives the same verdict. */
const SEARCH = { seed: 1, calls: 20_000, callsOnEvm: 200 };

/** For a lesson's Check, a teacher's trial and grading alike. Only the exercise's steps and helpers count. */
export async function judgeAnswer(
  exercise: Exercise,
  handedIn: readonly SourceFile[],
  tools: JudgeTools,
): Promise<Verdict> {
  const answer = answerFiles(exercise, handedIn);
  if (!answer.ok) return withoutMarks(exercise, answer.message);
  const { own, all, deployed, chosen } = answer.value;
  const remark = chosen ? ` The file that was judged is ${chosen}.` : "";
  const check = boundToHelpers(exercise.check, exercise.files, own);
  const hiddenCheck = boundToHelpers(exercise.hiddenCheck, exercise.files, own);

  const runs = await runChecks(all, [check, hiddenCheck], tools.build);
  if ("diagnostics" in runs)
    return withoutMarks(exercise, describeError(runs.diagnostics, all) + remark);
  const earning = [check, hiddenCheck].flatMap((steps, which) =>
    steps.filter((_, index) => runs.reports[which]?.steps[index]?.asExpected),
  );
  const verdict = (fault?: string): Verdict => ({
    ...marks(exercise, fault === undefined, earning),
    feedback: (fault ?? "Passed.") + remark,
  });

  const files = own.map(({ name }) => name);
  const [open, hidden] = runs.reports;
  const [openFault, hiddenFault] = [faultIn(open, ""), faultIn(hidden, " of the hidden check")];
  if (openFault) return verdict(openFault);
  if (hiddenFault)
    return { ...verdict(hiddenFault), hiddenSteps: hiddenCheck.slice(0, firstWrong(hidden) + 1) };
  const called = [...check, ...hiddenCheck].flatMap((step) =>
    "call" in step ? partsOfCall(step).routine : [],
  );
  const missing = missingConstructs(exercise.uses, runs.programs, { files, deployed, called });
  if (missing.length > 0) return verdict(describeMissing(missing));
  if (!isSearched(exercise)) return verdict();

  const against = withHelpers(exercise, exercise.solution ?? "");
  const found = await findDifference({ files: all, against }, [check, hiddenCheck], tools);
  if (!found.ok) return verdict(`The search could not run. ${found.message}`);
  if (!found.value) return verdict();
  return {
    ...verdict(`The check's steps go as expected, but others do not. ${found.value.message}`),
    difference: found.value.scenario.steps,
  };
}

/** From each check that deploys something. They share the count. */
async function findDifference(
  sides: Pick<SearchRequest, "files" | "against">,
  checks: readonly (readonly Step[])[],
  tools: JudgeTools,
): Promise<Result<Finding | undefined>> {
  const starts = checks.filter((steps) => steps.some((step) => "deploy" in step));
  const count = sides.files.some(isSolidity) ? SEARCH.callsOnEvm : SEARCH.calls;
  const bounds = { seed: SEARCH.seed, calls: Math.ceil(count / starts.length) };
  const { search } = await import("../chain/search/search.ts");
  for (const steps of starts) {
    const report = await search({ ...sides, ...bounds, steps, seeksOnlyDifferences: true }, tools);
    if (!report.ok) return report;
    if (report.value.found) return success(report.value.found);
  }
  return success(undefined);
}

function describeError(
  diagnostics: readonly FileDiagnostic[],
  files: readonly SourceFile[],
): string {
  const error = firstError(diagnostics, files);
  const file = files.length > 1 ? ` of ${error?.file}` : "";
  return `The program does not compile. Line ${error?.line}${file}: ${error?.message}`;
}

function firstWrong(report: RunReport | undefined): number {
  return report?.steps.findIndex(({ asExpected }) => !asExpected) ?? -1;
}

function faultIn(report: RunReport | undefined, ofCheck: string): string | undefined {
  const { script, steps = [] } = report ?? {};
  if (script && !script.ok) return `The script failed. ${script.message}`;
  const index = firstWrong(report);
  const wrong = steps[index];
  if (!wrong) return undefined;
  const name = wrong.name ? ` (${wrong.name})` : "";
  const broken = wrong.mismatch ? [] : (wrong.brokenDetails ?? []).map(({ message }) => message);
  const why = [wrong.mismatch, wrong.message, ...broken].filter(Boolean).join(" ");
  return `Step ${index + 1}${ofCheck}${name}, \`${shortCall(wrong.title)}\`, went wrong. ${why}`;
}

function describeMissing(missing: readonly Construct[]): string {
  const wanted = listed(missing.map((construct) => CONSTRUCTS[construct]));
  const remark = missing.every((each) => each === "no new")
    ? ""
    : " Only code that can run counts.";
  return `The steps go as expected, but the task also asks for ${wanted}.${remark}`;
}
