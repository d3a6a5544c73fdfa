import type { Passage, Section } from "./outline.ts";

export const MAX_QUERY_LENGTH = 100;
const SNIPPET = { before: 40, after: 80 };
const WEIGHTS = { heading: 12, subject: 4, prose: 1, code: 0.25 };

export interface Snippet {
  readonly before: string;
  readonly match: string;
  readonly after: string;
}

export interface Hit {
  readonly section: Section;
  readonly snippet: Snippet;
}

/**
 * The sections that have the query as it stands, then those that have all its parts, the best first.
 * It looks through the text itself, since an index of words knows neither `]->` nor `only when`.
 */
export function searchManual(sections: readonly Section[], query: string): Hit[] {
  const parts = query.slice(0, MAX_QUERY_LENGTH).match(/\S+/g);
  if (!parts) return [];
  const whole = ranked(sections, [patternOf(parts.join(" "))]);
  const others = sections.filter((section) => !whole.some((hit) => hit.section === section));
  return [...whole, ...ranked(others, parts.map(patternOf))];
}

/** A word matches where one starts, and a plural finds the singular too. */
function patternOf(text: string): RegExp {
  const escaped = text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/(?<=\w{3})s$/i, "(?:s|\\b)");
  return new RegExp(/^\w/.test(text) ? `\\b${escaped}` : escaped, "i");
}

function ranked(sections: readonly Section[], patterns: readonly RegExp[]): Hit[] {
  return sections
    .map((section, index) => ({
      section,
      score: patterns.reduce(
        (product, pattern) => product * scoreOf(section, pattern),
        // A manual explains a thing before it uses it, so an earlier section counts for more.
        1 - index / sections.length / 2,
      ),
    }))
    .filter(({ score }) => score > 0)
    .toSorted((a, b) => b.score - a.score)
    .map(({ section }) => ({ section, snippet: snippetOf(section, patterns) }));
}

/** Further mentions count for less and less, so that a long section does not win by its length. */
function scoreOf({ heading, passages }: Section, pattern: RegExp): number {
  const weights = passages.map((passage) => weightOf(passage, pattern)).toSorted((a, b) => b - a);
  const inHeading = fit(heading, pattern) * WEIGHTS.heading;
  return weights.reduce((sum, weight, index) => sum + weight / 4 ** index, inHeading);
}

function weightOf({ text, isCode, subject = "" }: Passage, pattern: RegExp): number {
  return Math.max(
    fit(subject, pattern) * WEIGHTS.subject,
    fit(text, pattern) * (isCode ? WEIGHTS.code : WEIGHTS.prose),
  );
}

/** From 0 without a match, to 2 if the match is all of the text. Half for a part of a word. */
function fit(text: string, pattern: RegExp): number {
  const found = pattern.exec(text);
  if (!found) return 0;
  const isCut = /^\w(?!s\b)\w/.test(text.slice(found.index + found[0].length - 1));
  return (1 + found[0].length / text.length) * (isCut ? 0.5 : 1);
}

function snippetOf({ passages }: Section, patterns: readonly RegExp[]): Snippet {
  const weight = (passage: Passage): number =>
    patterns.reduce((sum, pattern) => sum + weightOf(passage, pattern), 0);
  const text = passages.toSorted((a, b) => weight(b) - weight(a))[0]?.text ?? "";
  const found = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
  const [start, match] = [found?.index ?? 0, found?.[0] ?? ""];
  const [before, after] = [text.slice(0, start), text.slice(start + match.length)];
  return {
    before:
      before.length > SNIPPET.before
        ? before.slice(-SNIPPET.before).replace(/^\S* ?/, "…")
        : before,
    match,
    after:
      after.length > SNIPPET.after ? after.slice(0, SNIPPET.after).replace(/ ?\S*$/, "…") : after,
  };
}
