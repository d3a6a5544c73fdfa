import type { SourceLocation } from "../../text/span.ts";
import type { Type } from "../core/types.ts";
import type { Spelled } from "./failure.ts";
import type { EndKind } from "./flow-report.ts";

/** What a running program tells of its flows. An `Item` is a run-time value. */
export type Probe<Item> =
  | {
      readonly kind: "begin";
      readonly span: SourceLocation;
      readonly from: Spelled<Item>;
      readonly to: Spelled<Item>;
      /** What the selector asks for, which is what a failed flow tried to move. */
      readonly what?: Item;
      readonly element: Type;
      /** That of the token whose amounts or ids these are, which may be the contract itself. */
      readonly address?: Item;
      readonly via: readonly string[];
      readonly source: EndKind;
      readonly destination: EndKind;
    }
  // What was taken: one element, or a list of them.
  | { readonly kind: "one" | "many"; readonly what: Item }
  // A place's contents, or for a large collection only its size.
  | {
      readonly kind: "contents" | "size";
      readonly end: "source" | "destination";
      readonly moment: "before" | "after";
      readonly what: Item;
    }
  | { readonly kind: "end" }
  // The contents of a field, when the contract is asked for them.
  | { readonly kind: "field"; readonly name: string; readonly what: Item }
  // The address of the token whose type is `element`, when the contract is asked for its fields.
  | { readonly kind: "token"; readonly element: Type; readonly what: Item }
  // So much was created or consumed of a type whose total only invariants ask for.
  | { readonly kind: "supply"; readonly id: string; readonly sign: "+" | "-"; readonly what: Item }
  // The value of the part at `span` of an `only when`.
  | {
      readonly kind: "part";
      readonly condition: SourceLocation;
      readonly span: SourceLocation;
      readonly what: Item;
    }
  // The parts that have been told of this condition are of an earlier evaluation.
  | { readonly kind: "retest"; readonly condition: SourceLocation }
  | { readonly kind: "unmet"; readonly condition: SourceLocation; readonly text: string }
  // The `try` at `span` has caught the failure of the call that ended last.
  | { readonly kind: "caught"; readonly span: SourceLocation }
  // Something that may fail without a site of its own is about to run.
  | { readonly kind: "mark"; readonly span: SourceLocation };
