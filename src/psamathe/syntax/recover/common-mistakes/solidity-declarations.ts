// Declarations as Solidity writes them. Each gets one error, with the whole head respelt.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { spanning, type Span } from "../../../../text/span.ts";
import { quoted } from "../../../../text/words.ts";
import { ATTRIBUTES, type Attribute } from "../../slips/table/constructs.ts";
import { respeltType } from "../../slips/table/types.ts";
import { fix, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { fixIfItParses, rewrite, type Recogniser } from "./recogniser.ts";
import {
  attributesAt,
  isBuiltInType,
  solidityParameters,
  solidityType,
  solidityVariable,
  type Respelt,
} from "./solidity-spelling.ts";

export const SOLIDITY_MISTAKES: readonly Recogniser[] = [
  pragma,
  functionHead,
  typeBeforeName,
  parametersWithTypesFirst,
  mappingOrArray,
  attribute,
];

const NAME_FIRST = "The name comes first, then `:` and the type.";

function spanOf(site: ErrorSite, start: number, end: number): Span {
  return spanning(site.at(start), site.at(end - 1));
}

function pragma(site: ErrorSite): Diagnostic | undefined {
  if (site.first.text !== "pragma" || !isWord(site.second)) return undefined;
  return syntaxError(site.first, "A Psamathe program has no `pragma`.", {
    hint: "If this file is Solidity, end its name with `.sol`.",
    fix: fix("Remove it", replace(site.span, "")),
  });
}

function functionHead(site: ErrorSite): Diagnostic | undefined {
  const { first, second, unit } = site;
  const isConstructor = first.text === "constructor" && second.text === "(";
  const isFunction = isOneOf(first, "function def fn func fun") && isWord(second);
  if (!isConstructor && !isFunction) return undefined;
  const head = respeltHead(site, isConstructor);
  const withFix = fixIfItParses(
    site,
    head && rewrite(spanOf(site, unit.start, head.end), head.text),
  );
  if (isConstructor) return syntaxError(first, "A constructor is written `on create(…)`.", withFix);
  return syntaxError(first, `A routine does not start with ${quoted(first.text)}.`, {
    hint:
      unit.place === "file"
        ? "Outside a contract, write `transformer name(x : nat) -> result : nat { … }`."
        : "Write `transaction name(x : nat): …`, or `view name() returns nat := …` if it only reads.",
    ...withFix,
  });
}

function respeltHead(site: ErrorSite, isConstructor: boolean): Respelt | undefined {
  const opener = site.unit.start + (isConstructor ? 1 : 2);
  const closer = site.closerFor(opener);
  if (closer === undefined) return undefined;
  const parameters =
    solidityParameters(site, opener)?.text ??
    site.source(opener, closer + 1).replace(/(?<=: *)\w+/g, respeltType);
  const attributes = attributesAt(site, closer + 1);
  const afterAttributes = closer + 1 + attributes.length;
  const result = respeltResult(site, afterAttributes);
  const start = isConstructor ? "on create" : `${keywordFor(site, attributes)} ${site.second.text}`;
  return { text: start + parameters + (result?.text ?? ""), end: result?.end ?? afterAttributes };
}

function keywordFor(site: ErrorSite, attributes: readonly string[]): string {
  if (site.unit.place === "file") return "transformer";
  const has = (...words: string[]): boolean => words.some((word) => attributes.includes(word));
  return (
    (has("private", "internal") ? "private " : "") + (has("view", "pure") ? "view" : "transaction")
  );
}

/** `returns (uint)`, `returns (uint count)`, or `: number` before a block */
function respeltResult(site: ErrorSite, start: number): Respelt | undefined {
  const afterColon = site.at(start).text === ":" ? solidityType(site, start + 1) : undefined;
  if (afterColon && site.at(afterColon.end).text === "{")
    return { ...afterColon, text: afterColon.text === "void" ? "" : ` returns ${afterColon.text}` };
  if (site.at(start).text !== "returns" || site.at(start + 1).text !== "(") return undefined;
  const named = solidityVariable(site, start + 2);
  const type = named
    ? { text: `${named.name} : ${named.type}`, end: named.end }
    : solidityType(site, start + 2);
  if (!type) return undefined;
  const closer = type.end + attributesAt(site, type.end).length;
  return site.at(closer).text === ")"
    ? { text: ` returns ${type.text}`, end: closer + 1 }
    : undefined;
}

function typeBeforeName(site: ErrorSite): Diagnostic | undefined {
  const { unit, first } = site;
  const variable = first.text === "const" ? undefined : solidityVariable(site, unit.start);
  if (!variable || site.index >= variable.end) return undefined;
  const { name, type, attributes, end } = variable;
  const following = site.at(end);
  const hasValue = isOneOf(following, "= :=");
  const isType = isBuiltInType(type) || /^[A-Z]|^(?:map|list) /.test(type);
  if (!isType || !(hasValue || following.startsLine || isOneOf(following, "; }"))) return undefined;
  const isLocal = unit.place === "body" || unit.place === "file";
  const keyword = isLocal ? "var " : attributes.includes("constant") ? "constant " : "";
  const declared = `${keyword}${name} : ${type}`;
  const span = spanOf(site, unit.start, end);
  const message = first.text === name ? "Expected `:` between the name and its type." : NAME_FIRST;
  if (hasValue && keyword === "") {
    return syntaxError(span, message, {
      hint: `Write ${quoted(declared)}, and give it its value in \`on create\`.`,
    });
  }
  const correction = hasValue
    ? rewrite(spanning(span, following), `${declared} :=`)
    : rewrite(span, declared);
  return syntaxError(span, message, fixIfItParses(site, correction));
}

function parametersWithTypesFirst(site: ErrorSite): Diagnostic | undefined {
  const opener = site.unit.open[0];
  if (!opener || site.unit.place === "body") return undefined;
  const start = site.tokens.indexOf(opener);
  const parameters = solidityParameters(site, start);
  if (!parameters) return undefined;
  const span = spanOf(site, start, parameters.end);
  return syntaxError(span, NAME_FIRST, { fix: rewrite(span, parameters.text) });
}

function mappingOrArray(site: ErrorSite): Diagnostic | undefined {
  const { found, previous, index } = site;
  const isMapping = previous.text === "mapping" && found.text === "(";
  const isArray = previous.text === "[" && found.text === "]";
  if (!isMapping && !isArray) return undefined;
  const start = index - (isMapping ? 1 : 2);
  const type = solidityType(site, start);
  const span = type ? spanOf(site, start, type.end) : previous;
  const correction = type && rewrite(span, type.text);
  if (isMapping) {
    return syntaxError(
      span,
      "A map's type is written `map Key => Value`.",
      fixIfItParses(site, correction),
    );
  }
  return (
    correction && syntaxError(span, "A list's type is written `list Element`.", { fix: correction })
  );
}

function attribute(site: ErrorSite): Diagnostic | undefined {
  const index = [site.index, site.index - 1].find(
    (at) => at >= site.unit.start && attributeAt(site, at) !== undefined,
  );
  if (index === undefined) return undefined;
  let end = index + 1;
  while (end < site.end && attributeAt(site, end) !== undefined) end++;
  const word = site.at(index);
  const isLeading = index === site.unit.start;
  const removed = isLeading
    ? { from: word.from, to: site.at(end).from }
    : { from: site.at(index - 1).to, to: site.at(end - 1).to };
  const { message = `Psamathe has no ${quoted(word.text)}.`, advice } =
    attributeAt(site, index) ?? {};
  return syntaxError(spanOf(site, index, end), message, {
    hint: advice,
    fix: fix("Remove it", replace(removed, "")),
  });
}

function attributeAt(site: ErrorSite, index: number): Attribute | undefined {
  return ATTRIBUTES.find(({ written }) => isOneOf(site.at(index), written));
}
