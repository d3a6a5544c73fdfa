// Lezer's own recovery keeps colours steady, but it cannot say what went wrong. So we parse
// strictly, explain the first error, edit it out of a draft of the text, and parse again.
import type { Tree } from "@lezer/common";
import type { TextEdit } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import { Draft } from "../draft.ts";
import { MAX_ERRORS, MAX_LENGTH } from "../limits.ts";
import { parseStrictly } from "../run-parser.ts";
import { replace } from "../syntax-error.ts";
import type { ErrorLog } from "./error-log.ts";
import { unexpected } from "./expected.ts";
import { prescan } from "./prescan.ts";
import { Site } from "./site.ts";
import { recogniseSlip } from "./slips/recognise.ts";
import { startsForeignDeclaration, startsWithDeclarationKeyword } from "./token-roles.ts";

export interface Repaired {
  readonly tree: Tree;
  readonly draft: Draft;
  /** The original offsets at which a placeholder stands for text that could not be mended. */
  readonly placeholders: ReadonlySet<number>;
}

const STATEMENT_PLACEHOLDER = "pass;";
const DECLARATION_PLACEHOLDER = "type _ is _;";

// Each round reads the text again, so these keep the time linear, and short for a huge file.
const MAX_ROUNDS = 2 * MAX_ERRORS;
const MAX_REREAD = 2 * MAX_LENGTH;

export function parseWithRepairs(text: string, log: ErrorLog): Repaired {
  const mended = prescan(text);
  for (const { diagnostic, doubtful } of mended) {
    log.report(diagnostic);
    if (doubtful) log.mute(doubtful);
  }
  let draft = Draft.of(text).edited(mended.flatMap(({ edits }) => edits));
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
    const site = new Site(draft.text, tree);
    const error = recogniseSlip(site) ?? unexpected(site);
    log.report(draft.originalDiagnostic(error));
    const doubtful = lineOfError(site, error.span);
    log.mute(draft.originalSpan(doubtful.from, doubtful.to));
    draft = draft.edited(
      round === lastRound
        ? blank({ from: site.at(site.unit.outermostStart).from, to }, DECLARATION_PLACEHOLDER)
        : (error.fix?.edits ?? blank(site.span, placeholderFor(site))),
    );
  }
}

/** From the error to the end of its statement or its line: one error there is enough. */
function lineOfError(site: Site, { from, to }: Span): Span {
  const rest = site.tokens.slice(site.index, site.end);
  const lineEnd = rest.findIndex((token) => token.startsLine && token.from > from);
  const last = (lineEnd < 0 ? rest : rest.slice(0, lineEnd)).at(-1);
  return { from, to: from < site.first.from ? to : Math.max(to, last?.to ?? to) };
}

function placeholderFor({ tokens, unit }: Site): string {
  const isDeclaration =
    unit.place === "file"
      ? startsWithDeclarationKeyword(tokens, unit.start) ||
        startsForeignDeclaration(tokens, unit.start)
      : unit.place !== "body";
  return isDeclaration ? DECLARATION_PLACEHOLDER : STATEMENT_PLACEHOLDER;
}
