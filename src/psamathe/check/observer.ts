import type { SourceLocation } from "../../text/span.ts";
import type { EnumType, Field, Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import type { Local } from "./body/scopes.ts";
import type { Namespace, TypeLookup } from "./namespace.ts";
import type { Path } from "./places/path.ts";

export type Declared = Exclude<Ast.Member | Ast.Declaration, Ast.Unreadable>;

/** What a name stands for. */
export type Meaning =
  | Local
  | TypeLookup
  | { readonly declaration: Declared; readonly namespace: Namespace }
  | { readonly field: Field; readonly record: Type }
  | { readonly case: string; readonly of: EnumType };

/**
 * Watches the checker at work, for an editor. It hears of a generic body once, and not of its
 * instances. It may hear of a name several times, also in dry runs. `Body` is the check of one body.
 */
export interface Observer<Body> {
  /** The checker has looked `name` up, perhaps only to rule something out. */
  considers?(name: Ast.Name, meaning: Meaning): void;
  uses?(name: Ast.Name, meaning: Meaning): void;
  declares?(name: Ast.Name, meaning: Meaning): void;
  /** `name` declares a local, which holds what `body` says. */
  binds?(body: Body, name: Ast.Name, local: Local): void;
  /** `name` is the last part of a place that is about to be used. */
  reaches?(body: Body, name: Ast.Name, meaning: Meaning, path: Path): void;
  /** A statement or a reference is about to be checked. */
  enters?(body: Body, span: SourceLocation): void;
  /** What `path` holds is about to change. */
  changes?(body: Body, path: Path): void;
  leaves?(body: Body, statement: Ast.Statement): void;
}

/** Tells of the field names in a record type or a record literal. */
export function observeFields(
  observer: Observer<never> | undefined,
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
