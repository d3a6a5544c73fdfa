import type { Completion } from "../../text/language-service.ts";
import { keywordsWith, type KeywordRole } from "../syntax/keywords.ts";
import { explain } from "./glossary.ts";

export function keywords(spellings: string): Completion[] {
  return spellings
    .split(" ")
    .map((label) => ({ label, kind: "keyword", documentation: explain(label) }));
}

export function offered(role: KeywordRole): Completion[] {
  return keywords(keywordsWith(role).join(" "));
}

function snippets(templates: Readonly<Record<string, string>>): Completion[] {
  return Object.entries(templates).map(([label, snippet]) => ({
    label,
    kind: "snippet",
    snippet,
    detail: snippet
      .replaceAll(/\$\{\d+:([^}]*)\}|\$0/g, "$1")
      .replaceAll(/\s+/g, " ")
      .trim(),
    documentation: explain(label.replace(/^on /, "").split(" ")[0] ?? label),
  }));
}

const ANYWHERE = snippets({
  type: "type ${1:Name} is ${2:fungible asset nat}",
  enum: "enum ${1:Name} { ${2:First}, ${3:Second} }",
  transformer: "transformer ${1:name}(${2:x} : ${3:nat}) returns ${4:nat} {\n\t$0\n}",
});

export const FILE_DECLARATIONS: readonly Completion[] = [
  ...snippets({
    contract: "contract ${1:Name} {\n\t$0\n}",
    interface: "interface ${1:Name} {\n\t$0\n}",
  }),
  ...ANYWHERE,
  ...snippets({ import: 'import "$0"' }).map((each) => ({ ...each, leadsOn: true })),
];

export const MEMBERS: readonly Completion[] = [
  ...snippets({
    transaction: "transaction ${1:name}(${2:}):\n\t$0",
    view: "view ${1:name}(${2:}) returns ${3:nat} := $0",
    "on create": "on create(${1:}):\n\t$0",
    "on receive": "on receive():\n\tmsg.value --> $0",
    "reentrant view": "reentrant view ${1:name}(${2:}) returns ${3:nat} := $0",
    invariant: "invariant ${1:name} := $0",
    event: "event ${1:Name}(${2:})",
    constant: "constant ${1:NAME} : ${2:nat} := $0",
  }),
  ...ANYWHERE,
  ...offered("offerMember"),
];

export const SIGNATURES: readonly Completion[] = snippets({
  transaction: "transaction ${1:name}(${2:})",
  "payable transaction": "payable transaction ${1:name}(${2:})",
  view: "view ${1:name}(${2:}) returns ${3:nat}",
});

export const TOKEN_BASES: readonly Completion[] = snippets({
  erc20: "erc20 at $0",
  erc721: "erc721 at $0",
}).map((each) => ({ ...each, leadsOn: true }));

export const STATEMENTS: readonly Completion[] = [
  ...snippets({
    flow: "${1:source} --[ ${2:amount} ]-> ${3:destination}",
    "only when": "only when $0",
    var: "var ${1:name} : ${2:nat}",
    if: "if ${1:condition} {\n\t$0\n}",
    for: "for ${1:x} in ${2:collection} {\n\t$0\n}",
    "for range": "for ${1:i} in ${2:0}..${3:n} {\n\t$0\n}",
    try: "try {\n\t${1:}\n} catch {\n\t$0\n}",
    revert: 'revert("${1:reason}")',
  }),
  ...offered("offerStatement"),
  ...keywords("msg this"),
];

export const TYPE_FORMS: readonly Completion[] = [
  ...snippets({
    map: "map ${1:address} => ${2:nat}",
    linking: "linking ${1:address} <=> set ${2:nat}",
  }),
  ...offered("offerType"),
];

export const UNITS: readonly Completion[] = keywords(
  "ether gwei wei seconds minutes hours days weeks",
);
