import { applyEdits } from "../../../text/diagnostic.ts";
import { importedFile, importPath, importsIn, isAbsolutePath } from "../../../text/imports.ts";
import { isPsamathe, type SourceFile } from "../../../text/source-file.ts";

/**
 * The text of `file` once the file `from` is called `to`, with each import still naming the same
 * file. One that names none of `names` stays as written, since the move may be meant to mend it.
 */
export function withMovedImports(
  file: SourceFile,
  names: readonly string[],
  from: string,
  to: string,
): string {
  if (!isPsamathe(file) || !isPsamathe({ name: to })) return file.text;
  const moved = (name: string): string => (name === from ? to : name);
  const importer = moved(file.name);
  const edits = importsIn(file.text).flatMap(({ path, span }) => {
    const imported = importedFile(file.name, path);
    if (isAbsolutePath(path) || !names.includes(imported)) return [];
    if (importedFile(importer, path) === moved(imported)) return [];
    return { span, text: importPath(importer, moved(imported)) };
  });
  return applyEdits(file.text, edits);
}
