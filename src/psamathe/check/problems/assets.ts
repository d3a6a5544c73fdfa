import type { SourceLocation } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";
import { isAsset, isToken, isUnique, shapeOf } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import type { Type } from "../../core/types.ts";
import { copyFix, error, labels, quoted, warning } from "./problem.ts";
import type { Problem } from "./problem.ts";

export function useAfterMove(
  span: SourceLocation,
  name: string,
  type: Type,
  movedAt: SourceLocation,
  use: "read" | "move",
): Problem {
  if (name === "_") {
    return error(
      "use-after-move",
      span,
      `The ${quoted(type)} that passes this stage has already moved.`,
      {
        label: "used again here",
        related: labels([movedAt, "moved here"]),
        hint: "An asset element goes to exactly one parameter. Let that one routine do all the work.",
      },
    );
  }
  const hint =
    use === "read"
      ? `To keep its value, save it before it moves: \`var saved := copy(${name})\`.`
      : shapeOf(type) === "slot"
        ? "An asset is in one place at a time. Take it from where it went, or remove one of the two moves."
        : `Without a selector, all of it moves. To divide it, take a part first: \`${name} --[ … ]-> …\`.`;
  return error(
    "use-after-move",
    span,
    `\`${name}\` is empty here, because its ${quoted(type)} has already moved.`,
    {
      label: `${use === "read" ? "read" : "moved again"} here`,
      related: labels([movedAt, use === "read" ? "moved here" : "first moved here"]),
      hint,
    },
  );
}

export function movesCaptured(span: SourceLocation, type: Type): Problem {
  return error(
    "use-after-move",
    span,
    `This ${quoted(type)} would move again each time the lambda runs.`,
    {
      label: "it comes from outside the lambda",
      hint: "A lambda captures only plain data. Pass the asset as its argument.",
    },
  );
}

export function movesEachTime(span: SourceLocation, type: Type): Problem {
  return error(
    "use-after-move",
    span,
    `This ${quoted(type)} would move once for every element that passes the stage.`,
    {
      hint: "The element is the only asset that a stage may be given. Pass a plain value, or let the stage take the asset from a field or a collection.",
    },
  );
}

export function readAfterFlow(
  span: SourceLocation,
  name: string,
  movedAt: SourceLocation,
  source: string,
  when: "here" | "inLaterRounds",
): Problem {
  return warning(
    "read-after-flow",
    span,
    `\`${name}\` is empty ${when === "here" ? "here" : "after the loop's first round"}, because a flow took its value.`,
    {
      related: labels([movedAt, "a flow empties its source"]),
      hint: `To keep the value, flow \`copy(${source})\`.`,
      fix: copyFix(movedAt),
    },
  );
}

export function notCreatable(span: SourceLocation, type: Type): Problem {
  return cannotCreate(span, type, ...whyNotCreatable(type));
}

export function castToHandle(span: SourceLocation, name: string): Problem {
  return cannotCreate(
    span,
    { kind: "contract", name },
    "a handle is an asset, and only `new` gives one",
    `Call it at once, as in \`${name}(a).f()\`, or keep the plain address.`,
  );
}

export function assetFromSelector(span: SourceLocation, type: Type): Problem {
  return cannotCreate(
    span,
    type,
    "it holds an asset, and a selector is only plain data",
    `Move that asset in: \`new ${typeName(type)}(…)\`.`,
  );
}

function whyNotCreatable(type: Type): [reason: string, hint?: string] {
  if (isToken(type))
    return [
      "only the token's own contract makes these",
      `Take them from their holder, as in \`${type.name}[msg.sender] --[ ${type.fungible ? "n" : "id"} ]-> …\`.`,
    ];
  switch (type.kind) {
    case "named":
      return [
        `only the contract \`${type.owner}\`, which declares it, can do that`,
        "Declare the type at the top of the file if any code may create it.",
      ];
    case "ether":
      return [
        "no code can create ether",
        "Ether enters a contract as `msg.value`, or from a call that says `yields ether`.",
      ];
    case "contract":
      return ["deploying a contract needs its arguments", `Write \`new ${type.name}(…)\`.`];
    case "interface":
      return [
        "an interface has no code to deploy",
        `To call a contract through it, write \`${type.name}(address).f(…)\`.`,
      ];
    case "parameter":
      return ["generic code does not know what it is made of"];
    case "number":
    case "bool":
    case "address":
    case "string":
    case "bytes":
    case "fixedBytes":
    case "enum":
    case "record":
    case "collection":
    case "map":
    case "nothing":
    case "unknown":
      return [
        "`new` is for declared amounts and slots",
        `Write a literal, or start with an empty \`var x : ${typeName(type)}\`${isAsset(type) ? " and flow into it" : ""}.`,
      ];
  }
}

function cannotCreate(span: SourceLocation, type: Type, reason: string, hint?: string): Problem {
  return error("not-creatable", span, `${quoted(type)} cannot be created here: ${reason}.`, {
    related: labels([type.kind === "named" ? type.declaredAt : undefined, "declared here"]),
    hint,
  });
}

export function infiniteSource(span: SourceLocation, type: Type): Problem {
  const name = typeName(type);
  return error(
    "infinite-source",
    span,
    `\`new ${name}\` holds every possible value, so the flow must say which to take.`,
    {
      hint: `Select by value, as in \`new ${name} --[ v ]-> …\`, or write \`new ${name}(v)\`.`,
    },
  );
}

export function immutablePart(span: SourceLocation, type: Type, copyable: boolean): Problem {
  return error(
    "immutable",
    span,
    `${quoted(type)} is immutable, so nothing flows into or out of a part of it.`,
    {
      related: labels([
        type.kind === "named" ? type.declaredAt : undefined,
        isUnique(type) ? "`unique` implies `immutable`" : "declared immutable here",
      ]),
      hint: copyable
        ? "A flow empties its source."
        : "Only the whole value can move. If its parts should change, declare the type without `immutable` or `unique`.",
      fix: copyable ? copyFix(span) : undefined,
    },
  );
}

export function immutableField(span: SourceLocation, field: Variable, copyable: boolean): Problem {
  return error(
    "immutable",
    span,
    `\`${field.name}\` is immutable, so only \`on create\` can change it.`,
    {
      related: labels([field.span, `${quoted(field.type)} is immutable`]),
      hint: copyable
        ? "A flow empties its source."
        : "Set it in `on create`, or give it a type without `immutable`.",
      fix: copyable ? copyFix(span) : undefined,
    },
  );
}

export function aliased(span: SourceLocation, other: SourceLocation, what: string): Problem {
  return error(
    "aliased-argument",
    span,
    `This argument is passed by reference, and could be the same place as ${what}.`,
    {
      label: "passed by reference",
      related: labels([other, "could overlap with this"]),
      hint: "Move one of them into a variable first, or pass `copy(…)` if the transformer only reads it.",
    },
  );
}

export function referenceNeedsExactType(
  span: SourceLocation,
  found: Type,
  expected: Type,
): Problem {
  return error(
    "type-mismatch",
    span,
    `This is passed by reference, so it must be exactly ${quoted(expected)}, but it is ${quoted(found)}.`,
    {
      hint: "Pass `copy(…)` if the transformer only reads it.",
    },
  );
}
