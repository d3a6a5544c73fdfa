// Which of the files that were handed in are the answer. People hand in whole workspaces.
import { isPackageFile } from "../chain/packages/package-paths.ts";
import { contractName, contractsCalled, declaredContracts } from "../chain/scenario/index.ts";
import { contractOf, givesName, qualifiedName, type Step } from "../chain/scenario/index.ts";
import { bareCode } from "../text/bare-code.ts";
import { namesImportedBy } from "../text/importable.ts";
import { filesByPath, importedFile, normalPath } from "../text/imports.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { isRelativeImport, solidityImports } from "../text/solidity-imports.ts";
import { extensionOf, folderOf, isSolidity, type SourceFile } from "../text/source-file.ts";
import { listed } from "../text/words.ts";
import type { Exercise } from "./exercise.ts";

export interface AnswerFiles {
  /** The file with the answer, and then the others of its own that it needs. */
  readonly own: readonly SourceFile[];
  /** Those and the teacher's helpers. */
  readonly all: readonly SourceFile[];
  /** The contracts that the checks deploy from the answer. */
  readonly deployed: readonly string[];
  /** The name under which the answer was handed in, if another file could have been meant. */
  readonly chosen?: string;
}

/** Where several files could be the answer, the earlier is taken. */
export function answerFiles(
  exercise: Exercise,
  handedIn: readonly SourceFile[],
): Result<AnswerFiles> {
  const { fileName, files: helpers } = exercise;
  const hiding = helperHidingStart(exercise);
  if (hiding) return refusal(`The exercise ${hiding}.`);
  const helperContracts = declaredContracts(helpers);
  const deployed = deployedFromAnswer(exercise);
  const isHelper = ({ name }: SourceFile): boolean =>
    helpers.some((helper) => isSameName(helper.name, name));
  const declares = (file: SourceFile, names: readonly string[]): boolean =>
    declaredContracts([file]).some(({ name }) => names.includes(name));

  const usable = handedIn.filter(
    ({ name }) => extensionOf(name) === extensionOf(fileName) && !isPackageFile(name),
  );
  // A lone file is the answer whatever it is called, unless it is just a helper.
  const isLoneAnswer = usable.length === 1 && usable.every((file) => declares(file, deployed));
  const rank = (file: SourceFile): number =>
    4 * Number(!declares(file, deployed)) +
    2 * Number(file.text.trim() === exercise.start.trim()) +
    Number(!isSameName(file.name, fileName));
  const candidates = usable
    .filter((file) => isLoneAnswer || !isHelper(file))
    .toSorted((a, b) => rank(a) - rank(b));
  const [main] = candidates;
  if (!main) {
    const besides = usable.length > 0 ? " besides the exercise's helpers" : "";
    return refusal(`The answer holds no ${extensionOf(fileName)} file${besides}.`);
  }

  const needed = withImports([main], usable);
  for (const name of deployed) {
    const home = candidates.find((file) => declares(file, [name]));
    if (home && ![...needed].some((file) => declares(file, [name])))
      for (const file of withImports([home], usable)) needed.add(file);
  }
  const [first = main, ...others] = outOfFolder([...needed]);
  const rest = others.filter((file) => !isHelper(file));
  const mustBeRenamed =
    isHelper(first) ||
    (isNamedBy(exercise) && !rest.some(({ name }) => isSameName(name, fileName)));
  const own = [mustBeRenamed ? { name: fileName, text: first.text } : first, ...rest];

  const standIns = declaredContracts(own).filter(
    ({ name }) =>
      helperContracts.some((helper) => helper.name === name) &&
      own.some(({ text }) => namesAfterNew(text).includes(name)),
  );
  if (standIns.length > 0) {
    const names = listed(standIns.map(({ name, file }) => `\`${name}\` in ${file}`));
    return refusal(`The answer deploys its own ${names}, in place of the exercise's helper.`);
  }
  const hasRival = candidates.some((file) => !needed.has(file) && declares(file, deployed));
  return success({
    own,
    all: [...own, ...helpers],
    deployed,
    ...(hasRival && { chosen: main.name }),
  });
}

/** The contracts that the checks deploy, other than the helpers'. */
export function deployedFromAnswer({ check, hiddenCheck, files }: Exercise): string[] {
  const ofHelpers = declaredContracts(files);
  return [...check, ...hiddenCheck]
    .flatMap((step) => ("deploy" in step ? step.deploy : []))
    .filter((written) => contractsCalled(written, ofHelpers).length === 0)
    .map(contractName);
}

/** A twin among the helpers would be deployed in place of any answer. The clause follows the exercise's name. */
export function helperHidingStart(exercise: Exercise): string | undefined {
  const { fileName: name, start, solution = "", files } = exercise;
  const own = declaredContracts([start, solution].map((text) => ({ name, text })));
  const deployed = deployedFromAnswer(exercise);
  const twin = declaredContracts(files).find(
    (helper) => own.some((each) => each.name === helper.name) && !deployed.includes(helper.name),
  );
  return (
    twin &&
    `has \`${twin.name}\` both in ${name} and in the helper ${twin.file}, so its steps would not run an answer's`
  );
}

/** The steps with each helper named by its file, where the answer has a contract of the same name. */
export function boundToHelpers(
  steps: readonly Step[],
  helpers: readonly SourceFile[],
  own: readonly SourceFile[],
): readonly Step[] {
  const [ofHelpers, ofAnswer] = [declaredContracts(helpers), declaredContracts(own)];
  return steps.map((step) => {
    if (!givesName(step)) return step;
    const [helper] = contractsCalled(contractOf(step), ofHelpers);
    if (!helper || !ofAnswer.some(({ name }) => name === helper.name)) return step;
    const exact = qualifiedName(helper);
    return "deploy" in step ? { ...step, deploy: exact } : { ...step, attach: exact };
  });
}

function isSameName(a: string, b: string): boolean {
  return normalPath(a).toLowerCase() === normalPath(b).toLowerCase();
}

function importsOf(file: SourceFile): readonly string[] {
  if (!isSolidity(file)) return namesImportedBy(file);
  return solidityImports(file.text).map((path) =>
    isRelativeImport(path) ? importedFile(file.name, path) : path,
  );
}

export function withImports(
  roots: readonly SourceFile[],
  files: readonly SourceFile[],
): Set<SourceFile> {
  const byPath = filesByPath(files);
  const reached = new Set(roots);
  for (const file of reached)
    for (const path of importsOf(file)) {
      const imported = byPath.get(path);
      if (imported) reached.add(imported);
    }
  return reached;
}

/** Work that was done in a folder looks for the helpers in there. */
function outOfFolder(files: readonly SourceFile[]): SourceFile[] {
  const folder = folderOf(files[0]?.name ?? "");
  if (!files.every(({ name }) => name.startsWith(folder))) return [...files];
  return files.map(({ name, text }) => ({ name: name.slice(folder.length), text }));
}

/** Whether a helper, a step or the start's own folder relies on the name of the answer's file. */
function isNamedBy({ fileName, files, check, hiddenCheck }: Exercise): boolean {
  return (
    folderOf(fileName) !== "" ||
    files.some((file) => importsOf(file).includes(fileName)) ||
    [...check, ...hiddenCheck].some((step) => givesName(step) && contractOf(step).includes(":"))
  );
}

function namesAfterNew(text: string): string[] {
  return [...bareCode(text).matchAll(/\bnew\s+([\w$]+)/g)].map(([, name = ""]) => name);
}
