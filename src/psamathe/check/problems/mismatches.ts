import type { SourceLocation } from "../../../text/span.ts";
import type { Expression } from "../../core/program.ts";
import {
  bitsOf,
  demote,
  elementOf,
  isAsset,
  isToken,
  ownsKeys,
  shapeOf,
  underlying,
} from "../../core/type-facts.ts";
import { sameType, typeName } from "../../core/type-name.ts";
import type { Type } from "../../core/types.ts";
import type { Name } from "../../syntax/ast.ts";
import type { Advice } from "./names.ts";
import { countedOrNo, error, insertion, labels, quoted, replacement, warning } from "./problem.ts";
import type { Problem } from "./problem.ts";

const ZERO_ADDRESS = "Addresses are written in hex: the zero address is `0x0`.";
const ADDRESS_HOLDS_NOTHING =
  "An address only says who. What it owns lies in a place of the contract, such as `wallets[owner]`. Its ether arrives in `msg.value`.";

const TRUTH_TESTS: Partial<Record<Type["kind"], string>> = {
  collection: "Ask whether it has elements: `length(xs) > 0`.",
  map: "Ask whether it has entries: `length(m) > 0`.",
  string: 'Compare it with something, as in `s != ""`.',
  address: "Compare it with something, as in `a != 0x0`.",
};

export function mismatch(span: SourceLocation, message: string, hint?: string): Problem {
  return error("type-mismatch", span, message, { hint });
}

export function wrongType(
  span: SourceLocation,
  found: Type,
  expected: Type,
  declaredAt?: SourceLocation,
): Problem {
  return error(
    "type-mismatch",
    span,
    `Expected ${quoted(expected)}, but this is ${quoted(found)}.`,
    {
      related: labels([declaredAt, `${quoted(expected)} is asked for here`]),
      hint: conversionHint(found, expected) ?? entryHint(found),
    },
  );
}

const LOOP_COPY =
  "A loop's variable is only a copy. Flow out of the collection itself: `xs --[ x ]-> …` moves one element, `m[entry.key] --> …` what a key holds, and `xs --> …` all.";

/** `place` is the type of the destination. `isNew` holds if the flow declares it, and `isLoopCopy` if a loop's variable flows. */
export function wrongDestination(
  source: SourceLocation,
  carried: Type,
  destination: SourceLocation,
  place: Type,
  { isNew = false, isLoopCopy = false } = {},
): Problem {
  const related = labels([source, `gives ${quoted(carried)}`]);
  if (place.kind === "map") {
    return error(
      "type-mismatch",
      destination,
      `This flow carries ${quoted(carried)} into a ${place.form}, but does not say under which key.`,
      {
        label: `this is ${quoted(place)}`,
        related,
        hint: `Put the key in brackets after it. The whole ${place.form} takes only ${ownsKeys(place) ? `new ${quoted(place.key)} keys and ` : ""}unnamed \`{ key, value }\` records.`,
      },
    );
  }
  const accepted = elementOf(place).type;
  const isPayment = carried.kind === "ether" && place.kind === "address";
  return error(
    "type-mismatch",
    destination,
    `This flow carries ${quoted(carried)}, but its destination takes ${quoted(accepted)}.`,
    {
      label: `takes ${quoted(accepted)}`,
      related,
      hint: isPayment
        ? "To pay an address, flow the ether to its `balance`."
        : isLoopCopy && isAsset(accepted)
          ? LOOP_COPY
          : (ledgerHint(carried, accepted) ??
            addressHint(carried, accepted) ??
            conversionHint(carried, accepted)),
      fix:
        isPayment && !isNew ? insertion("Pay the address", destination.to, ".balance") : undefined,
    },
  );
}

/** "Five coins from alice to bob" is written with the two addresses as its ends. */
export function amountOfAddress(amount: SourceLocation): Problem {
  return mismatch(
    amount,
    "An address is not an amount, so a number cannot be taken out of it.",
    ADDRESS_HOLDS_NOTHING,
  );
}

/** Tokens are sent as ether is paid: to an address, or to its `balance`. */
function ledgerHint(carried: Type, accepted: Type): string | undefined {
  return isToken(carried) && (accepted.kind === "address" || accepted.kind === "ether")
    ? `To send it to an address \`a\`, flow it to \`${carried.name}[a]\`. A \`balance\` is ether.`
    : undefined;
}

function addressHint(carried: Type, accepted: Type): string | undefined {
  const isMixUp = (address: Type, other: Type): boolean =>
    address.kind === "address" && isAsset(other) && demote(other).kind !== "address";
  return isMixUp(carried, accepted) || isMixUp(accepted, carried)
    ? ADDRESS_HOLDS_NOTHING
    : undefined;
}

export function cannotCompare(
  left: Expression,
  right: Expression,
  span: SourceLocation,
  advice: Advice = {},
): Problem {
  const zero = [left, right].find((side) => side.kind === "literal" && side.value === 0n);
  const wantsAddress = [left, right].some(({ type }) => underlying(type).kind === "address");
  return error(
    "type-mismatch",
    span,
    `Cannot compare ${quoted(left.type)} with ${quoted(right.type)}.`,
    zero && wantsAddress ? { hint: ZERO_ADDRESS, fix: replacement(zero.span, "0x0") } : advice,
  );
}

/** A loop over a map gives its entries, where other languages give its keys. */
function entryHint(found: Type): string | undefined {
  const isEntry =
    found.kind === "record" && found.fields.map(({ name }) => name).join() === "key,value";
  return isEntry ? "An entry of a map has two parts: `.key` and `.value`." : undefined;
}

