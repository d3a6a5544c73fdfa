import { quoted } from "../../text/words.ts";
import type { Variable } from "../core.ts";
import type * as Ast from "../syntax/ast.ts";
import { BUILT_IN_TYPES } from "../types/built-in.ts";
import { printType } from "../types/print-type.ts";
import { partsOf, type Constructor, type DataType, type Type } from "../types/types.ts";
import type { Context } from "./context.ts";
import { checkBinding } from "./expressions.ts";
import { resolveType } from "./resolve-type.ts";

/** All that a library declares itself, by the names that it gives. */
export interface Exports {
  readonly variables: Map<string, Variable>;
  readonly types: Map<string, DataType>;
  readonly constructors: Map<string, Constructor>;
}

/** `home` is the name of the file, without its extension. */
export function checkLibrary(cx: Context, home: string, library: Ast.Library | undefined): Exports {
  const exports: Exports = { variables: new Map(), types: new Map(), constructors: new Map() };
  for (const entry of library?.entries ?? []) {
    if ("constructors" in entry) {
      declareType(cx, home, entry, exports);
    } else {
      const { variable, value } = checkBinding(cx, entry);
      variable.definition = value;
      exports.variables.set(variable.name, variable);
    }
  }
  return exports;
}

function declareType(
  cx: Context,
  home: string,
  { name, constructors: written }: Ast.TypeDeclaration,
  exports: Exports,
): void {
  const constructors: Constructor[] = [];
  const type: DataType = { name: `${home}.${name.text}`, parameters: [], constructors };
  const refuseRepeat = (
    what: string,
    { text, span }: Ast.Name,
    earlier: DataType | undefined,
  ): void => {
    // A declaration may hide one that is built in.
    if (earlier && !BUILT_IN_TYPES.includes(earlier))
      cx.report("name", span, `There is already a ${what} ${quoted(text)}.`);
  };
  refuseRepeat("type", name, cx.types.get(name.text));
  for (const scope of [cx, exports]) scope.types.set(name.text, type);
  cx.mentions.push({ span: name.span, describe: () => printDeclaration(type) });

  for (const each of written) {
    const fields = each.fields.map((field) => {
      const resolved = resolveType(cx, field);
      const fault = faultIn(resolved, type);
      if (fault) cx.report("type", field.span, `A declared type cannot contain ${fault}.`);
      return resolved;
    });
    const constructor = { name: `${home}.${each.name.text}`, of: type, fields };
    constructors.push(constructor);
    refuseRepeat("constructor", each.name, cx.constructors.get(each.name.text)?.of);
    for (const scope of [cx, exports]) scope.constructors.set(each.name.text, constructor);
  }
}

function faultIn(type: Type, declared: DataType): string | undefined {
  if (type.kind === "forall") return "`forall`";
  if (type.kind === "data" && type.of === declared)
    return "itself, since nothing in Scilla is recursive";
  return partsOf(type)
    .map((part) => faultIn(part, declared))
    .find(Boolean);
}

export function printDeclaration({ name, constructors }: DataType): string {
  const bare = (qualified: string): string => qualified.replace(/.*\./, "");
  const field = (type: Type): string =>
    partsOf(type).length > 0 ? `(${printType(type)})` : printType(type);
  const cases = constructors.map(
    (each) =>
      `| ${bare(each.name)}${each.fields.length > 0 ? " of " : ""}${each.fields.map(field).join(" ")}`,
  );
  return [`type ${bare(name)}`, ...(cases.length > 0 ? ["=", ...cases] : [])].join(" ");
}
