import type { Span } from "../../text/span.ts";
import { withinStack } from "../../text/within-stack.ts";
import { parser } from "../syntax/scilla-parser.ts";

const CLOSED_BY_END = new Set(["Transition", "Procedure", "Match"]);
const OTHERS = new Set(["Comment", "Definition", "TypeDeclaration", "Field", "Binding", "Message"]);

/** From Lezer's own recovery, so they stay while the text has errors. `end` stays in sight. */
export function folds(text: string): Span[] {
  const spans: Span[] = [];
  withinStack(() =>
    parser.parse(text).iterate({
      enter({ name, from, to, node }) {
        if (CLOSED_BY_END.has(name))
          spans.push({ from, to: node.lastChild?.prevSibling?.to ?? to });
        else if (OTHERS.has(name)) spans.push({ from, to });
      },
    }),
  );
  return spans.filter(({ from, to }) => text.slice(from, to).includes("\n"));
}
