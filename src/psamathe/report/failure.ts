import { counted } from "../../text/words.ts";
import type { ArithmeticOperator } from "../core/program.ts";
import { elementOf } from "../core/type-facts.ts";
import { qualifiedName, typeName } from "../core/type-name.ts";
import type { Qualified, Quantity, Type } from "../core/types.ts";
import { tokenFunctionNamed } from "../target/token-standards.ts";
import { SIGNATURE_BYTES } from "./signature.ts";
import { spellElement, spellValue } from "./value.ts";
import type { NameOf, Typed } from "./value.ts";

/** A place, with its keys among the text. */
export type Spelled<Datum> = readonly (string | Datum)[];

interface Ends<Datum> {
  readonly from: Spelled<Datum>;
  /** Empty where the selection is an expression. */
  readonly to: Spelled<Datum>;
}

/** A written call has a `routine`, and a raw one has the first four bytes of its data. */
export interface Callee<Datum> {
  readonly address: Datum;
  readonly routine?: string;
  readonly selector?: Datum;
}

/** This contract's balance on the token whose type is `type`, around a call. */
interface Balances<Datum> {
  readonly type: Type;
  readonly before: Datum;
  readonly after: Datum;
}

/**
 * Why a transaction failed, as facts. A `Datum` is a run-time value: an engine supplies the value
 * itself, and the backend describes where in a custom error it will be found.
 */
export type Failure<Datum = Typed> =
  | (Ends<Datum> &
      (
        | { readonly cause: "tooLittle"; readonly what: Datum; readonly held: Datum }
        | { readonly cause: FlowCause; readonly what: Datum }
        // `what` is the first element, if there is one.
        | { readonly cause: "noSuchKey"; readonly element: Type; readonly what?: Datum }
        | { readonly cause: "nothingArrived" | "ownLedger"; readonly element: Type }
        | { readonly cause: TokenCause; readonly what: Datum; readonly found: Datum }
        | (Balances<Datum> & { readonly cause: "offerMissed"; readonly what: Datum })

        // `type` is that of the empty place.
        | { readonly cause: "nothingThere"; readonly type: Type }
        | { readonly cause: "tooMany"; readonly element: Type; readonly found: Datum }
        | {
            readonly cause: "count";
            readonly element: Type;
            readonly expected: Exclude<Quantity, "any"> | "every";
            readonly found: Datum;
          }
      ))
  | { readonly cause: "exists" | "supplyOverflow" | "unexpectedEther"; readonly what: Datum }
  // Of a total that only invariants ask for.
  | { readonly cause: "totalOverflow"; readonly type: Type }
  | { readonly cause: "precondition"; readonly text: string }
  | { readonly cause: "vacant" | "keyMissing"; readonly place: Spelled<Datum> }
  // `place` ends with the position.
  | { readonly cause: "noPosition"; readonly place: Spelled<Datum>; readonly length: Datum }
  | { readonly cause: "noOwner"; readonly what: Datum; readonly place: Spelled<Datum> }
  | {
      readonly cause: "arithmetic";
      readonly operator: ArithmeticOperator;
      readonly left: Datum;
      readonly right: Datum;
    }
  | { readonly cause: "tooWide"; readonly what: Datum; readonly bits: number }
  // `type` is an enum, an address or a `bytesN`.
  | { readonly cause: "outOfRange"; readonly what: Datum; readonly type: Type }
  | {
      readonly cause: "mulDiv";
      readonly left: Datum;
      readonly right: Datum;
      readonly divisor: Datum;
    }
  | { readonly cause: "signatureLength"; readonly found: Datum }
  | { readonly cause: "badInput"; readonly name: string; readonly expected: Qualified }
  | (Callee<Datum> & { readonly cause: "notAContract" | "noAnswer" })
  | (Callee<Datum> & { readonly cause: "heldAs"; readonly type: Type })
  | (Callee<Datum> & Balances<Datum> & { readonly cause: "callMovedTokens" })
  | { readonly cause: "unreadable"; readonly place: Spelled<Datum> }
  | {
      readonly cause: "tokenWithoutCode" | "tokenOfIds" | "paysToken";
      readonly address: Datum;
      readonly type: Type;
    }
  // `element` is the type that has the address already.
  | {
      readonly cause: "tokenShared";
      readonly address: Datum;
      readonly type: Type;
      readonly element: Type;
    }
  | {
      readonly cause:
        "callsItself" | "reentrant" | "reverted" | "outOfGas" | "notInside" | "badSignature";
    };

