import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Violation } from "../../verify/verify-program.ts";

export function unverified({ rule, span }: Violation): Diagnostic {
  return {
    severity: "error",
    code: "compiler-bug",
    span,
    message: `The checker accepted this, but the verifier cannot prove that ${rule}.`,
    hint: "This is a bug in the Psamathe compiler, not in your program.",
  };
}
