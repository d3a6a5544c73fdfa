import type { ArithmeticOperator } from "../core/program.ts";
import { typeName } from "../core/type-name.ts";
import type { Callee, Failure, Spelled } from "../report/failure.ts";
import { titleCase } from "./names.ts";
import type { Datum } from "./sites.ts";

/** What to call a failure's error: a short name first, and then one that says more. */
export function namesFor(failure: Failure<Datum>, routine: string): string[] {
  switch (failure.cause) {
    case "tooLittle":
    case "missing":
    case "nothingThere":
    case "count": {
      const name = `${AT_SOURCE[failure.cause]}In${placeInWords(failure.from)}`;
      return failure.to.length > 0 ? [name, `${name}For${placeInWords(failure.to)}`] : [name];
    }
    case "overflow":
    case "present":
    case "occupied":
    case "noSuchKey":
    case "tooMany":
    case "unexpected":
    case "nothingArrived": {
      const name = `${AT_DESTINATION[failure.cause]}In${placeInWords(failure.to)}`;
      return [name, `${name}From${placeInWords(failure.from)}`];
    }
    case "vacant":
    case "keyMissing":
    case "noOwner":
    case "noPosition":
      return [`${titleCase(failure.cause)}In${placeInWords(failure.place)}`];
    case "arithmetic":
      return [ARITHMETIC[failure.operator]];
    case "precondition":
      return [preconditionName(failure.text, routine)];
    case "refused":
      return ["EtherRefused", `EtherRefusedFrom${placeInWords(failure.from)}`];
    case "exists":
      return [titleCase(typeName(failure.what.type), "already exists")];
    case "supplyOverflow":
      return [titleCase("overflow in total", typeName(failure.what.type))];
    case "totalOverflow":
      return [titleCase("too much", typeName(failure.type))];
    case "tooWide":
      return [`TooWideForUint${failure.bits}`];
    case "outOfRange":
      return [titleCase("too large for", typeName(failure.type))];
    case "mulDiv":
      return ["QuotientUndefined"];
    case "signatureLength":
      return ["WrongSignatureLength"];
    case "badInput":
      return ["BadInput", titleCase("bad input in", failure.name)];
    case "notAContract":
      return ["NotAContract", titleCase("no contract for", calledIn(failure))];
    case "noAnswer":
      return [titleCase("no answer to", calledIn(failure))];
    case "tokenRefused":
    case "alreadyOwned":
    case "notArrived":
    case "stillOwned":
    case "ownLedger":
    case "wrongArrival":
    case "wrongDeparture":
    case "uncovered":
    case "offerMissed":
    case "tookAnother": {
      const name = WITH_TOKENS[failure.cause];
      return [name, `${name}From${placeInWords(failure.from)}To${placeInWords(failure.to)}`];
    }
    case "heldAs":
    case "callMovedTokens": {
      const name = titleCase(
        failure.cause === "heldAs" ? "held as" : "call moved",
        typeName(failure.type),
      );
      return [name, titleCase(name, "in", calledIn(failure))];
    }
    case "unreadable":
      return [`CannotRead${placeInWords(failure.place)}`];
    case "tokenWithoutCode":
      return [titleCase("no contract for", typeName(failure.type))];
    case "tokenOfIds":
      return [titleCase(typeName(failure.type), "is not fungible")];
    case "tokenShared":
      return [titleCase(typeName(failure.type), "same as", typeName(failure.element))];
    case "paysToken":
      return [titleCase("payment moved", typeName(failure.type))];
    case "outOfGas":
      return ["TryBlockOutOfGas"];
    case "badSignature":
    case "callsItself":
    case "notInside":
    case "reentrant":
    case "reverted":
    case "unexpectedEther":
      return [titleCase(failure.cause)];
  }
}

function calledIn({ routine }: Callee<Datum>): string {
  return routine ?? "raw call";
}

const WITH_TOKENS = {
  tokenRefused: "TokenRefused",
  alreadyOwned: "AlreadyOwned",
  notArrived: "NotArrived",
  stillOwned: "StillOwned",
  ownLedger: "TradeWithItself",
  wrongArrival: "WrongAmountArrived",
  wrongDeparture: "WrongAmountLeft",
  uncovered: "BalanceTooLow",
  offerMissed: "WrongAmountTaken",
  tookAnother: "AnotherIdTaken",
} as const;

const AT_SOURCE = {
  tooLittle: "NotEnough",
  missing: "Not",
  nothingThere: "Nothing",
  count: "WrongCount",
} as const;

const AT_DESTINATION = {
  overflow: "Overflow",
  present: "Already",
  occupied: "NoRoom",
  noSuchKey: "NoSuchKey",
  tooMany: "TooMany",
  unexpected: "Unexpected",
  nothingArrived: "NothingArrived",
} as const;

const ARITHMETIC: Record<ArithmeticOperator, string> = {
  "+": "SumTooLarge",
  "-": "DifferenceBelowZero",
  "*": "ProductTooLarge",
  "**": "PowerTooLarge",
  "/": "DivisionByZero",
  "%": "RemainderByZero",
};

/** `deals[id].payment` gives `DealsPayment`, and `new Vote(1)` gives `NewVote`. */
function placeInWords([first, ...rest]: Spelled<Datum>): string {
  if (typeof first !== "string") return "Account";
  const root = /^(?:this\.)?((?:new )?[\w.]*)/.exec(first)?.[1] ?? "";
  return (
    titleCase(
      root,
      ...rest.filter((part) => typeof part === "string").filter((part) => part !== ".at("),
    ) || "Source"
  );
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
    "!": "not",
    "+": "plus",
    "-": "minus",
    "*": "times",
    "**": "to the",
    "/": "over",
    "%": "modulo",
    "0x0": "zero",
    "msg.sender": "sender",
  }),
);
const LONGEST_CONDITION = 40;

/** `msg.sender = chair` gives `OnlyWhenSenderIsChair`. One too long to spell is named for its routine. */
function preconditionName(text: string, routine: string): string {
  const tokens = text.match(/msg\.sender|\w+|[=!<>]=?|\*\*|[-+*/%]/g) ?? [];
  const words = tokens.map((token) => titleCase(WORDS.get(token) ?? token)).join("");
  if (words.length <= LONGEST_CONDITION) return `OnlyWhen${words}`;
  return routine ? titleCase("precondition of", routine) : "PreconditionFailed";
}
