import type { Span } from "../../text/span.ts";
import { selectorType } from "../core/type-facts.ts";
import { typeKey } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";
import { failureSentence } from "../report/failure.ts";
import type { Failure, Spelled } from "../report/failure.ts";
import { typeAsNamed } from "../report/value.ts";
import type { Body } from "./contract-unit.ts";
import type { CustomError, FileUnit, Struct } from "./file-unit.ts";
import { titleCase } from "./names.ts";
import type { Member } from "./names.ts";
import { arePacked, mapData } from "./sites.ts";
import type { Datum } from "./sites.ts";
import { call, sol } from "./tree/code.ts";
import type { Code } from "./tree/code.ts";
import { memoryType } from "./values/memory-type.ts";
import { fillStruct } from "./values/records.ts";

/** A run-time value that a failure or a probe reports. */
export interface Reported {
  readonly type: Type;
  readonly code: Code;
  /** The type to spell it as, which has the same ABI encoding. */
  readonly shownAs?: Type;
}

/** A selector's value, shown as the element that it names. */
export function naming(value: Code, element: Type): Reported {
  return { type: selectorType(element), code: value, shownAs: typeAsNamed(element) };
}

/** Gathers the values that have to be passed, each once. */
export class Arguments {
  readonly values: (Reported & { readonly field: string })[] = [];

  readonly add = ({ type, code, shownAs = type }: Reported, field: string): Datum => {
    if (code.literal !== undefined) return { type: shownAs, value: code.literal };
    const isSame = (other: Reported): boolean => other.code.parts === code.parts;
    const index = this.values.findIndex(isSame);
    return {
      type: shownAs,
      index: index >= 0 ? index : this.values.push({ type, code, field }) - 1,
    };
  };

  members(file: FileUnit): Member[] {
    return file.names.members(
      this.values.map(({ type, field }) => ({
        name: PARAMETER_NAMES[field] ?? field,
        type: memoryType(file, type),
      })),
    );
  }

  /** The struct that holds them, if they are too many to pass one by one. */
  pack(file: FileUnit): Struct | undefined {
    if (!arePacked(this.values)) return undefined;
    const members = this.members(file);
    return file.struct(JSON.stringify(members), () => ({ name: "Details", members }));
  }

  codes(body: Body): Code[] {
    const codes = this.values.map(({ code }) => code);
    const pack = this.pack(body.file);
    return pack ? [fillStruct(body, pack, codes)] : codes;
  }
}

export function failIf(body: Body, condition: Code, failure: Failure<Reported>, span?: Span): void {
  body.if(condition, () => fail(body, failure, span));
}

export function fail(body: Body, failure: Failure<Reported>, span?: Span): void {
  const args = new Arguments();
  const { name } = declareError(body, mapData(failure, args.add), args, span);
  body.leave(sol`revert ${call(name, args.codes(body))}`);
}

/** The name of the error for a failure that carries no values. */
export function errorName(body: Body, failure: Failure<Datum>): string {
  return declareError(body, failure, new Arguments()).name;
}

const PARAMETER_NAMES: Readonly<Record<string, string>> = {
  what: "item",
  from: "fromKey",
  to: "toKey",
  place: "key",
  address: "target",
};

function declareError(
  { file }: Body,
  failure: Failure<Datum>,
  args: Arguments,
  span?: Span,
): CustomError {
  const key = JSON.stringify([span, failure], (field, value: unknown) =>
    typeof value === "bigint"
      ? `${value}`
      : (field === "type" || field === "element") && isType(value)
        ? typeKey(value)
        : value,
  );
  const known = file.errors.get(key);
  if (known) return known;
  const [members, pack] = [args.members(file), args.pack(file)];
  const parameters = pack ? [{ name: "details", type: pack.name }] : members;
  file.noteSignature(parameters.map(({ type }) => type));
  const name = file.names.claim(nameFor(failure));
  const error = {
    name,
    span,
    failure,
    parameters,
    argumentTypes: args.values.map(({ type }) => type),
    doc: describe(failure, members),
  };
  file.errors.set(key, error);
  return error;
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

function nameFor(failure: Failure<Datum>): string {
  const root = (place: Spelled<Datum>): string => {
    const [first] = place;
    return typeof first === "string"
      ? titleCase(/^(?:this\.|new )?([\w.]*)/.exec(first)?.[1] ?? "") || "Source"
      : "";
  };
  switch (failure.cause) {
    case "tooLittle":
      return `NotEnoughIn${root(failure.from)}`;
    case "missing":
      return `NotIn${root(failure.from)}`;
    case "nothingThere":
      return `NothingIn${root(failure.from)}`;
    case "count":
      return `WrongCountIn${root(failure.from)}`;
    case "overflow":
    case "present":
    case "occupied":
    case "noSuchKey":
    case "tooMany":
      return `${{ overflow: "Overflow", present: "Already", occupied: "NoRoom", noSuchKey: "NoSuchKey", tooMany: "TooMany" }[failure.cause]}In${root(failure.to)}`;
    case "vacant":
    case "keyMissing":
    case "noOwner":
      return `${titleCase(failure.cause)}In${root(failure.place)}`;
    case "arithmetic":
      return {
        "+": "SumTooLarge",
        "-": "DifferenceBelowZero",
        "*": "ProductTooLarge",
        "/": "DivisionByZero",
        "%": "RemainderByZero",
      }[failure.operator];
    case "precondition":
      return `OnlyWhen${conditionInWords(failure.text)}`;
    case "refused":
      return "EtherRefused";
    case "exists":
      return "AlreadyExists";
    case "outOfGas":
      return "TryBlockOutOfGas";
    case "badInput":
    case "notAContract":
    case "notInside":
    case "nothingArrived":
    case "reentrant":
    case "reverted":
    case "supplyOverflow":
    case "tooWide":
    case "unexpected":
    case "unexpectedEther":
      return titleCase(failure.cause);
  }
}

const WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "=": "is",
    "==": "is",
    "!=": "is not",
    "<": "below",
    "<=": "at most",
    ">": "above",
    ">=": "at least",
    "0x0": "zero",
    "msg.sender": "sender",
  }),
);
const LONGEST_CONDITION = 36;

/** `msg.sender = chair` gives `SenderIsChair`. */
function conditionInWords(text: string): string {
  let name = "";
  for (const token of text.match(/msg\.sender|\w+|[=!<>]=?/g) ?? []) {
    const word = titleCase(WORDS.get(token) ?? token);
    if (name.length + word.length > LONGEST_CONDITION) break;
    name += word;
  }
  return name;
}