function conversionHint(found: Type, expected: Type): string | undefined {
  if (isAsset(expected) && sameType(found, demote(expected))) {
    if (expected.kind === "ether")
      return "A number is not ether. Flow that much out of a place that holds ether: `pot --[ n ]-> …`.";
    const name = typeName(expected);
    if (isToken(expected))
      return `A number is no token. Flow it out of a place that holds \`${name}\`, or pull it in a flow of its own: \`${name}[a] --[ ${expected.fungible ? "n" : "id"} ]-> …\`.`;
    if (expected.kind === "named")
      return `Plain data never turns into an asset by itself. Take a \`${name}\` from a place that holds one, or create it with \`new ${name}(…)\`.`;
  }
  if (isAsset(found) && !isAsset(expected))
    return "The asset would vanish on the way. To use only its value, write `copy(…)`.";
  if (isAsset(found) && isAsset(expected) && shapeOf(found) === shapeOf(expected))
    return "Each asset type is its own currency, and none converts into another.";
  if (expected.kind === "address" && found.kind === "number") return ZERO_ADDRESS;
  if (expected.kind === "bool" && found.kind === "number")
    return "Compare it with something, as in `n > 0`.";

  if (expected.kind === "bool") return TRUTH_TESTS[found.kind];
  if (expected.kind === "enum" && (found.kind === "number" || found.kind === "string"))
    return `Name a case, such as \`${typeName(expected)}.${expected.cases[0]}\`. \`${typeName(expected)}(n)\` converts a number.`;
  if (expected.kind === "number" && found.kind === "enum")
    return "`nat(…)` gives the number of a case.";

  if (expected.kind === "number" && found.kind === "fixedBytes")
    return "`nat(…)` reads bytes as a number.";
  if (expected.kind === "string" && found.kind === "number")
    return "`string(n)` gives the digits of a number.";
  return undefined;
}

export function argumentCount(
  span: SourceLocation,
  name: string,
  wanted: readonly number[],
  given: number,
  declaredAt?: SourceLocation,
): Problem {
  const takes =
    wanted.length === 1
      ? countedOrNo(wanted[0] ?? 0, "argument")
      : `${wanted.join(" or ")} arguments`;
  return error(
    "type-mismatch",
    span,
    `\`${name}\` takes ${takes}, but gets ${given === 0 ? "none" : given} here.`,
    {
      related: labels([declaredAt, "declared here"]),
    },
  );
}

/** `variable` is the one that lacks a type. Otherwise it is an empty literal. */
export function typeUnclear(span: SourceLocation, variable?: string): Problem {
  const example = variable === undefined ? "var xs : list nat" : `var ${variable} : nat`;
  return mismatch(
    span,
    "Nothing here says what type this has.",
    `Write the type, as in \`${example}\`.`,
  );
}

export function cannotInfer(span: SourceLocation, routine: string, parameter: Name): Problem {
  return mismatch(
    span,
    `The arguments do not say what \`${parameter.text}\` is.`,
    `Write it out: \`${routine}[…](…)\`.`,
  );
}

export function noValue(span: SourceLocation): Problem {
  return mismatch(
    span,
    "This call has no result, so it cannot be used as a value.",
    "Call it as a statement of its own, or give the routine a result.",
  );
}

export function notAValue(name: Name, what: "routine" | "lambda" | "namespace"): Problem {
  const hints = {
    routine: `Call it: \`${name.text}(…)\`.`,
    lambda: `Call it as \`${name.text}(…)\`, or use it as a stage of a flow.`,
    namespace: "Name one of its parts, such as `msg.sender`, `block.number` or `this.address`.",
  };
  return mismatch(
    name.span,
    `\`${name.text}\` is ${what === "namespace" ? "" : `a ${what}, `}not a value.`,
    hints[what],
  );
}

export function notComparable(span: SourceLocation, type: Type, advice?: Advice): Problem {
  return error(
    "type-mismatch",
    span,
    `Values of type ${quoted(type)} cannot be compared, because collections have no equality.`,
    advice ?? { hint: "Compare their parts, or select with a filter: `one x such that …`." },
  );
}

export function numberTooLarge(span: SourceLocation): Problem {
  return mismatch(
    span,
    "This number does not fit in 256 bits, which is the most that a `nat` holds.",
  );
}

export function neverFits(span: SourceLocation, value: bigint, type: Type): Problem {
  return warning(
    "always-fails",
    span,
    `${value} does not fit in ${quoted(type)}, so this always fails.`,
    {
      hint: `The most that it holds is ${2n ** BigInt(bitsOf(type)) - 1n}. Use a wider type, such as \`nat\`.`,
    },
  );
}

export function hexLength(
  span: SourceLocation,
  digits: number,
  type: Type,
  length: number | "even",
): Problem {
  const wanted = length === "even" ? "an even number of" : length;
  return mismatch(
    span,
    `A value of type ${quoted(type)} has ${wanted} hex digits, but this has ${digits}.`,
  );
}

export function stageMissesAsset(span: SourceLocation, element: Type): Problem {
  return mismatch(
    span,
    `This stage only reads the ${quoted(element)} that flows in, so the asset would vanish.`,
    `One of its parameters must have the type ${quoted(element)}.${element.kind === "ether" || isToken(element) ? " It can also flow into a transaction of another contract." : ""}`,
  );
}

export function missingReturn(end: SourceLocation, name: Name, result: Type): Problem {
  return error(
    "missing-return",
    end,
    `\`${name.text}\` can reach its end without giving its ${quoted(result)}.`,
    {
      label: "it can end here",
      related: labels([name.span, "declared with a result"]),
      hint: "End every path with `return …` or `revert`.",
    },
  );
}
