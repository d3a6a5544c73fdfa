import type { Tree } from "@lezer/common";
import { Draft } from "../draft.ts";
import { parseStrictly } from "../run-parser.ts";
import { replace, syntaxError } from "../syntax-error.ts";
import type { ErrorLog } from "./error-log.ts";
import { prescan } from "./prescan.ts";

export interface Repaired {
  readonly tree: Tree;
  readonly draft: Draft;
  readonly placeholders: ReadonlySet<number>;
}

export function parseWithRepairs(text: string, log: ErrorLog): Repaired {
  const mended = prescan(text);
  for (const { diagnostic } of mended) log.report(diagnostic);
  let draft = Draft.of(text).edited(mended.flatMap(({ edits }) => edits));
  const placeholders = new Set<number>();
  for (;;) {
    const tree = parseStrictly(draft.text);
    if (typeof tree !== "number") return { tree, draft, placeholders };
    log.report(syntaxError(draft.originalSpan(tree, tree), "This does not fit here."));
    draft = draft.edited([replace({ from: 0, to: draft.text.length }, "type _ is _")]);
    placeholders.add(0);
  }
}
