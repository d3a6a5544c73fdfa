/** A value, or the sentence that says why there is none. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly message: string };

export function success<T>(value: T): Result<T> {
  return { ok: true, value };
}

export function refusal(message: string): Result<never> {
  return { ok: false, message };
}
