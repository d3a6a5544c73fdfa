// The typed core: a checked program with names resolved, generics instantiated and sugar removed.
// Operands, arguments and keys are evaluated left to right.
import type { SourceFile } from "../../text/source-file.ts";
import type { SourceLocation } from "../../text/span.ts";
import type { Flow, Selector, Spelling } from "./flow.ts";
import type { NamedType, Qualified, Quantity, TokenType, Type } from "./types.ts";

export interface Program {
  /** The file that was checked, and then those that it imports. */
  readonly files: readonly SourceFile[];
  /** Those of all the files. */
  readonly contracts: readonly Contract[];
  readonly interfaces: readonly Interface[];
  /** A contract without fields, whose one transaction is the script. */
  readonly script?: Contract;
}

export interface Documented {
  readonly name: string;
  readonly span: SourceLocation;
  readonly doc?: string;
}

export interface Interface extends Documented {
  readonly signatures: readonly Signature[];
}

export interface Contract extends Documented {
  readonly fields: readonly Variable[];
  readonly constants: readonly Constant[];
  readonly events: readonly Event[];
  readonly tokens: readonly Token[];
  readonly onCreate?: Routine;
  /** Runs for a plain payment. It is public and payable, and not among `routines`. */
  readonly onReceive?: Routine;
  /** Its transactions and views. Transformers are reached through calls. */
  readonly routines: readonly Routine[];
  /**
   * Private views that return `bool` and take at most two addresses. Neither they nor the routines
   * that only they call are among `routines`, so the plain build knows nothing of them.
   */
  readonly invariants: readonly Routine[];
}

export interface Token {
  readonly type: TokenType;
  /** A constant, or a parameter of `on create`. It is evaluated before the body of that. */
  readonly address: Expression;
}

/** All but the transformers and the invariants. */
export function routinesOf({ onCreate, onReceive, routines }: Contract): Routine[] {
  return [onCreate ?? [], onReceive ?? [], routines].flat();
}

/** As the program writes it, which for `on create` and `on receive` is no name. */
export function routineName({ onCreate, onReceive }: Contract, routine: Routine): string {
  if (routine === onCreate) return "on create";
  return routine === onReceive ? "on receive" : routine.name;
}

export interface Constant extends Documented {
  readonly value: Expression;
}

export interface Event extends Documented {
  readonly parameters: readonly (Qualified & {
    readonly name: string;
    readonly indexed: boolean;
  })[];
}

/**
 * `quantity` is the declared one. A `payment` is what is left of `msg.value`. A `snapshot` shows what
 * another variable once held: it has that variable's type, but owns nothing and never changes. A
 * `loop` variable is plain, and changes only between rounds.
 */
export interface Variable extends Qualified, Documented {
  readonly role: "field" | "parameter" | "local" | "payment" | "temporary" | "snapshot" | "loop";
  /** The node that declares it, as an identity only. The instances of a generic routine share it. */
  readonly declaration: object;
  /** On an asset slot: the checker does not always know whether it is filled, so an engine must. */
  mayBeVacant: boolean;
}

export interface Signature extends Documented {
  readonly role: "constructor" | "transaction" | "view" | "transformer";
  readonly parameters: readonly (Qualified & { readonly name: string })[];
  readonly result?: Qualified;
  /** An interface says so. A contract's routine has a `payment` instead. */
  readonly isMarkedPayable?: boolean;
}

export interface Routine extends Signature {
  readonly isPublic: boolean;
  /** A view that also answers while its contract is calling out. */
  readonly isReentrant: boolean;
  readonly parameters: readonly Variable[];
  /** The parameters that are passed by reference, each with whether the body may change it. */
  readonly references: ReadonlyMap<Variable, boolean>;
  /** Present if the routine is payable. */
  readonly payment?: Variable;
  /** With a result, every path ends in `return` or fails. */
  readonly body: readonly Statement[];
  /** These hold for the routines that it calls, too. */
  readonly effects: Effects;
}

