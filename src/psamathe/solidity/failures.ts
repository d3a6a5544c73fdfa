import type { SourceLocation } from "../../text/span.ts";
import { typeKey } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";
import { failureSentence } from "../report/failure.ts";
import type { Failure } from "../report/failure.ts";
import { Arguments } from "./arguments.ts";
import type { Reported } from "./arguments.ts";
import type { Body } from "./contract-unit.ts";
import { namesFor } from "./error-names.ts";
import type { CustomError, FileUnit } from "./file-unit.ts";
import { probe } from "./probes.ts";
import { mapData } from "./sites.ts";
import type { Datum } from "./sites.ts";
import { call, sol } from "./tree/code.ts";
import type { Code } from "./tree/code.ts";

export function failIf(
  body: Body,
  condition: Code,
  failure: Failure<Reported>,
  span?: SourceLocation,
): void {
  const failing = body.capture(() => fail(body, failure, span));
  // Where a probe comes before the error, it takes a block.
  const isRequirement = failure.cause === "precondition" && failing.length === 1;
  body.add({ kind: "if", condition, body: failing, otherwise: [], isRequirement });
}

export function fail(body: Body, failure: Failure<Reported>, span?: SourceLocation): void {
  const { error, args } = errorFor(body, failure, span);
  // An error that several places share cannot say which of them failed.
  if (span && !error.span) probe(body, () => ({ kind: "mark", span }));
  const code = sol`revert ${call(error.name, args.codes(body))}`;
  body.add({ kind: "line", code, leaves: true, raises: error.name });
}

export function errorName(body: Body, failure: Failure<Reported>): string {
  return errorFor(body, failure).error.name;
}

/** Failures that differ only in their values have one error, wherever they happen. */
function errorFor(
  body: Body,
  reported: Failure<Reported>,
  span?: SourceLocation,
): { error: CustomError; args: Arguments } {
  const { file } = body;
  const key = keyOf(mapData(reported, ({ type, shownAs = type }) => [type, shownAs].map(typeKey)));
  const args = new Arguments(file.needs.has(`values vary ${key}`));
  const failure = mapData(reported, (value, field) =>
    args.add(value, reported.cause === "refused" && field === "to" ? "recipient" : field),
  );
  const known = file.errors.get(key);
  if (known) {
    if (keyOf(known.failure) !== keyOf(failure)) file.needs.demand(`values vary ${key}`);
    if (keyOf(known.span) !== keyOf(span)) file.needs.demand(`shared ${key}`);
    return { error: known, args };
  }

  const [members, pack] = [args.members(file), args.pack(file)];
  const parameters = pack ? [{ name: "details", type: pack.name }] : members;
  file.noteSignature(parameters.map(({ type }) => type));
  const isShared = file.needs.has(`shared ${key}`);
  const error = {
    name: chooseName(file, key, namesFor(failure, isShared ? "" : body.routineName)),
    span: isShared ? undefined : span,
    failure,
    parameters,
    argumentTypes: args.values.map(({ type }) => type),
    doc: describe(failure, members),
  };
  file.errors.set(key, error);
  return { error, args };
}

/** The first of the names that would fit no other error. */
function chooseName(file: FileUnit, key: string, names: readonly string[]): string {
  for (const name of names) {
    if ((file.errorNames.get(name) ?? key) !== key) file.needs.demand(`ambiguous ${name}`);
    file.errorNames.set(name, key);
  }
  const clear = names.find((name) => !file.needs.has(`ambiguous ${name}`));
  return file.names.claim(clear ?? names.at(-1) ?? "");
}

function keyOf(facts: object | undefined): string {
  return JSON.stringify(facts ?? null, (field, value: unknown) =>
    typeof value === "bigint"
      ? `${value}`
      : (field === "type" || field === "element") && isType(value)
        ? typeKey(value)
        : value,
  );
}

function isType(value: unknown): value is Type {
  return typeof value === "object" && value !== null && "kind" in value;
}

/** The sentence, with the parameters' names where their values will be. */
function describe(failure: Failure<Datum>, parameters: CustomError["parameters"]): string {
  const example = mapData(failure, (datum) =>
    "value" in datum
      ? datum
      : { type: datum.type, value: "", standIn: `<${parameters[datum.index]?.name}>` },
  );
  return failureSentence(example, (address) => address);
}
