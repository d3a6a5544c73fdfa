import type { SourceLocation } from "../../../text/span.ts";
import { MAX_INVARIANT_PARAMETERS } from "../../core/program.ts";
import { error } from "./problem.ts";
import type { Problem } from "./problem.ts";

const MEANING = "Each parameter stands for every account and deployment on the chain.";

export function tooManyInvariantParameters(span: SourceLocation): Problem {
  return error("limit", span, `An invariant has at most ${MAX_INVARIANT_PARAMETERS} parameters.`, {
    hint: `${MEANING} To compare more, go over a map with \`for\` in a private view.`,
  });
}

export function invariantParameterNoAddress(span: SourceLocation): Problem {
  return error("bad-type", span, "A parameter of an invariant must be an `address`.", {
    hint: `${MEANING} For other values, go over them with \`for\` in a private view.`,
  });
}

export function forbiddenInInvariant(span: SourceLocation, action: string): Problem {
  return error("not-allowed-here", span, `An invariant cannot ${action}.`, {
    hint: "An invariant only reads. It can use fields, constants, views and transformers.",
  });
}
