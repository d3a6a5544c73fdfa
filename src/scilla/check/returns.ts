import { quoted } from "../../text/words.ts";
import type * as Ast from "../syntax/ast.ts";
import type { Context } from "./context.ts";

/** Every path of a procedure with a result ends in `_return := …`, and nothing follows that. */
export function checkReturns(cx: Context, { name, body }: Ast.Component): void {
  if (!returns(cx, body))
    cx.report(
      "return",
      name.span,
      `${quoted(name.text)} has a result type, so it must end in \`_return := …\`.`,
    );
}

function returns(cx: Context, body: readonly Ast.Statement[]): boolean {
  const index = body.findIndex(
    (statement) =>
      statement.kind === "return" || (statement.kind === "match" && armsReturn(cx, statement)),
  );
  const next = index < 0 ? undefined : body[index + 1];
  if (next) cx.report("return", next.span, "Nothing may follow a return, or a match that returns.");
  return index >= 0;
}

function armsReturn(cx: Context, { arms }: Ast.Match<readonly Ast.Statement[]>): boolean {
  const [silent, ...others] = arms.filter(({ body }) => !returns(cx, body));
  const someReturn = arms.length > (silent ? others.length + 1 : 0);
  if (silent && someReturn)
    cx.report(
      "return",
      silent.pattern.span,
      "Another arm of this match returns, so this one must too.",
    );
  return someReturn;
}
