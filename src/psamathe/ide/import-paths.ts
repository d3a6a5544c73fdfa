import { namesImportedBy } from "../../text/importable.ts";
import { importedFile, importPath, importsIn } from "../../text/imports.ts";
import type { Completions } from "../../text/language-service.ts";
import { isPsamathe, type SourceFile } from "../../text/source-file.ts";
import { touches } from "./analysis.ts";

/** The files that are yet to be imported, if `offset` is in the path of an import. */
export function completePath(
  file: SourceFile,
  others: readonly SourceFile[],
  offset: number,
): Completions | undefined {
  const written = importsIn(file.text).find(({ span }) => touches(span, offset));
  if (!written) return undefined;
  const own = importedFile(file.name, written.path);
  const taken = [file.name, ...namesImportedBy(file).filter((name) => name !== own)];
  const paths = others
    .filter((each) => isPsamathe(each) && !taken.includes(each.name))
    .map(({ name }) => importPath(file.name, name));
  const depthOf = (path: string): number => path.split("/").length;
  return {
    span: written.span,
    items: paths
      .toSorted((a, b) => depthOf(a) - depthOf(b))
      .map((label) => ({ label, kind: "file" })),
  };
}
