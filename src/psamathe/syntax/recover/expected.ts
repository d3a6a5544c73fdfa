// The error for a mistake that is no known mistake: what the grammar would take, and what it got.
import type { Diagnostic } from "../../../text/diagnostic.ts";
import { listed, quoted } from "../../../text/words.ts";
import { syntaxError } from "../syntax-error.ts";
import { isOneOf, type Token } from "../tokens.ts";
import type { ErrorSite } from "./error-site.ts";
import type { Place } from "./unit.ts";

const AT_START: Readonly<Record<Place, string>> = {
  file: "a declaration or a statement",
  contract: "a field, a type, an event or a routine",
  interface: "a transaction or a view",
  body: "a statement",
};

const SAMPLES = [
  ...": := , ( ) ] { } => <=> |-> -> . is when create returns then else catch in".split(" "),
  "such that",
];

/** These would go on with an expression or a type that is already whole. */
const OPTIONAL_AFTER_VALUE = ["(", ".", "in"];

export function unexpected(site: ErrorSite): Diagnostic {
  const { found, previous } = site;
  const expected = listed(expectations(site), "or");
  if (expected === "") return syntaxError(found, `Did not expect ${describe(found)} here.`);
  const label = `expected ${expected}`;
  if (!site.isCutShort) {
    return syntaxError(found, `Expected ${expected}, found ${describe(found)}.`, { label });
  }
  const what = found.kind === "end" ? describe(found) : "the end of the line";
  const message = `Expected ${expected} after ${quoted(previous.text)}, found ${what}.`;
  return syntaxError(previous, message, { label: `${label} after this` });
}

function expectations(site: ErrorSite): string[] {
  const { place, open } = site.unit;
  if (site.isAtStart) return [AT_START[place]];
  if (site.accepts("0")) return [valueAfter(site.previous)];
  if (open.length === 0 && site.accepts(";")) {
    const isLoneValue = site.accepts("-->") && !site.before.some(isArrow);
    return isLoneValue ? ["`-->`", "`:=`", "a call"] : ["the end of the line"];
  }
  if (site.accepts("{ x") && site.accepts("one") && site.accepts("x")) return ["a type"];
  if (site.accepts("x")) return [site.previous.text === "new" ? "a type" : "a name"];
  if (site.previous.text === "private") return ["`transaction`", "`view`"];
  if (site.previous.text === "else") return ["`{`", "`if`"];
  const isAfterValue = site.accepts("+");
  const isAfterType = site.accepts("~>") || site.accepts("[");
  const samples = SAMPLES.filter((sample) => site.accepts(sample))
    .filter((sample) => !(isAfterValue && OPTIONAL_AFTER_VALUE.includes(sample)))
    .filter((sample) => !(isAfterType && sample === "."));
  if (samples.length === 0 && site.before.some(({ text }) => text === "let")) return ["`in`"];
  const spelt = samples.includes("returns") ? samples.filter((each) => each !== "->") : samples;
  return spelt.map((sample) => quoted(sample === "]" ? closingSquare(open.at(-1)) : sample));
}

function closingSquare(opener: Token | undefined): string {
  if (opener?.text === "--[") return "]->";
  return opener?.text === "<-[" ? "]--" : "]";
}

function isArrow(token: Token): boolean {
  return isOneOf(token, "--> <-- → ← --[ <-[");
}

function valueAfter(previous: Token): string {
  if (isOneOf(previous, "--> -> →")) return "a destination";
  if (isOneOf(previous, "<-- -- ←")) return "a source";
  if (isOneOf(previous, "--[ <-[")) return "a selector";
  return isOneOf(previous, "if when that") ? "a condition" : "a value";
}

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the file";
  if (kind === "string") return "a string";
  if (kind === "keyword") return `the keyword ${quoted(text)}`;
  if (text === "`") return "a backtick";
  if (!/^[\p{C}\p{M}\p{Z}]/u.test(text)) return quoted(text);
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `the invisible character U+${code}`;
}
