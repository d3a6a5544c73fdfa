import { withProblems } from "../api/problem.ts";
import type { CheckResult } from "../api/types.ts";
import { printable } from "../text/printable.ts";

export const EXIT = { fine: 0, errors: 1, wrongUsage: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** A command's output, both as JSON and as text. */
export interface CommandOutput {
  readonly status: ExitStatus;
  readonly json: object;
  /** A function, because excerpts are wasted work under `--json`. */
  text(colour: boolean): { readonly stdout?: string; readonly stderr?: string };
}

/** Thrown to end a command with a one-sentence error. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: ExitStatus,
    /** Set when a file is at fault. */
    readonly about?: { readonly file: string; readonly code: string },
  ) {
    super(message);
  }
}

export function wrongUsage(message: string): Refusal {
  return new Refusal(message, EXIT.wrongUsage);
}

export function statusOf({ ok }: { readonly ok: boolean }): ExitStatus {
  return ok ? EXIT.fine : EXIT.errors;
}

/** The output of a command that left some of its work undone, or without `rest`, all of it. */
export function withRefusals(
  refusals: readonly Refusal[],
  rest?: CommandOutput & { readonly json: CheckResult },
): CommandOutput {
  if (rest && refusals.length === 0) return rest;
  const isWrongUsage = refusals.some(({ status }) => status === EXIT.wrongUsage);
  return {
    status: isWrongUsage ? EXIT.wrongUsage : EXIT.errors,
    json: withProblems(refusals, rest?.json),
    text(colour) {
      const { stdout, stderr } = rest?.text(colour) ?? {};
      const sentences = refusals.map(({ message }) => printable(message));
      return { stdout, stderr: [...sentences, stderr].filter(Boolean).join("\n") };
    },
  };
}

export function plainOutput(stdout: string, json: object): CommandOutput {
  return { status: EXIT.fine, json: { ok: true, ...json }, text: () => ({ stdout }) };
}

/** The code of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "an unknown error";
}
