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

export function plainOutput(stdout: string, json: object): CommandOutput {
  return { status: EXIT.fine, json: { ok: true, ...json }, text: () => ({ stdout }) };
}

/** The code of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "an unknown error";
}
