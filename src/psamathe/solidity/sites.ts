// What a build tells its reader: how to turn custom errors into sentences, and probes into flows.
import type { SourceLocation } from "../../text/span.ts";
import type { Type } from "../core/types.ts";
import type { Failure } from "../report/failure.ts";
import type { Probe } from "../report/probe.ts";
import type { Value } from "../report/value.ts";

/** A value that the compiler knows, or else the argument at `index` of an error or a probe. */
export type Datum = { readonly type: Type } & (
  { readonly value: Value } | { readonly index: number }
);

export interface FailureSite {
  /** The name of the custom error. */
  readonly name: string;
  readonly argumentTypes: readonly Type[];
  readonly failure: Failure<Datum>;
  /** Absent for an error that many places share. */
  readonly span?: SourceLocation;
}

/** A probe's data is the ABI encoding of its number among the sites, and then of its arguments. */
export interface ProbeSite {
  readonly argumentTypes: readonly Type[];
  readonly probe: Probe<Datum>;
}

/** More arguments than this could overflow the stack, so they travel together in one struct. */
const MOST_LOOSE_ARGUMENTS = 8;

export function arePacked(args: readonly unknown[]): boolean {
  return args.length > MOST_LOOSE_ARGUMENTS;
}

const DATUM_FIELDS = new Set([
  "what",
  "held",
  "found",
  "left",
  "right",
  "divisor",
  "length",
  "address",
  "selector",
  "before",
  "after",
]);
const SPELLED_FIELDS = new Set(["from", "to", "place"]);

/** The same failure or probe, with each of its run-time values in another form. */
export function mapData<From, To>(
  facts: Failure<From>,
  map: (datum: From, field: string) => To,
): Failure<To>;
export function mapData<From, To>(
  facts: Probe<From>,
  map: (datum: From, field: string) => To,
): Probe<To>;
export function mapData(facts: object, map: (datum: unknown, field: string) => unknown): object {
  const mapField = (field: string, value: unknown): unknown => {
    if (SPELLED_FIELDS.has(field) && Array.isArray(value)) {
      return value.map((part: unknown) => (typeof part === "string" ? part : map(part, field)));
    }
    return DATUM_FIELDS.has(field) && value !== undefined ? map(value, field) : value;
  };
  return Object.fromEntries(
    Object.entries(facts).map(([field, value]) => [field, mapField(field, value)]),
  );
}
