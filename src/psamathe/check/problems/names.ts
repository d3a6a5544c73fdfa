import type { Diagnostic, Fix } from "../../../text/diagnostic.ts";
import type { Span } from "../../../text/span.ts";
import { closestName } from "../../../text/suggest.ts";
import type { Name } from "../../syntax/ast.ts";
import { error, labels, replacement, warning } from "./problem.ts";

export interface Advice {
  readonly where?: string;
  /** What the name really is. It takes the place of "Did you mean". */
  readonly hint?: string;
  readonly fix?: Fix;
  /** The hint if no name is close. */
  readonly otherwise?: string;
}

/** `what` completes "There is no … named x", and `where` may follow it. */
export function unknownName(
  name: Name,
  what: string,
  candidates: Iterable<string>,
  { where = "", hint, fix, otherwise }: Advice = {},
): Diagnostic {
  const meant = hint === undefined ? closestName(name.text, candidates) : undefined;
  const message = `There is no ${what} named \`${name.text}\`${where && ` ${where}`}.`;
  return error("unknown-name", name.span, message, {
    label: "not found",
    ...(meant === undefined
      ? { hint: hint ?? otherwise, fix }
      : { hint: `Did you mean \`${meant}\`?`, fix: replacement(name.span, meant) }),
  });
}

export function duplicateName(name: Name, first: Span | undefined, hint?: string): Diagnostic {
  const message = first
    ? `\`${name.text}\` is declared twice.`
    : `\`${name.text}\` is already a built-in type.`;
  return error("duplicate-name", name.span, message, {
    label: first ? "declared again here" : undefined,
    related: labels([first, "first declared here"]),
    hint: hint ?? "Give it another name.",
  });
}

export function duplicateLocal(name: Name, first: Span): Diagnostic {
  return duplicateName(
    name,
    first,
    "A local cannot hide another. Give it another name, or leave out `var` to use the first.",
  );
}

export function outOfScope(name: Name, declaredAt: Span): Diagnostic {
  return error("unknown-name", name.span, `\`${name.text}\` no longer exists here.`, {
    label: "used after its scope has ended",
    related: labels([declaredAt, "declared here"]),
    hint: "A variable ends with the block that declares it. Declare it before that block.",
  });
}

export function selectorClash(name: Name, other: Name): Diagnostic {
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

export function reservedName(name: Name, what: string): Diagnostic {
  return error(
    "reserved-name",
    name.span,
    `Solidity reserves \`${name.text}\`, so it cannot name ${what}.`,
    {
      hint: "Callers outside the contract use this name as it is, so the compiler cannot change it for you. Choose another.",
    },
  );
}

export function futureKeyword(name: Name): Diagnostic {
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
  usedAt: Span,
  declaredAt: Span,
  what: "routine" | "type" | "constant",
): Diagnostic {
  const [message, hint] = {
    routine: [
      `\`${name}\` ends up calling itself.`,
      "To repeat work for each element of a collection, use a stage: `xs --> f() --> ys`.",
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

export function deploymentCircle(path: readonly string[], span: Span): Diagnostic {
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

export function overLimit(span: Span, message: string, hint?: string): Diagnostic {
  return error("limit", span, message, { hint });
}

export function wideListRepeated(span: Span, first: Span, width: number, most: number): Diagnostic {
  return error(
    "limit",
    span,
    `This is the contract's second list of ${width} values, and only one fits the EVM's stack.`,
    {
      related: labels([first, "the first"]),
      hint: `Group some of them in a record. Lists of up to ${most} values can be used freely.`,
    },
  );
}

/** An error that only one instance of a generic declaration has. */
export function inInstance(cause: Diagnostic, instance: string, usedAt: Span): Diagnostic {
  return {
    severity: "error",
    code: cause.code,
    span: usedAt,
    message: `\`${instance}\` does not work with these type arguments. ${cause.message}`,
    related: [{ span: cause.span, message: cause.label ?? "it goes wrong here" }],
  };
}
