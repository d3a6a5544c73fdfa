// The page's thread imports this for colours and folding, so it must stay free of the reader.
import { styleTags, type Tag, tags } from "@lezer/highlight";
import type { LRParser } from "@lezer/lr";
import { KEYWORDS, type KeywordStyle } from "./keywords.ts";
import { parser as generated } from "./psamathe.grammar";

const KEYWORD_TAGS: Readonly<Record<KeywordStyle, Tag>> = {
  definition: tags.definitionKeyword,
  control: tags.controlKeyword,
  operator: tags.operatorKeyword,
  plain: tags.keyword,
  modifier: tags.modifier,
  self: tags.self,
  bool: tags.bool,
  null: tags.null,
};

const keywordTags: Record<string, Tag> = {};
for (const [word, { style }] of KEYWORDS) if (style) keywordTags[word] = KEYWORD_TAGS[style];

const highlighting = styleTags({
  ...keywordTags,
  SuchThat: tags.operatorKeyword,
  'Modifier QuantifiedType/"!" Filter/"!"': tags.modifier,
  "Number Hex": tags.number,
  Unit: tags.unit,
  String: tags.string,
  LineComment: tags.lineComment,
  BlockComment: tags.blockComment,
  DocComment: tags.docComment,

  VariableName: tags.variableName,
  "VariableDefinition ResultDefinition": tags.definition(tags.variableName),
  PropertyName: tags.propertyName,
  PropertyDefinition: tags.definition(tags.propertyName),
  TypeName: tags.typeName,
  TypeDefinition: tags.definition(tags.typeName),
  "RoutineDefinition EventDefinition": tags.function(tags.definition(tags.variableName)),
  "CallExpression/VariableName EventName": tags.function(tags.variableName),
  "CallExpression/MemberExpression/PropertyName": tags.function(tags.propertyName),

  '"-->" "<--" "--[" "<-[" "--" "←" ForwardArrow/"→" ForwardArrow/"->" ForwardArrow/"]" BackwardArrow/"]"':
    tags.controlOperator,
  '"->" "→" "=>" "==>" "⇒" "<=>" "⇔" "~>" "~~>" "⇝"': tags.typeOperator,
  '":=" "|->" "↦" "\\\\" "λ"': tags.definitionOperator,
  '+ - "*" "**" "/" % ".."': tags.arithmeticOperator,
  CompareOperator: tags.compareOperator,
  '"!"': tags.logicOperator,
  "( )": tags.paren,
  "[ ]": tags.squareBracket,
  "{ }": tags.brace,
  ", ; :": tags.separator,
  '"."': tags.derefOperator,
});

export const parser: LRParser = generated.configure({ props: [highlighting] });
