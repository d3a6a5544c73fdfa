import type { Fix } from "../../../text/diagnostic.ts";
import type { SourceLocation } from "../../../text/span.ts";
import { closestName } from "../../../text/suggest.ts";
import type { Name } from "../../syntax/ast.ts";
import { error, labels, replacement, warning } from "./problem.ts";
import type { Problem } from "./problem.ts";

export interface Advice {
  readonly where?: string;
  /** What the name really is. It takes the place of "Did you mean". */
  readonly hint?: string;
  readonly fix?: Fix;
  /** The hint if no name is close. */
  readonly otherwise?: string;
}

const KINDS_OF_NAME = {
  type: "type",
  contract: "contract",
  field: "field",
  case: "case",
  event: "event",
  routine: "routine",
  value: "variable or field",
  publicRoutine: "transaction or view",
};

export function unknownName(
  name: Name,
  kind: keyof typeof KINDS_OF_NAME,
  candidates: Iterable<string>,
  { where = "", hint, fix, otherwise }: Advice = {},
): Problem {
  const meant = hint === undefined ? closestName(name.text, candidates) : undefined;
  const message = `There is no ${KINDS_OF_NAME[kind]} named \`${name.text}\`${where && ` ${where}`}.`;
  return error("unknown-name", name.span, message, {
    label: "not found",
    ...(meant === undefined
      ? { hint: hint ?? otherwise, fix }
      : { hint: `Did you mean \`${meant}\`?`, fix: replacement(name.span, meant) }),
  });
}

export function duplicateName(
  name: Name,
  first: SourceLocation | undefined,
  hint?: string,
): Problem {
  const message = first
    ? `\`${name.text}\` is declared twice.`
    : `\`${name.text}\` is already a built-in type.`;
  return error("duplicate-name", name.span, message, {
    label: first ? "declared again here" : undefined,
    related: labels([first, "first declared here"]),
    hint: hint ?? "Give it another name.",
  });
}

export function duplicateConstructor(name: Name, first: SourceLocation): Problem {
  return duplicateName(name, first, "A contract has at most one constructor.");
}

export function duplicateReceive(name: Name, first: SourceLocation): Problem {
  return duplicateName(name, first, "A contract has at most one `on receive`.");
}

export function duplicateRoutine(name: Name, first: SourceLocation): Problem {
  return duplicateName(
    name,
    first,
    "Routines can share a name only if they are public and have different numbers of parameters.",
  );
}

export function duplicateLocal(name: Name, first: SourceLocation): Problem {
  return duplicateName(
    name,
    first,
    "A local cannot hide another. Give it another name, or leave out `var` to use the first.",
  );
}

export function outOfScope(name: Name, declaredAt: SourceLocation): Problem {
  return error("unknown-name", name.span, `\`${name.text}\` no longer exists here.`, {
    label: "used after its scope has ended",
    related: labels([declaredAt, "declared here"]),
    hint: "A variable ends with the block that declares it. Declare it before that block.",
  });
}

export function selectorClash(name: Name, other: Name): Problem {
  return error(
    "duplicate-name",
    name.span,
    `Ethereum cannot tell \`${name.text}\` from \`${other.text}\`: their signatures hash to the same four bytes.`,
    {
      related: labels([other.span, "the other routine"]),
      hint: "Rename one of them.",
    },
  );
}

export function reservedName(name: Name, what: string): Problem {
  return error(
    "reserved-name",
    name.span,
    `Solidity reserves \`${name.text}\`, so it cannot name ${what}.`,
    {
      hint:
        name.text === "receive"
          ? "To run for a plain payment, write `on receive()`. Otherwise choose another name."
          : "Callers outside the contract use this name as it is, so the compiler cannot change it for you. Choose another.",
    },
  );
}

export function futureKeyword(name: Name): Problem {
  return warning(
    "future-keyword",
    name.span,
    `Solidity plans to make \`${name.text}\` a keyword.`,
    {
      hint: "It works today, but solc warns about it. Another name avoids that.",
    },
  );
}

export function recursion(
  name: string,
  usedAt: SourceLocation,
  declaredAt: SourceLocation,
  what: "routine" | "type" | "constant",
): Problem {
  const [message, hint] = {
    routine: [
      `\`${name}\` ends up calling itself.`,
      "To repeat work, use a loop, `for i in 0..n { … }`, or a stage, `xs --> f() --> ys`.",
    ],
    type: [
      `\`${name}\` ends up containing itself.`,
      "Keep the values in a map, and let them refer to each other by key.",
    ],
    constant: [`\`${name}\` is defined in terms of itself.`, undefined],
  }[what];
  return error("recursion", usedAt, message ?? name, {
    label: "this closes the circle",
    related: labels([declaredAt, `\`${name}\` is declared here`]),
    hint,
  });
}

export function deploymentCircle(path: readonly string[], span: SourceLocation): Problem {
  return error(
    "recursion",
    span,
    `Contracts deploy each other in a circle: ${path.map((name) => `\`${name}\``).join(" deploys ")}.`,
    {
      label: "this closes the circle",
      hint: "A contract carries the code of every contract that it deploys. Deploy one of them from outside, and pass its address.",
    },
  );
}

/** An error that only one instance of a generic declaration has. */
export function inInstance(cause: Problem, instance: string, usedAt: SourceLocation): Problem {
  return {
    severity: "error",
    code: cause.code,
    span: usedAt,
    message: `\`${instance}\` does not work with these type arguments. ${cause.message}`,
    related: [{ span: cause.span, message: cause.label ?? "it goes wrong here" }],
  };
}