type FlowCause = keyof typeof FLOW_REASONS;

const FLOW_REASONS = {
  overflow: "destination would overflow",
  missing: "source does not have it",
  present: "destination already has it",
  occupied: "destination is occupied",
  unexpected: "destination asks for another value",
  refused: "recipient refused it",
  tokenRefused: "the token refused it",
  alreadyOwned: "this contract already owns it",
  notArrived: "it did not arrive",
  stillOwned: "this contract still owns it",
} as const;

type TokenCause = keyof typeof TOKEN_REASONS;

const TOKEN_REASONS = {
  wrongArrival: (found: string): string => `${found} arrived`,
  wrongDeparture: (found: string): string => `this contract's balance fell by ${found}`,
  uncovered: (found: string): string => `the token says that this contract only has ${found}`,
  tookAnother: (found: string): string => `the call also took the id ${found}`,
};

const EXPECTED_MATCHES = {
  empty: "no match",
  one: "one match",
  nonempty: "at least one match",
  every: "every element to match",
} as const;

const ARITHMETIC_REASONS: Record<ArithmeticOperator, string> = {
  "+": "the result would overflow",
  "*": "the result would overflow",
  "**": "the result would overflow",
  "-": "the result would underflow",
  "/": "division by zero",
  "%": "division by zero",
};

export function spellPlaceWithKeys(place: Spelled<Typed>, nameOf: NameOf): string {
  return place.map((part) => (typeof part === "string" ? part : spellValue(part, nameOf))).join("");
}

