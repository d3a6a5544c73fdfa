import { hasErrors } from "../../text/diagnostic.ts";
import { Abandoned } from "../../text/limits.ts";
import { Lines } from "../../text/lines.ts";
import { refusal, success, type Result } from "../../text/result.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import { quoted } from "../../text/words.ts";
import type { Variable } from "../core.ts";
import { syntaxError } from "../problems.ts";
import { FOLDS, STANDARD_LIBRARIES } from "../stdlib/stdlib.ts";
import type * as Ast from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import { Context } from "./context.ts";
import { checkExpression } from "./expressions.ts";
import { checkLibrary, type Exports } from "./library.ts";
import { resolveType } from "./resolve-type.ts";

/** The text of `NAME.scillib`, or why it cannot be read. Nothing if the user has no such file. */
export type FindLibrary = (name: string) => Result<string> | undefined;

export function findIn(texts: ReadonlyMap<string, string>): FindLibrary {
  return (name) => {
    const text = texts.get(name);
    return text === undefined ? undefined : success(text);
  };
}

/** Loads each library once, so that a type is the same however it was imported. */
export class Libraries {
  private readonly loaded = new Map<string, Result<Exports>>();
  /** The libraries whose imports are being loaded, outermost first. */
  private readonly importers: string[] = [];

  /** `fallback` has the libraries that `find` does not. */
  constructor(
    private readonly find: FindLibrary,
    private readonly fallback?: Libraries,
  ) {}

  /** Checks the imports and the library of a file. `isImportable` says that others know it as `home`.
   * Gives nothing if an import is missing. */
  checkModule(
    cx: Context,
    home: string,
    module: Ast.Module,
    isImportable: boolean,
  ): Exports | undefined {
    if (BigInt(module.version.text) !== 0n)
      cx.report("syntax", module.version.span, "The only version of Scilla is 0.");
    if (isImportable) this.importers.push(home);
    try {
      // With a library missing, every use of it would be an error too.
      if (!this.importAll(cx, module.imports)) return undefined;
    } finally {
      if (isImportable) this.importers.pop();
    }
    return checkLibrary(cx, home, module.library);
  }

  /** Says whether all could be loaded. */
  importAll(cx: Context, imports: readonly Ast.Import[]): boolean {
    const sources = new Map<string, string>();
    const imported = new Set<string>();
    let areAllThere = true;
    for (const { library, namespace } of imports) {
      const exports = this.load(library.text);
      if (!exports.ok) {
        cx.report("import", library.span, exports.message);
        areAllThere = false;
        continue;
      }
      const prefix = namespace ? `${namespace.text}.` : "";
      let clash: string | undefined;
      const bring = <Entity>(
        what: string,
        from: Map<string, Entity>,
        into: Map<string, Entity>,
      ): void => {
        for (const [name, entity] of from) {
          const key = `${what} ${quoted(prefix + name)}`;
          const earlier = sources.get(key);
          if (earlier !== undefined)
            clash ??= `The ${key} has already been imported from \`${earlier}\`.`;
          sources.set(key, library.text);
          into.set(prefix + name, entity);
        }
      };
      bring("name", exports.value.variables, cx.variables);
      bring("type", exports.value.types, cx.types);
      bring("constructor", exports.value.constructors, cx.constructors);
      if (imported.has(library.text))
        cx.report(
          "import",
          library.span,
          `${quoted(library.text)} has already been imported.`,
          "A library is imported once, with or without a namespace.",
        );
      else if (clash)
        cx.report(
          "import",
          library.span,
          clash,
          "`import Library as Namespace` keeps their names apart.",
        );
      imported.add(library.text);
    }
    return areAllThere;
  }

  private load(name: string): Result<Exports> {
    if (this.importers.includes(name)) {
      const circle = [...this.importers.slice(this.importers.indexOf(name)), name];
      return refusal(`The imports go in a circle: ${circle.join(", ")}.`);
    }
    const loaded = this.loaded.get(name) ?? this.read(name);
    this.loaded.set(name, loaded);
    return loaded;
  }

  private read(name: string): Result<Exports> {
    const written = this.find(name);
    if (written === undefined)
      return (
        this.fallback?.load(name) ??
        refusal(
          `There is no standard library ${quoted(name)}, and no file \`${name}.scillib\` beside this one.`,
        )
      );
    if (!written.ok) return written;
    const text = withPlainSpaces(written.value, "scilla");
    const cx = newContext(false);
    try {
      const exports = this.checkModule(cx, name, asLibrary(parse(text)), true);
      if (exports && !hasErrors(cx.diagnostics)) return success(exports);
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      cx.diagnostics.unshift(error.diagnostic);
    }
    const [first] = cx.diagnostics;
    const { line } = new Lines(text).positionAt(first?.span.from ?? 0);
    return refusal(`${name}.scillib has an error at line ${line}. ${first?.message}`);
  }
}

/** They never change, so they are checked once. Their own imports are never the user's. */
export const STANDARD = new Libraries(findIn(STANDARD_LIBRARIES));

export function asLibrary(file: Ast.File): Ast.Module {
  if (file.kind !== "module")
    throw syntaxError(
      { from: file.span.from, to: file.span.from + 1 },
      "A library starts with `scilla_version 0`.",
    );
  if (file.contract)
    throw syntaxError(file.contract.name.span, "A contract belongs in a `.scilla` file.");
  if (!file.library)
    throw syntaxError(
      file.version.span,
      "A `.scillib` file needs a library, as in `library Utils`.",
    );
  return file;
}

let folds: readonly Variable[] | undefined;

/** With the folds in scope. */
export function newContext(isMain: boolean): Context {
  const cx = new Context(isMain);
  for (const fold of (folds ??= checkFolds())) cx.variables.set(fold.name, fold);
  return cx;
}

/** Unlike all other code, each fold sees itself. */
function checkFolds(): Variable[] {
  const cx = new Context(false);
  const checked = (asLibrary(parse(FOLDS)).library?.entries ?? []).flatMap((entry) => {
    if (!("annotation" in entry) || !entry.annotation) return [];
    const variable = cx.declare(entry.name, resolveType(cx, entry.annotation));
    const { term, type } = checkExpression(cx, entry.value);
    cx.expect(variable.type, type, entry.name.span, entry.name.text);
    variable.definition = term;
    return [variable];
  });
  if (cx.diagnostics[0]) throw new Error(`The folds do not check: ${cx.diagnostics[0].message}`);
  return checked;
}
