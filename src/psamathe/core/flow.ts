// A flow runs its setup, takes all that it selects, passes all of that through each stage in turn,
// and then puts the elements one by one.
//
// Order. The language promises none for sets and maps, but the engines must agree. Both keep their
// elements in the order of arrival, and removing one moves the last into its position. A map with
// plain keys lists a key from the first time that the key lies on the way to a destination, an
// assignment or a reference that may be changed, until a flow takes that entry from the map itself.
// An entry whose value is empty stays listed, but is no element: no flow selects or carries it.
import type { SourceLocation } from "../../text/span.ts";
import type { Expression, Place, Statement, Variable } from "./program.ts";
import type { NamedType, Quantity, TokenType, Type } from "./types.ts";

export interface Flow {
  readonly kind: "flow";
  readonly span: SourceLocation;
  /** Evaluates the keys, selector and stage arguments. The other parts only read the results. */
  readonly setup: readonly Statement[];
  readonly source: Source;
  readonly selector: Selector;
  readonly stages: readonly Stage[];
  readonly destination: Destination;
  readonly from: Spelling;
  readonly to: Spelling;
  /** The checker made it out of an expression. It can fail, but is not reported as a flow. */
  readonly isImplicit: boolean;
}

export type Source =
  | { readonly kind: "place"; readonly place: Place }
  // A temporary, evaluated after the setup. What the selector leaves of it is plain data.
  | { readonly kind: "value"; readonly value: Expression }
  // Pulls what the selector names from its holder, one id at a time.
  | Ledger
  // Creates one value from `content`, or one from each of its elements.
  | {
      readonly kind: "new";
      readonly type: NamedType;
      readonly content: Expression;
      readonly each: boolean;
    };

/** `T[a]`: what `a` holds on the token's own ledger. Evaluating `holder` has no effect. */
export interface Ledger {
  readonly kind: "ledger";
  readonly token: TokenType;
  readonly holder: Expression;
}

/** The type of the place or value that a flow takes from. */
export function sourceType(source: Source): Type {
  switch (source.kind) {
    case "place":
      return source.place.type;
    case "value":
      return source.value.type;
    case "new":
      return source.type;
    case "ledger":
      return source.token;
  }
}

/** Values have the `selectorType` of the source's elements, or of its keys for a map. */
export type Selector =
  | { readonly kind: "everything" }
  // Everything in `m[key]`, which must not be empty.
  | { readonly kind: "contents" }
  | { readonly kind: "value" | "values"; readonly value: Expression }
  // The element of a list at this position, from 0.
  | { readonly kind: "position"; readonly value: Expression }
  // Tests every element, and only then removes the matches, in order.
  | {
      readonly kind: "filter";
      readonly quantity: Quantity | "every";
      readonly element: Variable;
      readonly condition: Expression;
    };

export interface Stage {
  readonly element: Variable;
  readonly body: Expression;
  /** The result is a collection, and its elements go on one by one. */
  readonly spreads: boolean;
  /** As written. A stage that only validates what passes has none, and is not reported. */
  readonly text?: string;
}

/**
 * Elements are converted to the destination's element type as they are put. A slot that is known
 * to be empty is cleared first: it may hold an unnamed record whose assets have all left. A plain slot
 * that flows whole and straight into another always replaces it, even with its default value.
 */
export type Destination =
  // With `expected` it is `s[v]`: something must arrive, and all that does must read as `v`.
  | { readonly kind: "place"; readonly place: Place; readonly expected?: Expression }
  | { readonly kind: "account"; readonly address: Expression }
  | Ledger
  | { readonly kind: "consume" }
  // The last stage has no result, or a plain one that is dropped.
  | { readonly kind: "stage" };

/** An end of a flow as the source spells it: text, with a key's value in place of each key. */
export type Spelling = readonly (string | Expression)[];

export function spellPlace(place: Pick<Place, "rootText" | "steps">): Spelling {
  const parts: (string | Expression)[] = [place.rootText];
  for (const step of place.steps) {
    if (step.kind === "field") parts.push(`.${step.name}`);
    else if (step.kind === "key") parts.push("[", step.key, "]");
    else parts.push(".at(", step.key, ")");
  }
  return parts;
}