export function failureSentence(failure: Failure, nameOf: NameOf): string {
  const value = (datum: Typed): string => spellValue(datum, nameOf);
  const element = (datum: Typed): string => spellElement(datum, nameOf);
  const place = (parts: Spelled<Typed>): string => spellPlaceWithKeys(parts, nameOf);
  const flow = ({ from, to }: Ends<Typed>, what: string, reason: string): string =>
    to.length > 0
      ? `Cannot flow ${what} from ${place(from)} to ${place(to)}: ${reason}.`
      : `Cannot select ${what} from ${place(from)}: ${reason}.`;

  const call = ({ address, routine, selector }: Callee<Typed>, reason: string): string => {
    const name = routine ?? (selector && spellSelector(selector));
    return `Cannot call ${name ? `${name} on ` : ""}${value(address)}: ${reason}.`;
  };
  const hold = (address: Typed, type: Type, reason: string): string =>
    `Cannot hold the tokens of ${value(address)} as ${typeName(type)}: ${reason}.`;
  switch (failure.cause) {
    case "tooLittle":
      return flow(failure, element(failure.what), `source only has ${element(failure.held)}`);
    case "noSuchKey":
      return flow(
        failure,
        failure.what ? element(failure.what) : typeName(failure.element),
        "no such key",
      );
    case "nothingThere": {
      const { type } = failure.type.kind === "map" ? failure : elementOf(failure.type);
      return flow(failure, typeName(type), FLOW_REASONS.missing);
    }
    case "nothingArrived":
      return flow(failure, typeName(failure.element), "nothing arrived");
    case "tooMany":
      return flow(
        failure,
        typeName(failure.element),
        `destination holds one value, and ${value(failure.found)} arrived`,
      );
    case "count":
      return flow(
        failure,
        typeName(failure.element),
        `expected ${EXPECTED_MATCHES[failure.expected]}, found ${value(failure.found)}`,
      );
    case "exists":
      return `Cannot create ${element(failure.what)}: it already exists.`;
    case "supplyOverflow":
      return `Cannot create ${element(failure.what)}: the total would overflow.`;
    case "totalOverflow":
      return `The total of ${typeName(failure.type)} does not fit a nat.`;
    case "unexpectedEther":
      return `Cannot accept ${element(failure.what)}: it arrived while a constructor was calling out.`;
    case "precondition":
      return `Precondition failed: ${failure.text}.`;
    case "vacant":
      return `Cannot use ${place(failure.place)}: it is vacant.`;
    case "keyMissing":
      return `Cannot change ${place(failure.place)}: no such key.`;
    case "noPosition": {
      const { length } = failure;
      return `Cannot use ${place(failure.place)}: the list has ${value(length)} element${length.value === 1n ? "" : "s"}.`;
    }
    case "noOwner":
      return `Cannot find the owner of ${element(failure.what)} in ${place(failure.place)}: it has no owner.`;
    case "arithmetic":
      return `Cannot compute ${value(failure.left)} ${failure.operator} ${value(failure.right)}: ${ARITHMETIC_REASONS[failure.operator]}.`;
    case "tooWide":
      return `Cannot fit ${value(failure.what)} into uint${failure.bits}: it would overflow.`;
    case "outOfRange": {
      const { what, type } = failure;
      const reason =
        type.kind === "enum" ? `it has ${counted(type.cases.length, "case")}` : "it would overflow";
      return `Cannot fit ${value(what)} into ${typeName(type)}: ${reason}.`;
    }
    case "mulDiv": {
      const { left, right, divisor } = failure;
      return `Cannot compute mulDiv(${[left, right, divisor].map(value).join(", ")}): ${ARITHMETIC_REASONS[divisor.value === 0n ? "/" : "*"]}.`;
    }
    case "signatureLength":
      return `Cannot find the signer: a signature has ${SIGNATURE_BYTES} bytes, and this has ${value(failure.found)}.`;
    case "badSignature":
      return "Cannot find the signer: the signature is malformed.";
    case "badInput":
      return `Cannot accept ${failure.name}: it does not fit ${qualifiedName(failure.expected)}.`;
    case "notAContract":
      return call(failure, "it is not a contract");
    case "noAnswer":
      return call(failure, "it does not answer that call");
    case "callsItself":
      return "Cannot make a raw call to this contract itself.";
    case "heldAs":
      return call(failure, `its tokens are held as ${typeName(failure.type)}`);
    case "callMovedTokens":
      return call(failure, spellChange(failure, ` ${typeName(failure.type)}`));
    case "offerMissed":
      return flow(failure, element(failure.what), spellChange(failure, ""));
    case "paysToken":
      return `Cannot pay ${value(failure.address)}: that would change this contract's balance of ${typeName(failure.type)}.`;
    case "ownLedger":
      return flow(failure, typeName(failure.element), "a contract cannot trade with itself");
    case "wrongArrival":
    case "wrongDeparture":
    case "uncovered":
    case "tookAnother":
      return flow(
        failure,
        element(failure.what),
        TOKEN_REASONS[failure.cause](value(failure.found)),
      );
    case "unreadable":
      return `Cannot read ${place(failure.place)}: ${FLOW_REASONS.tokenRefused}.`;
    case "tokenWithoutCode":
      return hold(failure.address, failure.type, "it is not a contract");
    case "tokenOfIds":
      return hold(failure.address, failure.type, "it is an ERC-721, and the type says erc20");
    case "tokenShared":
      return hold(
        failure.address,
        failure.type,
        `they are already held as ${typeName(failure.element)}`,
      );
    case "reentrant":
      return "Reentrant call refused.";
    case "reverted":
      return "Reverted without a message.";
    case "outOfGas":
      return "Ran out of gas inside a try block, and that is never caught.";
    case "notInside":
      return "Cannot run a try block from outside its contract.";
    case "overflow":
    case "missing":
    case "present":
    case "occupied":
    case "unexpected":
    case "refused":
    case "tokenRefused":
    case "alreadyOwned":
    case "notArrived":
    case "stillOwned":
      return flow(failure, element(failure.what), FLOW_REASONS[failure.cause]);
  }
}

/** Undefined for a call without data. */
function spellSelector({ value, standIn }: Typed): string | undefined {
  if (standIn || typeof value !== "string") return standIn;
  return BigInt(value) === 0n ? undefined : (tokenFunctionNamed(value) ?? value);
}

/** `unit` follows the number that was taken. */
function spellChange({ type, before, after }: Balances<Typed>, unit: string): string {
  const [had, has] = [before.value, after.value];
  if (typeof had !== "bigint" || typeof has !== "bigint")
    return `the call took this contract's ${typeName(type)} from ${before.standIn} to ${after.standIn}`;
  return has > had
    ? `the call gave ${has - had} ${typeName(type)}, and nothing keeps it`
    : `the call took ${had - has}${unit}`;
}

/** Whether another contract's refusal is behind it, whose own words then say more. */
export function followsRefusal({ cause }: Pick<Failure, "cause">): boolean {
  return cause === "refused" || cause === "tokenRefused" || cause === "unreadable";
}
