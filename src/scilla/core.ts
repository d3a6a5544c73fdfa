// A checked expression, as the evaluator sees it: names are resolved, and types are gone.
import type { Span } from "../text/span.ts";
import type { Literal } from "./syntax/ast.ts";
import type { Constructor, MapType, Type } from "./types/types.ts";

/** Compared by identity, so shadowing needs no special care. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
  /** What a library's variable stands for. */
  definition?: Term;
}

export type Pattern =
  | { readonly kind: "any"; readonly variable?: Variable }
  | {
      readonly kind: "constructor";
      readonly constructor: Constructor;
      readonly args: readonly Pattern[];
    };

export type Constant =
  Exclude<Literal, { kind: "emptyMap" }> | { readonly kind: "emptyMap"; readonly type: MapType };

export type Atom = Constant | { readonly kind: "variable"; readonly variable: Variable };

/** Spans are there only in the file that is run, and not in libraries. */
export type Term =
  | Atom
  | { readonly kind: "let"; readonly variable: Variable; readonly value: Term; readonly body: Term }
  /** A type function has no parameter. */
  | { readonly kind: "function"; readonly parameter?: Variable; readonly body: Term }
  /** A type argument is `undefined`. */
  | {
      readonly kind: "application";
      readonly callee: Variable;
      readonly args: readonly (Variable | undefined)[];
      readonly span?: Span;
    }
  | {
      readonly kind: "construction";
      readonly constructor: Constructor;
      readonly args: readonly Variable[];
    }
  | {
      readonly kind: "builtin";
      readonly name: string;
      readonly args: readonly Variable[];
      readonly span?: Span;
    }
  | {
      readonly kind: "match";
      readonly subject: Variable;
      readonly arms: readonly { readonly pattern: Pattern; readonly body: Term }[];
    }
  | {
      readonly kind: "message";
      readonly entries: readonly (readonly [string, Atom])[];
      readonly span?: Span;
    }
  /** Stands for what has an error, and so is never run. */
  | { readonly kind: "invalid" };
