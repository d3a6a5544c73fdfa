import type { Hover } from "../../text/language-service.ts";
import { grouped, listedSome, quoted } from "../../text/words.ts";
import { importsFirst } from "../check/semantics.ts";
import { isAsset, isToken, partsOf } from "../core/type-facts.ts";
import { typeName } from "../core/type-name.ts";
import type { Modifiers, Quantity, Type } from "../core/types.ts";
import { isOneOf, type Token } from "../syntax/tokens.ts";
import { touches, type Analysis, type Occurrence } from "./analysis.ts";
import {
  BUILTIN_ROUTINES,
  BUILTIN_VALUES,
  conversionTo,
  LINKING_ROUTINES,
  LIST_ROUTINES,
} from "./builtins.ts";
import type { Entity } from "./entity.ts";
import { explain } from "./glossary.ts";
import { declarationOf } from "./navigation.ts";
import { readExpression } from "./scope.ts";

const MODIFIERS: readonly (keyof Modifiers)[] = [
  "fungible",
  "unique",
  "immutable",
  "consumable",
  "asset",
];

/** Of an imported file's declarations. */
const MOST_NAMES = 12;

export function hover(analysis: Analysis, offset: number): Hover | undefined {
  const occurrence = analysis.occurrenceAt(offset);
  if (!occurrence) return hoverOnImport(analysis, offset) ?? hoverOnToken(analysis, offset);
  const { span, entity, isDeclaration } = occurrence;
  const file = declarationOf(analysis, occurrence)?.file ?? span.file;
  const isBuiltIn = !isDeclaration && entity.key === entity.name;
  const isCalled = entity.kind === "type" && analysis.text[span.to] === "(";
  const paragraphs = [
    quantitySentence(analysis, occurrence),
    entity.type && modifierSentence(entity.type),
    entity.doc,
    isBuiltIn ? (BUILTIN_VALUES.get(entity.name) ?? explain(entity.name)) : undefined,
    entity.name.startsWith("on ") ? explain(entity.name.slice("on ".length)) : undefined,
    isCalled ? conversionSentence(entity) : undefined,
    file === span.file ? undefined : `Declared in ${quoted(file)}.`,
  ];
  return { span, code: entity.code, paragraphs: paragraphs.flatMap((each) => each ?? []) };
}

function conversionSentence(type: Entity): string | undefined {
  const conversion = conversionTo(type);
  return conversion && `${quoted(conversion.code)}: ${conversion.doc}`;
}

function hoverOnImport({ semantics }: Analysis, offset: number): Hover | undefined {
  const found = semantics.sources.main.imports.find(({ span }) => touches(span, offset));
  if (!found) return undefined;
  const paragraphs = importsFirst(found.file)
    .toReversed()
    .map(({ name, syntax }) => {
      const names = syntax.declarations.flatMap((each) => ("name" in each ? each.name.text : []));
      return `${quoted(name)} declares ${listedSome(names.map(quoted), MOST_NAMES) || "nothing"}.`;
    });
  return { span: found.span, paragraphs };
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
  if (isToken(type))
    return `\`${type.name}\` is another contract's token, a \`${type.fungible ? "fungible" : "unique"} asset\`. \`${type.name}[a]\` is what \`a\` holds on its ledger.`;
  if (type.kind !== "named" && type.kind !== "parameter") {
    const asset = partsOf(type).findLast(isAsset);
    return asset && modifierSentence(asset);
  }
  const modifiers = MODIFIERS.filter((modifier) => type[modifier]).join(" ");
  return modifiers ? `\`${typeName(type)}\` is \`${modifiers}\`.` : undefined;
}

/** What a number with an exponent or a unit comes to. */
function valueSentence(number: Token, next: Token | undefined): string | undefined {
  const withUnit = next?.kind === "name" && !next.startsLine ? `${number.text} ${next.text}` : "";
  for (const written of [withUnit, /e/i.test(number.text) ? number.text : ""]) {
    const literal = readExpression(written);
    if (literal?.kind === "number") return `${quoted(written)} is ${grouped(literal.value)}.`;
  }
  return undefined;
}

function hoverOnToken({ tokens }: Analysis, offset: number): Hover | undefined {
  const index = tokens.findLastIndex((token) => touches(token, offset));
  const [owner, before, token, after] = [-2, -1, 0, 1].map((step) => tokens[index + step]);
  if (!token || token.kind === "string") return undefined;
  const span = { from: token.from, to: token.to };
  const isMember = isOneOf(before, ".");
  const routine = (isMember ? [...LINKING_ROUTINES, ...LIST_ROUTINES] : BUILTIN_ROUTINES).find(
    ({ name }) => name === token.text && isOneOf(after, "("),
  );
  if (routine) return { span, code: routine.code, paragraphs: routine.doc ? [routine.doc] : [] };
  const written = isMember ? `${owner?.text}.${token.text}` : token.text;
  const sentence =
    token.kind === "number"
      ? valueSentence(token, after)
      : (BUILTIN_VALUES.get(written) ?? explain(leadingWord(token, before, owner) ?? written));
  return sentence === undefined ? undefined : { span, paragraphs: [sentence] };
}

/** A token that continues a construct is explained by the word that begins it. */
function leadingWord(token: Token, before?: Token, twoBefore?: Token): string | undefined {
  if (isOneOf(token, "-> --") && isOneOf(before, "]")) return "--[";
  if (isOneOf(token, "in") && isOneOf(twoBefore, "for")) return "for";
  return isOneOf(token, "at") && isOneOf(before, "erc20 erc721") ? before?.text : undefined;
}
