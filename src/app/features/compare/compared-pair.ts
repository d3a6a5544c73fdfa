import type { SourceFile, Step } from "../../../chain/index.ts";
import { contractMeant, declaredContracts } from "../../../chain/scenario/index.ts";
import { importedFile, normalPath } from "../../../text/imports.ts";
import { solidityImports } from "../../../text/solidity-imports.ts";
import { stemOf } from "../../../workspace/file-names.ts";
import { candidatesFor, EXTENSIONS, type Pair } from "../../stores/view/pair.ts";

/** The files whose results are compared. A helper, such as an attacker, is only shown: it serves both sides. */
export function comparedPair(
  shown: Pair<SourceFile>,
  files: readonly SourceFile[],
  steps: readonly Step[],
): Pair<SourceFile> {
  const twinOf = ({ name }: SourceFile): SourceFile | undefined =>
    files.find(
      (file) => file.name.toLowerCase() === (stemOf(name) + EXTENSIONS.right).toLowerCase(),
    );
  const namesIn = (file: SourceFile): string[] => declaredContracts([file]).map(({ name }) => name);
  const shareAName = (a: SourceFile, b: SourceFile): boolean =>
    namesIn(a).some((name) => namesIn(b).includes(name));

  const hasCounterpart = twinOf(shown.left) !== undefined || shareAName(shown.left, shown.right);
  const left = hasCounterpart
    ? shown.left
    : (candidatesFor("left", files).find(twinOf) ?? shown.left);
  const twin = twinOf(left);
  if (!twin || shareAName(left, shown.right)) return { left, right: shown.right };

  const all = declaredContracts(files);
  const isHelper =
    namesIn(shown.right).length === 0 ||
    steps.some(
      (step) => "deploy" in step && contractMeant(step.deploy, all)?.file === shown.right.name,
    ) ||
    solidityImports(twin.text).some(
      (path) => importedFile(twin.name, path) === normalPath(shown.right.name),
    );
  return { left, right: isHelper ? twin : shown.right };
}
