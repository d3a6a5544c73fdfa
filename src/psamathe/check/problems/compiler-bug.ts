import type { Violation } from "../../verify/verify-program.ts";
import type { Problem } from "./problem.ts";

export function unverified({ rule, span }: Violation): Problem {
  return {
    severity: "error",
    code: "compiler-bug",
    span,
    message: `The checker accepted this, but the verifier cannot prove that ${rule}.`,
    hint: "This is a bug in the Psamathe compiler, not in your program.",
  };
}
