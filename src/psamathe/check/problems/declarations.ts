import type { SourceLocation } from "../../../text/span.ts";
import { demote } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import type { Type } from "../../core/types.ts";
import type { Modifier, Name, Written } from "../../syntax/ast.ts";
import { countedOrNo, error, insertion, labels, quoted, replacement } from "./problem.ts";
import type { Problem } from "./problem.ts";

export function everyDeclared(span: SourceLocation): Problem {
  return error("bad-type", span, "No declared type can have the quantity `every`.", {
    hint: "Only `new T` holds every value. Use `any`, `nonempty`, `one` or `empty`.",
  });
}

export function notAKey(
  span: SourceLocation,
  type: Type,
  container: "set" | "map",
  holdsCollection: boolean,
): Problem {
  const role = container === "set" ? "element of a set" : "key of a map";
  const reason = holdsCollection ? "is or holds a collection" : "is an asset that can change";
  return error("bad-type", span, `${quoted(type)} cannot be the ${role}, because it ${reason}.`, {
    hint: holdsCollection
      ? "Elements and keys are found by their value. Use a `list`, or a simpler type that identifies it."
      : "Elements and keys are found by their value, so they must be plain, `immutable` or `unique`. A `list` takes any type.",
  });
}

export function linkingNeedsCollection(span: SourceLocation, type: Type): Problem {
  return error(
    "bad-type",
    span,
    `A linking gives each key a set or a list, but this is ${quoted(type)}.`,
    {
      hint: "Write `linking K <=> set V`, or use a `map`.",
    },
  );
}

export function lambdaTypeDeclared(span: SourceLocation): Problem {
  return error("bad-type", span, "A lambda cannot be stored or passed.", {
    hint: "Write it as a stage of a flow, or bind it once with `var`.",
  });
}

export function typeArgumentCount(
  span: SourceLocation,
  name: string,
  wanted: number,
  given: number,
): Problem {
  return error(
    "type-mismatch",
    span,
    `\`${name}\` takes ${countedOrNo(wanted, "type argument")}, but gets ${given === 0 ? "none" : given} here.`,
  );
}

/** The part of a bound that a type argument breaks. */
export type BrokenBound = "collection" | Modifier;

export function outsideBound(
  span: SourceLocation,
  type: Type,
  parameter: Name,
  broken: BrokenBound,
): Problem {
  const reason = {
    collection: "a type argument is an amount or a slot, never a collection",
    asset: `it is an asset, and that needs the bound \`${parameter.text} is asset\``,
    fungible: "`fungible` asks for an amount",
    consumable: "`consumable` asks that it and every part of it be consumable",
    unique: "it is not `unique`",
    immutable: "it is not `immutable`",
  }[broken];
  return error(
    "type-mismatch",
    span,
    `${quoted(type)} cannot stand for \`${parameter.text}\`: ${reason}.`,
    {
      related: labels([parameter.span, `\`${parameter.text}\` is declared here`]),
    },
  );
}

export function assetModifierMissing(name: Name, base: Type, baseSpan: SourceLocation): Problem {
  return error(
    "bad-modifiers",
    name.span,
    `\`${name.text}\` holds an asset, so it must be marked \`asset\` too.`,
    {
      related: labels([baseSpan, `${quoted(base)} is an asset`]),
      hint: "Otherwise a copy of it would copy the asset inside.",
      fix: insertion("Mark it `asset`", baseSpan.from, "asset "),
    },
  );
}

export function fungibleConflicts(
  modifier: Written<Modifier>,
  conflicting: Written<Modifier>,
): Problem {
  return badModifier(
    modifier,
    `amounts merge and split, so they cannot be \`${conflicting.value}\``,
    conflicting.span,
  );
}

export function fungibleNeedsNumber(
  modifier: Written<Modifier>,
  base: Type,
  baseSpan: SourceLocation,
): Problem {
  return badModifier(
    modifier,
    `an amount needs a plain number as its base, not ${quoted(base)}`,
    baseSpan,
  );
}

export function uniqueNeedsPlainBase(
  modifier: Written<Modifier>,
  baseSpan: SourceLocation,
): Problem {
  return badModifier(
    modifier,
    "a unique value is known by its content, so its base must be plain and hold no collection",
    baseSpan,
  );
}

export function untrueOfElements(
  modifier: Written<Modifier>,
  element: Type,
  baseSpan: SourceLocation,
): Problem {
  return badModifier(
    modifier,
    `a name for a collection only repeats what is true of its elements, and ${quoted(element)} is not \`${modifier.value}\``,
    baseSpan,
  );
}

function badModifier(modifier: Written<Modifier>, reason: string, other?: SourceLocation): Problem {
  return error(
    "bad-modifiers",
    modifier.span,
    `\`${modifier.value}\` does not fit here: ${reason}.`,
    {
      related: labels([other, "because of this"]),
    },
  );
}

/** `isOnlyRead` holds where no asset could have moved anyway, so that the plain type certainly works. */
export function assetEscapes(
  span: SourceLocation,
  type: Type,
  where: string,
  isOnlyRead: boolean,
): Problem {
  return error("asset-escapes", span, `${quoted(type)} is an asset, so it cannot be ${where}.`, {
    hint:
      type.kind === "ether"
        ? "Ether arrives as `msg.value`, and leaves by a flow to `a.balance`. For a mere amount, use `nat`."
        : `Outside the contract nothing keeps an asset from being forged or dropped. Use ${quoted(demote(type))}, which is how it reads.`,
    fix: isOnlyRead ? replacement(span, typeName(demote(type))) : undefined,
  });
}

export function mapEscapes(span: SourceLocation, where: string): Problem {
  return error("bad-type", span, `A map or linking cannot be ${where}.`, {
    hint: "Ethereum has no way to pass one between contracts. Use a list of records, or take a key and give one value.",
  });
}

export function assetConstant(span: SourceLocation, type: Type): Problem {
  return error("bad-type", span, `${quoted(type)} is an asset, so it cannot be a constant.`, {
    hint: `Every use of a constant copies it. Use ${quoted(demote(type))}.`,
  });
}

export function tooManyIndexed(span: SourceLocation): Problem {
  return error("limit", span, "An event can have at most three `indexed` parameters.", {
    hint: "That is all that an Ethereum log has room for. Remove `indexed` from one.",
  });
}
