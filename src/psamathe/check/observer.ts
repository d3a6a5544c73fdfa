import type { Span } from "../../text/span.ts";
import type { Field, Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import type { Context, Local } from "./context.ts";
import type { Path } from "./places/path.ts";
import type { TypeLookup } from "./types/resolve-type.ts";
import type { Namespace } from "./namespace.ts";

export type Declared = Exclude<Ast.Member | Ast.Declaration, Ast.Unreadable>;

/** What a name stands for. */
export type Meaning =
  | Local
  | TypeLookup
  | { readonly declaration: Declared; readonly home: Namespace }
  | { readonly field: Field; readonly record: Type };

/**
 * Watches the checker at work, for an editor. It hears of a generic body once, and not of its
 * instances. It may hear of a name several times, also in rehearsals.
 */
export interface Observer {
  /** The checker has looked `name` up, perhaps only to rule something out. */
  considers?(name: Ast.Name, meaning: Meaning): void;
  uses?(name: Ast.Name, meaning: Meaning): void;
  declares?(name: Ast.Name, meaning: Meaning): void;
  /** `name` declares a local, which holds what `cx` says. */
  binds?(cx: Context, name: Ast.Name, local: Local): void;
  /** `name` is the last part of a place that is about to be used. */
  reaches?(cx: Context, name: Ast.Name, meaning: Meaning, path: Path): void;
  /** A statement or a reference is about to be checked. */
  enters?(cx: Context, span: Span): void;
  /** What `path` holds is about to change. */
  changes?(cx: Context, path: Path): void;
  leaves?(cx: Context, statement: Ast.Statement): void;
}

/** Tells of the field names in a record type or a record literal. */
export function observeFields(
  observer: Observer | undefined,
  how: "declares" | "uses",
  written: readonly { readonly name: Ast.Name }[],
  record: Type,
): void {
  if (!observer || record.kind !== "record") return;
  for (const { name } of written) {
    const field = record.fields.find((each) => each.name === name.text);
    if (field) observer[how]?.(name, { field, record });
  }
}