export interface Effects {
  readonly readsSender: boolean;
  readonly callsOut: boolean;
  readonly usesTry: boolean;
}

export type Step =
  | { readonly kind: "field"; readonly name: string; readonly type: Type }
  | { readonly kind: "key"; readonly key: Expression; readonly type: Type }
  // An element of a list, which must be there. It is read or assigned whole only if it is plain.
  | { readonly kind: "position"; readonly key: Expression; readonly type: Type };

/** All keys are evaluated before the place is looked up. Passing through a vacant slot fails. */
export interface Place {
  readonly root: Variable;
  /** `pot` or `this.pot`, as written. */
  readonly rootText: string;
  readonly steps: readonly Step[];
  readonly type: Type;
  /**
   * What the checker knows of the root, and then of the place after each step.
   * A plain slot records no vacancy. It counts as filled when this says `one`, as empty when this
   * says `empty`, and otherwise as filled unless it holds its default value.
   */
  readonly known: readonly Quantity[];
  readonly span: SourceLocation;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**";
/** These also order two addresses, or two `bytesN` of one size. */
export type ComparisonOperator = "<" | "<=" | ">" | ">=";

/**
 * Where an asset slot `T` is stored, passed or returned, an expression of type `option T` stands
 * for one that may be vacant.
 */
export type Expression = { readonly type: Type; readonly span: SourceLocation } & (
  | {
      readonly kind: "literal";
      /** Addresses and bytes are lower-case hex. */
      readonly value: bigint | boolean | string;
      /** A number as the program has it, such as `7 days` or `2 ** 128`. */
      readonly written?: string;
    }
  | { readonly kind: "empty" }
  | { readonly kind: "constant"; readonly constant: Constant }
  | {
      readonly kind: "environment";
      readonly name: "sender" | "value" | "self" | "time" | "block" | "chain";
    }
  // A demoted copy. A vacant slot fails; a vacant field inside the value reads as its default.
  | { readonly kind: "read"; readonly place: Place }
  // All that a place holds, as its `heldType`. It is the value of a snapshot variable, and of nothing else.
  | { readonly kind: "snapshot"; readonly place: Place }
  // Leaves the place empty.
  | { readonly kind: "move"; readonly place: Place }
  // Between names and bases, record layouts and number widths. Fails if a number does not fit.
  | { readonly kind: "convert"; readonly value: Expression }
  // Plain data that may be a default. Fails unless it fits `quantity` and those in its type.
  | {
      readonly kind: "validate";
      readonly value: Expression;
      readonly quantity: Quantity;
      readonly name: string;
    }
  | { readonly kind: "collection"; readonly items: readonly Expression[] }
  | { readonly kind: "record"; readonly fields: readonly Expression[] }
  // Makes a value of a named asset type from its base.
  | { readonly kind: "create"; readonly type: NamedType; readonly content: Expression }
  | { readonly kind: "not"; readonly operand: Expression }
  | { readonly kind: "and" | "or" | "equal"; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: "operation";
      readonly operator: ArithmeticOperator | ComparisonOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "if";
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | {
      readonly kind: "block";
      readonly statements: readonly Statement[];
      readonly result: Expression;
    }
  | { readonly kind: "total"; readonly place: Place }
  // How many entries a flow would carry out of a map.
  | { readonly kind: "entryCount"; readonly place: Place }
  | { readonly kind: "supply"; readonly of: NamedType }
  | { readonly kind: "has"; readonly place: Place; readonly selector: Selector }
  | { readonly kind: "hasOwner" | "ownerOf"; readonly place: Place; readonly value: Expression }
  | { readonly kind: "builtin"; readonly name: Builtin; readonly args: readonly Expression[] }
  | { readonly kind: "call"; readonly routine: Routine; readonly args: readonly Argument[] }
  | { readonly kind: "tokenAddress"; readonly token: TokenType }
  // The token's `balanceOf(holder)`.
  | { readonly kind: "ledgerBalance"; readonly token: TokenType; readonly holder: Expression }
  // Whether the token's `ownerOf(id)` is `holder`. The id is evaluated first.
  | {
      readonly kind: "ledgerHas";
      readonly token: TokenType;
      readonly id: Expression;
      readonly holder: Expression;
    }
  | (Exchange & {
      readonly kind: "rawCall";
      readonly address: Expression;
      readonly data: Expression;
    })
  | (Exchange & {
      readonly kind: "external";
      readonly contract: string;
      readonly signature: Signature;
      readonly address: Expression;
      readonly args: readonly Expression[];
    })
  | {
      readonly kind: "deploy";
      readonly offer?: Offer;
      readonly contract: string;
      readonly args: readonly Expression[];
    }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

/** The assets that pass in a call of another contract. */
export interface Exchange {
  readonly offer?: Offer;
  /** The call gives the ether or tokens that came during it, which are its `type`, and not its result. */
  readonly yields?: boolean;
}

/** Ether or a token that flows into a call. It is evaluated after the arguments. */
export interface Offer {
  readonly value: Expression;
  /** The source of the flow and the call, as failures name them. */
  readonly from: Spelling;
  readonly to: Spelling;
}

export type Builtin =
  | "min"
  | "max"
  | "sqrt"
  | "mulDiv"
  | "toNumber" // from an enum, an address or a `bytesN`
  | "fromNumber" // to one of those, if it fits
  | "decimal"
  | "utf8"
  | "byteLength"
  | "concat" // all strings, or all bytes of any size
  | "encode"
  | "packed"
  | "keccak256" // of the encoded arguments
  | "hash" // Keccak-256 of one string, or of bytes of any size
  | "sha256"
  | "signer"
  | "isContract"
  | "balance"
  | "blockhash";

/** A reference is looked up after all the arguments are evaluated. It overlaps no other. */
export type Argument = Expression | { readonly kind: "reference"; readonly place: Place };

export interface Declaration {
  readonly kind: "declare";
  readonly variable: Variable;
  /** Without one, the variable starts empty. */
  readonly value?: Expression;
  readonly span: SourceLocation;
}

export type Statement =
  | Flow
  | Declaration
  | ({ readonly span: SourceLocation } & (
      | { readonly kind: "assign"; readonly place: Place; readonly value: Expression } // value first
      | { readonly kind: "require"; readonly condition: Expression; readonly text: string }
      | {
          readonly kind: "if";
          readonly condition: Expression;
          readonly whenTrue: readonly Statement[];
          readonly whenFalse: readonly Statement[];
        }
      | {
          readonly kind: "try";
          readonly body: readonly Statement[];
          readonly reason?: Variable;
          readonly handler: readonly Statement[];
        }
      // Over plain copies of the elements that a flow would carry out of the place, before the first round.
      | {
          readonly kind: "forEach";
          readonly variable: Variable;
          readonly place: Place;
          readonly body: readonly Statement[];
        }
      // From `from` to one less than `until`, which are evaluated once.
      | {
          readonly kind: "forRange";
          readonly variable: Variable;
          readonly from: Expression;
          readonly until: Expression;
          readonly body: readonly Statement[];
        }
      | { readonly kind: "break" }
      | { readonly kind: "continue" }
      | { readonly kind: "revert"; readonly message?: Expression }
      | { readonly kind: "return"; readonly value?: Expression }
      | { readonly kind: "emit"; readonly event: Event; readonly args: readonly Expression[] }
      | { readonly kind: "evaluate"; readonly value: Expression }
    ));

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

/** What `catch (why)` gets for every failure but `revert("text")`. */
export const FAILURE_WITHOUT_TEXT = "the block failed";

/** Each stands for every address on the chain, so the work grows by that factor with each. */
export const MAX_INVARIANT_PARAMETERS = 2;
