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
  // Something that may fail without a site of its own is about to run.
  | { readonly kind: "mark"; readonly span: SourceLocation };
