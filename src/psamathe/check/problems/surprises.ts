// Warnings about code that is correct, and most likely does something else than its writer meant.
import type { SourceLocation } from "../../../text/span.ts";
import { positionFix } from "./positions.ts";
import { copyFix, insertion, warning } from "./problem.ts";
import type { Problem } from "./problem.ts";

/** `xs[e]`. Only as the source of a flow, whose `arrow` is given, has it another spelling. */
export function selectsByValue(
  whole: SourceLocation,
  list: SourceLocation,
  value: SourceLocation,
  flow?: { readonly arrow: SourceLocation; readonly text: string },
): Problem {
  return warning(
    "selects-by-value",
    whole,
    "Brackets select the element that equals this number, not the one at this position.",
    {
      hint: "For a position, write `xs.at(i)`. To take by value, write the selector in the arrow: `xs --[ v ]-> …`.",
      fix: positionFix(whole, list, value),
      otherFixes: flow && [
        {
          title: "Select by value, in the arrow",
          edits: [
            { span: { from: list.to, to: whole.to }, text: "" },
            { span: flow.arrow, text: flow.text },
          ],
        },
      ],
    },
  );
}

/** `source` and `stage` are as written. `loop` is the same as a `for`, where that is certain to work. */
export function drainsField(
  span: SourceLocation,
  source: string,
  loop?: { readonly span: SourceLocation; readonly text: string },
): Problem {
  return warning("drains-field", span, `This flow leaves \`${source}\` empty.`, {
    label: "a flow takes its elements away",
    hint: `To keep them, flow \`copy(${source})\` or use \`for\`. If they should go, say so: \`${source} --[ everything ]-> …\`.`,
    fix: copyFix(span),
    otherFixes: loop && [{ title: "Use a `for` loop", edits: [loop] }],
  });
}

export function loopOver(
  name: string,
  collection: string,
  callee: string,
  args: readonly string[],
): string {
  return `for ${name} in ${collection} { ${callee}(${args.join(", ")}) }`;
}

export function unusedResult(call: SourceLocation, name: string): Problem {
  return warning("unused-result", call, `Nothing looks at the \`bool\` that \`${name}\` gives.`, {
    hint: "Many contracts answer `false` instead of failing, and the transaction would then go on as if all were well.",
    fix: insertion("Fail unless it is `true`", call.from, "only when "),
    otherFixes: [insertion("Drop it on purpose", call.to, " --> consume")],
  });
}
