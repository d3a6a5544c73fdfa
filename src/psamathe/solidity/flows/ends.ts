import type { SourceLocation } from "../../../text/span.ts";
import type { Flow, Spelling } from "../../core/flow.ts";
import type { Spelled } from "../../report/failure.ts";
import type { Reported } from "../arguments.ts";
import { lowerWithoutCopy } from "../lower/expression.ts";
import type { Scope } from "../lower/scope.ts";

/** What a failure says about its flow. */
export interface Ends {
  readonly from: Spelled<Reported>;
  readonly to: Spelled<Reported>;
  readonly span: SourceLocation;
}

/** The flow's setup must have run. */
export function endsOf(scope: Scope, { from, to, span }: Pick<Flow, "from" | "to" | "span">): Ends {
  const spell = (spelling: Spelling): Spelled<Reported> =>
    spelling.map((part) =>
      typeof part === "string" ? part : { type: part.type, code: lowerWithoutCopy(scope, part) },
    );
  return { from: spell(from), to: spell(to), span };
}

export function withoutSpan({ from, to }: Ends): Omit<Ends, "span"> {
  return { from, to };
}
