// Lezer's own recovery keeps colours steady, but it cannot say what went wrong. So we parse
// strictly, explain the first error, edit it out of a draft of the text, and parse again.
import type { Tree } from "@lezer/common";
import type { TextEdit } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import { Draft } from "../draft.ts";
import { MAX_ERRORS, MAX_LENGTH } from "../limits.ts";
import { parseStrictly } from "../run-parser.ts";
import { replace } from "../syntax-error.ts";
import { recogniseMistake } from "./common-mistakes/recognise.ts";
import type { Mistake } from "./common-mistakes/recogniser.ts";
import type { ErrorLog } from "./error-log.ts";
import { ErrorSite } from "./error-site.ts";
import { unexpected } from "./expected.ts";
import { lineAround } from "./line-around.ts";
import { prescan } from "./prescan.ts";
import { startsForeignDeclaration, startsWithDeclarationKeyword } from "./token-roles.ts";

export interface Repaired {
  readonly tree: Tree;
  readonly draft: Draft;
  /** The original offsets at which a placeholder stands for text that could not be repaired. */
  readonly placeholders: ReadonlySet<number>;
}

const STATEMENT_PLACEHOLDER = "pass;";
const DECLARATION_PLACEHOLDER = "type _ is _;";

// Each round reads the text again, so these keep the time linear, and short for a huge file.
const MAX_ROUNDS = 2 * MAX_ERRORS;
const MAX_REREAD = MAX_LENGTH;

export function parseWithRepairs(text: string, log: ErrorLog): Repaired {
  const repairs = prescan(text);
  for (const { diagnostic, guessedSpan } of repairs) {
    log.report(diagnostic);
    if (guessedSpan) log.mute(guessedSpan);
  }
  let draft = Draft.of(text).edited(repairs.flatMap(({ edits }) => edits));
  const placeholders = new Set<number>();

  function blank(span: Span, placeholder: string): TextEdit[] {
    placeholders.add(draft.originalOffset(span.from));
    return [replace(span, placeholder)];
  }

  const lastRound = Math.min(MAX_ROUNDS, Math.ceil(MAX_REREAD / text.length));
  for (let round = 0; ; round++) {
    const tree = parseStrictly(draft.text);
    if (typeof tree !== "number") return { tree, draft, placeholders };
    const to = draft.text.length;
    if (round > lastRound) {
      draft = draft.edited(blank({ from: 0, to }, DECLARATION_PLACEHOLDER));
      continue;
    }
    const site = new ErrorSite(draft.text, tree);
    const { skipsUnit, ...error }: Mistake = recogniseMistake(site) ?? unexpected(site);
    const repair = skipsUnit ? undefined : error.fix?.edits;
    const reported = draft.originalDiagnostic(error);
    const isInOurOwnEdit =
      reported.span.from === reported.span.to && error.span.from < error.span.to;
    if (!isInOurOwnEdit) log.report(reported);
    log.mute(lineAround(text, reported.span.from));
    draft = draft.edited(
      round === lastRound
        ? blank({ from: site.at(site.unit.outermostStart).from, to }, DECLARATION_PLACEHOLDER)
        : (repair ?? blank(site.span, placeholderFor(site))),
    );
  }
}

function placeholderFor({ tokens, unit }: ErrorSite): string {
  const isDeclaration =
    unit.place === "file"
      ? startsWithDeclarationKeyword(tokens, unit.start) ||
        startsForeignDeclaration(tokens, unit.start)
      : unit.place !== "body";
  return isDeclaration ? DECLARATION_PLACEHOLDER : STATEMENT_PLACEHOLDER;
}
