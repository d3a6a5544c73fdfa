import type { Hover } from "../../text/language-service.ts";
import { isAsset, partsOf } from "../core/type-facts.ts";
import { typeName } from "../core/type-name.ts";
import type { Modifiers, Quantity, Type } from "../core/types.ts";
import { isOneOf } from "../syntax/tokens.ts";
import { touches, type Analysis, type Occurrence } from "./analysis.ts";
import { BUILTIN_ROUTINES, BUILTIN_VALUES, LINKING_ROUTINES } from "./builtins.ts";
import { explain } from "./glossary.ts";

const MODIFIERS: readonly (keyof Modifiers)[] = [
  "fungible",
  "unique",
  "immutable",
  "consumable",
  "asset",
];

export function hover(analysis: Analysis, offset: number): Hover | undefined {
  const occurrence = analysis.occurrenceAt(offset);
  if (!occurrence) return hoverOnToken(analysis, offset);
  const { span, entity, isDeclaration } = occurrence;
  const isBuiltIn = !isDeclaration && entity.key === entity.name;
  const paragraphs = [
    quantitySentence(analysis, occurrence),
    entity.type && modifierSentence(entity.type),
    entity.doc,
    isBuiltIn ? (BUILTIN_VALUES.get(entity.name) ?? explain(entity.name)) : undefined,
  ];
  return { span, code: entity.code, paragraphs: paragraphs.flatMap((each) => each ?? []) };
}

function quantitySentence({ flows }: Analysis, { span, quantity }: Occurrence): string | undefined {
  if (!quantity) return undefined;
  const after: Quantity | undefined = flows
    .find((flow) => touches(flow.span, span.from))
    ?.changes.find((change) => change.span.to === span.to)?.after;
  return `Quantity here: \`${quantity}\`${after ? `, and \`${after}\` after this flow` : ""}.`;
}

/** Of the type itself, or else of the first asset in it. */
function modifierSentence(type: Type): string | undefined {
  if (type.kind === "ether") return "`ether` is a `fungible asset`.";
  if (type.kind !== "named" && type.kind !== "parameter") {
    const asset = partsOf(type).findLast(isAsset);
    return asset && modifierSentence(asset);
  }
  const modifiers = MODIFIERS.filter((modifier) => type[modifier]).join(" ");
  return modifiers ? `\`${typeName(type)}\` is \`${modifiers}\`.` : undefined;
}

function hoverOnToken({ tokens }: Analysis, offset: number): Hover | undefined {
  const index = tokens.findLastIndex((token) => touches(token, offset));
  const [owner, before, token, after] = [-2, -1, 0, 1].map((step) => tokens[index + step]);
  if (!token || token.kind === "string") return undefined;
  const span = { from: token.from, to: token.to };
  const isMember = isOneOf(before, ".");
  const routine = (isMember ? LINKING_ROUTINES : BUILTIN_ROUTINES).find(
    ({ name }) => name === token.text && isOneOf(after, "("),
  );
  if (routine) return { span, code: routine.code, paragraphs: routine.doc ? [routine.doc] : [] };
  const written = isMember ? `${owner?.text}.${token.text}` : token.text;
  const endsSelector = isOneOf(token, "-> --") && isOneOf(before, "]");
  const sentence = BUILTIN_VALUES.get(written) ?? explain(endsSelector ? "--[" : written);
  return sentence === undefined ? undefined : { span, paragraphs: [sentence] };
}
