import type { Diagnostic, TextEdit } from "../../../../text/diagnostic.ts";
import { spanning } from "../../../../text/span.ts";
import { quoted } from "../../../../text/words.ts";
import { fix, insert, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { closerOf, isCloser } from "../token-roles.ts";
import { rewrite, type Recogniser } from "./recogniser.ts";

export const ARROW_MISTAKES: readonly Recogniser[] = [unclosedSelector, selectorArrow, plainArrow];

const ARROW_PART = /^[-–—=<>→←]+$/;
const FORWARD = /^(?:[-–—]+>+|=+>|>>|\|>|⇒)$/;
const BACKWARD = /^<[-–—]+$/;
const DASHES_HINT = "Word processors and PDF files turn `--` into one long dash.";

/** The tokens from `start` up to, but without, `end`. */
interface Run {
  readonly start: number;
  readonly end: number;
}

/** The pieces of an arrow around token `index`: `-- >` is two tokens, and `<—` is two more. */
function arrowAround(site: ErrorSite, index: number): Run {
  const isPart = (at: number): boolean =>
    at >= site.unit.start && at < site.end && ARROW_PART.test(site.at(at).text);
  let [start, end] = [index, index];
  while (isPart(start - 1)) start--;
  while (isPart(end)) end++;
  return { start, end };
}

function spelling(site: ErrorSite, { start, end }: Run): string {
  return site.source(start, end).replace(/\s/g, "");
}

function plainArrow(site: ErrorSite): Diagnostic | undefined {
  const run = arrowAround(site, site.index);
  const written = spelling(site, run);
  const arrow = FORWARD.test(written) ? "-->" : BACKWARD.test(written) ? "<--" : undefined;
  const source = site.source(run.start, run.end);
  if (!arrow || source === arrow) return undefined;
  const span = spanning(site.at(run.start), site.at(run.end - 1));
  return syntaxError(span, `A flow's arrow is ${quoted(arrow)}, not ${quoted(source)}.`, {
    ...(/[–—]/.test(written) && { hint: DASHES_HINT }),
    fix: rewrite(span, arrow),
  });
}

/** `a --[ 1 -> b` */
function unclosedSelector(site: ErrorSite): Diagnostic | undefined {
  const opener = site.unit.open.at(-1);
  const run = arrowAround(site, site.index);
  if (!opener || !isOneOf(opener, "--[ <-[") || !/-./.test(spelling(site, run))) return undefined;
  const ending = opener.text === "--[" ? "]->" : "]--";
  const span = spanning(site.at(run.start), site.at(run.end - 1));
  const found = quoted(site.source(run.start, run.end));
  return syntaxError(span, `Expected ${quoted(ending)} after the selector, found ${found}.`, {
    related: [{ span: opener, message: "the selector starts here" }],
    fix: rewrite(span, ending),
  });
}

/** `a -[ 1 ]-> b`, `a --[ 1 ]--> b`, `a -->[ 1 ] b`, `a --(1)-> b` and the like. */
function selectorArrow(site: ErrorSite): Diagnostic | undefined {
  const opener = selectorOpener(site);
  const closer = opener === undefined ? undefined : site.closerFor(opener);
  if (opener === undefined || closer === undefined) return undefined;
  const head = { start: arrowAround(site, opener).start, end: opener + 1 };
  const tail = { start: closer, end: arrowAround(site, closer + 1).end };
  const [writtenHead, writtenTail] = [spelling(site, head), spelling(site, tail)];
  // One dash before a bracket is a subtraction, unless an arrow's short end follows.
  const isSubtraction = writtenHead === "-(" || (writtenHead === "-[" && writtenTail === "]");
  if (!/[-–—]/.test(writtenHead) || isSubtraction) return undefined;
  const [rightHead, rightTail] = writtenHead.startsWith("<") ? ["<-[", "]--"] : ["--[", "]->"];
  const edits = [...respelt(site, head, rightHead), ...respelt(site, tail, rightTail)];
  const [firstEdit] = edits;
  if (!firstEdit) return undefined;
  const form = quoted(`${rightHead} … ${rightTail}`);
  const { from, to } = firstEdit.span;
  const span = from === to ? site.at(closer) : firstEdit.span;
  return syntaxError(span, `An arrow with a selector is written ${form}.`, {
    ...(/[–—]/.test(writtenHead + writtenTail) && { hint: DASHES_HINT }),
    fix: fix(`Write ${form}`, ...edits),
  });
}

function respelt(site: ErrorSite, { start, end }: Run, right: string): TextEdit[] {
  const written = site.source(start, end);
  if (written === right) return [];
  const span = spanning(site.at(start), site.at(end - 1));
  return [written === "]" ? insert(span.to, right.slice(1)) : replace(span, right)];
}

/** The bracket that opens right after the error, or whose pair closes right before it. */
function selectorOpener(site: ErrorSite): number | undefined {
  const { start, end } = arrowAround(site, site.index);
  if (isOneOf(site.at(start - 1), "] )")) {
    let depth = 0;
    for (let index = start - 1; index >= site.unit.start; index--) {
      const token = site.at(index);
      if (isCloser(token)) depth++;
      else if (closerOf(token) && --depth === 0) {
        const isArrow = token.text.length > 1 || ARROW_PART.test(site.at(index - 1).text);
        if (isArrow) return index;
        break;
      }
    }
  }
  return isOneOf(site.at(end), "[ ( --[ <-[") ? end : undefined;
}
