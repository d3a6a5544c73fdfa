// Warnings about code that is correct, and most likely does something else than its writer meant.
import type { SourceLocation } from "../../../text/span.ts";
import type { ArithmeticOperator } from "../../core/program.ts";
import { positionFix } from "./positions.ts";
import { copyFix, insertion, replacement, warning } from "./problem.ts";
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

/** `source` is as written. `loop` is the same as a `for`, where that is certain to work. */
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

/** `source` is as written. */
export function drainsEach(span: SourceLocation, source: string): Problem {
  return warning("drains-field", span, `Each round leaves \`${source}\` empty.`, {
    label: "a flow takes the stored value away",
    hint: `To keep it, flow \`copy(${source})\`. If it should go, say so: \`${source} --[ everything ]-> …\`.`,
    fix: copyFix(span),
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

/** `flow` is the flow that ends in the call, if one does. */
export function unusedResult(call: SourceLocation, name: string, flow?: SourceLocation): Problem {
  const drop =
    flow && flow.to > call.to
      ? insertion("Drop it on purpose", flow.from, "consume <-- ")
      : insertion("Drop it on purpose", call.to, " --> consume");
  return warning("unused-result", call, `Nothing looks at the \`bool\` that \`${name}\` gives.`, {
    hint: `Many contracts answer \`false\` instead of failing, and the transaction would then go on as if all were well.${flow ? " Let it flow on into a `var`, and test that with `only when`." : ""}`,
    ...(flow
      ? { fix: drop }
      : {
          fix: insertion("Fail unless it is `true`", call.from, "only when "),
          otherFixes: [drop],
        }),
  });
}

/** `source` is as written. */
export function consumesCopy(span: SourceLocation, source: string): Problem {
  return warning("no-effect", span, `\`${source}\` is a loop's copy, so this removes nothing.`, {
    hint: "Flow out of the collection itself: `xs --[ x ]-> consume` removes one element, `m[entry.key] --> consume` an entry, and `xs --> consume` all.",
  });
}

/** `argument` is as written. */
export function changesCopy(span: SourceLocation, argument: string, callee: string): Problem {
  return warning(
    "no-effect",
    span,
    `\`${argument}\` is a loop's copy, so what \`${callee}\` does to it is lost.`,
    {
      hint: "Pass a variable of your own, and store that: `var row := rows.at(i)`, the call, then `rows.at(i) := row`.",
    },
  );
}

export function rangeBackwards(span: SourceLocation): Problem {
  return warning("no-effect", span, "A range counts up, so this loop has no rounds.", {
    hint: "To count down, work the number out: `for i in 0..n { var left := n - i … }`.",
  });
}

export function hashesEncoding(callee: SourceLocation, bytes: SourceLocation): Problem {
  return warning(
    "hashes-encoding",
    callee,
    "`keccak256` encodes its values first, so this is not the hash of these bytes.",
    {
      hint: "`hash(…)` is Solidity's `keccak256(…)`. A signature or proof that was made elsewhere fits only that.",
      fix: replacement(callee, "hash"),
      otherFixes: [
        {
          title: "Encode on purpose",
          edits: [
            { span: { from: callee.from, to: bytes.from }, text: "hash(encode(" },
            { span: { from: bytes.to, to: bytes.to }, text: ")" },
          ],
        },
      ],
    },
  );
}

export function commentAsDivision(slashes: SourceLocation): Problem {
  return warning("comment-as-division", slashes, "`//` starts a comment, so nothing is divided.", {
    hint: "`/` divides, and rounds down. If this is a comment, add a word to it.",
    fix: replacement(slashes, "/"),
  });
}

export function arithmeticFails(span: SourceLocation, operator: ArithmeticOperator): Problem {
  const isDivision = operator === "/" || operator === "%";
  const cause = isDivision
    ? "This divides by zero"
    : `The result is ${operator === "-" ? "below zero" : "too large for 256 bits"}`;
  return warning("always-fails", span, `${cause}, so this always fails.`, {
    hint:
      operator === "**" ? "The greatest `nat` is written `2 ** 255 - 1 + 2 ** 255`." : undefined,
  });
}
