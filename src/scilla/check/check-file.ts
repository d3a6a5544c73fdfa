import { hasErrors, type Diagnostic } from "../../text/diagnostic.ts";
import { Abandoned, isStackOverflow } from "../../text/limits.ts";
import { extensionOf, type SourceFile } from "../../text/source-file.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import { problem, syntaxError } from "../problems.ts";
import { STANDARD_LIBRARIES } from "../stdlib/stdlib.ts";
import type * as Ast from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import type { Context, Mention } from "./context.ts";
import { checkContract, type CheckedContract } from "./contract.ts";
import { checkExpression, type Checked } from "./expressions.ts";
import { asLibrary, Libraries, newContext, STANDARD, type FindLibrary } from "./imports.ts";
import type { Exports } from "./library.ts";

export type CheckedFile =
  | ({ readonly kind: "expression" } & Checked)
  | {
      readonly kind: "module";
      readonly name: string;
      readonly library: Exports;
      readonly contract?: CheckedContract;
    };

export interface FileCheck {
  /** In the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
  readonly mentions: readonly Mention[];
  /** Absent if there is an error. */
  readonly file?: CheckedFile;
}

const START = { from: 0, to: 0 };

/** The file's extension says whether it is an expression, a library or a contract.
 * An expression has no header, and sees the standard libraries and then `seenByExpressions`. */
export function checkFile(
  { name, text }: SourceFile,
  findLibrary: FindLibrary,
  seenByExpressions: readonly string[] = [],
): FileCheck {
  const cx = newContext(true);
  let file: CheckedFile | undefined;
  try {
    const parsed = parse(withPlainSpaces(text, "scilla"));
    const libraries = new Libraries(findLibrary, STANDARD);
    file =
      extensionOf(name) === ".scilexp"
        ? checkExpressionFile(cx, parsed, libraries, seenByExpressions)
        : checkModuleFile(cx, name, parsed, libraries);
  } catch (error) {
    if (error instanceof Abandoned) cx.diagnostics.push(error.diagnostic);
    else if (isStackOverflow(error))
      cx.diagnostics.push(
        problem("limit", START, "This file's types or imports are nested too deeply to check."),
      );
    else throw error;
  }
  const diagnostics = cx.diagnostics.toSorted((a, b) => a.span.from - b.span.from);
  return { diagnostics, mentions: cx.mentions, file: hasErrors(diagnostics) ? undefined : file };
}

/** `Utils`, for `lib/Utils.scillib`. */
export function baseNameOf(path: string): string {
  return path.replace(/.*[/\\]|\.\w+$/g, "");
}

function checkExpressionFile(
  cx: Context,
  file: Ast.File,
  libraries: Libraries,
  seen: readonly string[],
): CheckedFile | undefined {
  if (file.kind === "module")
    throw syntaxError(
      file.version.span,
      "A `.scilexp` file holds one expression, without a header.",
    );
  const imports = (names: Iterable<string>): Ast.Import[] =>
    [...names].map((text) => ({ library: { text, span: START } }));
  // Apart, so that the user's names hide the standard ones and do not clash with them.
  STANDARD.importAll(cx, imports(STANDARD_LIBRARIES.keys()));
  if (!libraries.importAll(cx, imports(seen))) return undefined;
  return { kind: "expression", ...checkExpression(cx, file) };
}

function checkModuleFile(
  cx: Context,
  path: string,
  file: Ast.File,
  libraries: Libraries,
): CheckedFile | undefined {
  const isLibrary = extensionOf(path) === ".scillib";
  const module = isLibrary ? asLibrary(file) : asContract(file);
  const library = libraries.checkModule(cx, baseNameOf(path), module, isLibrary);
  if (!library) return undefined;
  const contract = module.contract && checkContract(cx, module.contract);
  return {
    kind: "module",
    name: (module.contract ?? module.library)?.name.text ?? "",
    library,
    contract,
  };
}

function asContract(file: Ast.File): Ast.Module {
  if (file.kind !== "module") {
    const { from } = file.span;
    throw syntaxError(
      { from, to: from + 1 },
      "A contract starts with `scilla_version 0`.",
      "An expression belongs in a `.scilexp` file.",
    );
  }
  if (file.contract) return file;
  throw syntaxError(
    (file.library?.name ?? file.version).span,
    "A `.scilla` file needs a contract.",
    "A library alone belongs in a `.scillib` file.",
  );
}
