// The page's thread imports this for colours, so it must stay free of the reader.
import { styleTags, tags } from "@lezer/highlight";
import type { LRParser } from "@lezer/lr";
import { parser as generated } from "./scilla.grammar";

const highlighting = styleTags({
  "scilla_version import library contract field transition procedure type let fun tfun":
    tags.definitionKeyword,
  "match with end forall accept send event throw": tags.controlKeyword,
  "as of in builtin exists delete": tags.keyword,
  Comment: tags.blockComment,
  "Number Hex": tags.number,
  String: tags.string,
  Name: tags.variableName,
  SpecialName: tags.modifier,
  "CapitalName TypeVariable Map": tags.typeName,
  "Construction/Path/CapitalName ConstructorPattern/Path/CapitalName ConstructorDeclaration/CapitalName Query/CapitalName Emp":
    tags.atom,
  "ComponentName/Name ComponentName/CapitalName Builtin/Name": tags.function(tags.variableName),
  '"<-" ":=" "&"': tags.controlOperator,
  '"=" "=>" "->" "|" "@" "_"': tags.operator,
  '( ) [ ] { } , ; : "."': tags.punctuation,
});

export const parser: LRParser = generated.configure({ props: [highlighting] });
