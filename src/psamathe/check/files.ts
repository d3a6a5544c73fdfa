// Finds and parses the files of a program.
import { inFile } from "../../text/diagnostic.ts";
import { filesByPath, importPath, importedFile, isAbsolutePath } from "../../text/imports.ts";
import { languageOfFile } from "../../text/source-file.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import type { SourceLocation } from "../../text/span.ts";
import type * as Ast from "../syntax/ast.ts";
import { MAX_LENGTH } from "../syntax/limits.ts";
import { parse } from "../syntax/parse.ts";
import {
  absoluteImport,
  importCircle,
  notImportable,
  tooMuchImported,
  unknownImport,
} from "./problems/imports.ts";
import type { Problem } from "./problems/problem.ts";

const MAX_FILES = 100;
const MAX_MEGABYTES = 2;

export interface ParsedFile extends SourceFile {
  readonly syntax: Ast.SourceFile;
  /** Each of its imports that was found and is on no circle, and where it names that file. */
  readonly imports: { readonly file: ParsedFile; readonly span: SourceLocation }[];
  /** An import has failed, so any name may have been meant to come from there. */
  lacksImport: boolean;
}

export interface ParsedFiles {
  readonly main: ParsedFile;
  /** Each stands after those that it imports, and so `main` is the last. */
  readonly all: readonly ParsedFile[];
  readonly problems: readonly Problem[];
}

/** `others` are the files that `main` may import, itself or through others. */
export function parseFiles(main: SourceFile, others: readonly SourceFile[]): ParsedFiles {
  const available = filesByPath(
    others.some(({ name }) => name === main.name) ? others : [...others, main],
  );
  const problems: Problem[] = [];
  const parsed = new Map<SourceFile, ParsedFile>();
  const links = new Map<ParsedFile, ParsedFile["imports"]>();
  let length = 0;

  function find(importer: string, path: Ast.Written<string>): SourceFile | Problem {
    if (isAbsolutePath(path.value)) return absoluteImport(path);
    if (languageOfFile(path.value) !== "psamathe") return notImportable(path);
    const file = available.get(importedFile(importer, path.value));
    if (!file) {
      const names = others.filter(
        ({ name }) => name !== importer && languageOfFile(name) === "psamathe",
      );
      return unknownImport(
        path,
        names.map(({ name }) => importPath(importer, name)),
      );
    }
    if (file.name === main.name) return main;
    const fits = parsed.size < MAX_FILES && length + file.text.length <= MAX_MEGABYTES * MAX_LENGTH;
    return fits || parsed.has(file) ? file : tooMuchImported(path.span, MAX_FILES, MAX_MEGABYTES);
  }

  function load(source: SourceFile): ParsedFile {
    const known = parsed.get(source);
    if (known) return known;
    const { name } = source;
    const text = source === main ? source.text : withPlainSpaces(source.text, "psamathe");
    const { file: syntax, diagnostics } = parse(text, name);
    const file: ParsedFile = { name, text, syntax, imports: [], lacksImport: false };
    parsed.set(source, file);
    length += text.length;
    problems.push(...diagnostics.map((diagnostic) => inFile(name, diagnostic)));
    const found = syntax.imports.flatMap((path) => {
      const imported = find(name, path);
      if ("text" in imported) return [{ file: load(imported), span: path.span }];
      problems.push(imported);
      file.lacksImport = true;
      return [];
    });
    links.set(file, found);
    return file;
  }

  const root = load(main);
  // Each file on a circle has the error, so that it is the same whichever of them is checked.
  for (const [file, found] of links) {
    for (const link of found) {
      const back = wayBetween(link.file, file, links);
      if (back) problems.push(importCircle([file.name, ...back], link.span));
      else file.imports.push(link);
      file.lacksImport ||= back !== undefined;
    }
  }
  return { main: root, all: importsFirst(root), problems };
}

/** The names of the files on a chain of imports, if there is one. */
function wayBetween(
  from: ParsedFile,
  to: ParsedFile,
  links: ReadonlyMap<ParsedFile, ParsedFile["imports"]>,
): string[] | undefined {
  const ways = new Map([[from, [from.name]]]);
  for (const [file, way] of ways) {
    if (file === to) return way;
    for (const { file: next } of links.get(file) ?? [])
      if (!ways.has(next)) ways.set(next, [...way, next.name]);
  }
  return undefined;
}

export function importsFirst(file: ParsedFile, found = new Set<ParsedFile>()): ParsedFile[] {
  for (const { file: imported } of file.imports)
    if (!found.has(imported)) importsFirst(imported, found);
  return [...found.add(file)];
}
