import type { SourceLocation } from "../../../text/span.ts";
import type { Expression } from "../../core/program.ts";
import { isAsset, withDefaultQuantity } from "../../core/type-facts.ts";
import { UNKNOWN } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import { AFTER_ERROR } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";

/** `core.type` is `option T` where `type` is an asset slot `T` that may be vacant. */
export interface Checked {
  readonly core: Expression;
  readonly type: Type;
  readonly holding: Holding;
}

/** What the surroundings want from an expression. */
export interface Demand {
  /** `read` wants plain data. `keep` also takes a fresh asset. `move` also takes one out of a place. */
  readonly mode: "read" | "keep" | "move";
  /** Gives a type to literals that have none of their own. */
  readonly hint?: Type;
  /** The hint is the type that is required, so it also says which parts of a literal move. */
  readonly isExact?: boolean;
  readonly allowsNothing?: boolean;
}

export function exactly(type: Type): Demand {
  return {
    mode: isAsset(type) || type.kind === "unknown" ? "move" : "read",
    hint: type,
    isExact: true,
  };
}

export function demandForPart(whole: Demand, hint: Type | undefined): Demand {
  return whole.isExact && hint ? exactly(hint) : { mode: whole.mode, hint };
}

/** A value of which only the type is known. */
export function valueOf(core: Expression): Checked {
  return { core, type: core.type, holding: { quantity: withDefaultQuantity(core.type).quantity } };
}

export function failed(span: SourceLocation): Checked {
  return { core: { kind: "empty", type: UNKNOWN, span }, type: UNKNOWN, holding: AFTER_ERROR };
}
