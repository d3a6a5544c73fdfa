/** A value as scenarios and reports write it: numbers are decimal strings, addresses are names. */
export type Value = string | boolean | readonly Value[] | { readonly [field: string]: Value };

/** What a person may write for one: also a JSON number, or a list or record as one text. */
export type Input = string | boolean | number | readonly Input[] | InputRecord;

export interface InputRecord {
  readonly [field: string]: Input;
}

/** `Array.isArray`, for arrays that are read-only. */
export function isList<T>(value: T): value is Extract<T, readonly unknown[]> {
  return Array.isArray(value);
}

/** Carries an error message out of a nested value. It never leaves this folder. */
export class ValueError extends Error {}
