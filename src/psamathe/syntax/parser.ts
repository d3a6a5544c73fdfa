// The page's thread imports this for colours and folding, so it must stay free of the reader.
import { styleTags, tags } from "@lezer/highlight";
import type { LRParser } from "@lezer/lr";
import { parser as generated } from "./psamathe.grammar";

const highlighting = styleTags({
  "contract interface type transformer transaction view event constant on create var let":
    tags.definitionKeyword,
  "if then else try catch only when revert return emit pass pack unpack": tags.controlKeyword,
  "new consume total in not and or SuchThat": tags.operatorKeyword,
  "is returns everything list multiset set option map linking": tags.keyword,
  'private indexed Modifier empty one nonempty any every QuantifiedType/"!" Filter/"!"':
    tags.modifier,
  this: tags.self,
  "true false": tags.bool,
  emptyval: tags.null,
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
  '+ - "*" "/" %': tags.arithmeticOperator,
  CompareOperator: tags.compareOperator,
  '"!"': tags.logicOperator,
  "( )": tags.paren,
  "[ ]": tags.squareBracket,
  "{ }": tags.brace,
  ", ; :": tags.separator,
  '"."': tags.derefOperator,
});

export const parser: LRParser = generated.configure({ props: [highlighting] });
