// The program as written, read off the Lezer tree. Spellings that mean the same (`→` and `-->`,
// `!` and `one`, `multiset` and `list`) are one form here. Parentheses leave no node, and the span
// of a parenthesised expression or type includes them.
import type { SourceLocation } from "../../text/span.ts";

interface Node {
  readonly span: SourceLocation;
}

export interface Name extends Node {
  readonly text: string;
}

export type Quantity = "empty" | "one" | "nonempty" | "any" | "every";
export type Modifier = "asset" | "fungible" | "immutable" | "unique" | "consumable";

export interface Written<Value> extends Node {
  readonly value: Value;
}

/** Stands for text with a syntax error that has been reported. The checker stays silent on it. */
export interface Invalid extends Node {
  readonly kind: "invalid";
}

// Types

export type TypeNode = { readonly quantity?: Written<Quantity> } & (
  NamedType | CollectionType | MapType | RecordType | LambdaType | Invalid
);

/** Built-in bases such as `nat` and `ether` are names too. `owner` is the `C` of `C.T`. */
export interface NamedType extends Node {
  readonly kind: "named";
  readonly owner?: Name;
  readonly name: Name;
  readonly args: readonly TypeNode[];
}

export interface CollectionType extends Node {
  readonly kind: "collection";
  readonly form: "list" | "set" | "option";
  readonly element: TypeNode;
}

export interface MapType extends Node {
  readonly kind: "map";
  readonly form: "map" | "linking";
  readonly key: TypeNode;
  readonly value: TypeNode;
}

export interface RecordType extends Node {
  readonly kind: "record";
  readonly fields: readonly Parameter[];
}

export interface LambdaType extends Node {
  readonly kind: "lambda";
  readonly parameter: TypeNode;
  readonly result: TypeNode;
}

/** Also a record's field. A transformer's parameter may be named `this`. */
export interface Parameter extends Node {
  readonly name: Name;
  readonly type: TypeNode;
  /** Events only. */
  readonly indexed?: SourceLocation;
}

export interface TypeParameter extends Node {
  readonly name: Name;
  readonly bound: readonly Written<Modifier>[];
}

// Expressions

export type BinaryOperator =
  "or" | "and" | "=" | "!=" | "<" | "<=" | ">" | ">=" | "+" | "-" | "*" | "/" | "%" | "**";

export type Expression =
  | Invalid
  | (Node &
      (
        | { readonly kind: "number"; readonly value: bigint } // `2 ether` is multiplied out
        | { readonly kind: "hex"; readonly digits: string } // without `0x` and `_`
        | { readonly kind: "string"; readonly value: string }
        | { readonly kind: "bool"; readonly value: boolean }
        | { readonly kind: "emptyval" } // also `{}`
        // Also `this`, `_`, `msg` and `now`. In `total Pair[A, B]`, which can only be about a type,
        // `text` is all of `Pair[A, B]`, and `expressionAsType` gives `type`.
        | { readonly kind: "name"; readonly text: string; readonly type?: NamedType }
        | { readonly kind: "list"; readonly element?: TypeNode; readonly items: Expressions }
        | { readonly kind: "set"; readonly items: Expressions }
        | { readonly kind: "record"; readonly fields: readonly RecordEntry[] }
        | { readonly kind: "member"; readonly target: Expression; readonly name: Name }
        | { readonly kind: "index"; readonly target: Expression; readonly selector: Selector }
        | {
            readonly kind: "call";
            readonly callee: Expression;
            readonly typeArgs: readonly TypeNode[];
            readonly args: Expressions;
          }
        // `new T[x]` without `(…)` is an `index` on a bare `new T`; see `expressionAsType`.
        | { readonly kind: "new"; readonly type: NamedType; readonly args?: Expressions }
        | { readonly kind: "yields"; readonly call: Expression; readonly type: NamedType }
        | { readonly kind: "not"; readonly operand: Expression }
        | { readonly kind: "total"; readonly operand: Expression }
        | {
            readonly kind: "binary";
            readonly operator: BinaryOperator;
            readonly left: Expression;
            readonly right: Expression;
          }
        // `s not in A` is a `not` around this.
        | { readonly kind: "in"; readonly selector: Selector; readonly target: Expression }
        | {
            readonly kind: "if";
            readonly condition: Expression;
            readonly whenTrue: Expression;
            readonly whenFalse: Expression;
          }
        | {
            readonly kind: "let";
            readonly name: Name;
            readonly type?: TypeNode;
            readonly value: Expression;
            readonly body: Expression;
          }
        | { readonly kind: "lambda"; readonly parameter: Parameter; readonly body: Expression }
      ));

export type Expressions = readonly Expression[];
export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export interface RecordEntry extends Node {
  readonly name: Name;
  readonly type?: TypeNode;
  readonly value: Expression;
}

export type Selector = Node &
  (
    | { readonly kind: "everything" }
    | { readonly kind: "value"; readonly value: Expression }
    | {
        readonly kind: "filter";
        readonly quantity: Quantity;
        readonly name?: Name;
        readonly type?: TypeNode;
        readonly condition: Expression;
      }
  );

// Statements

/** The span of a `{ }` block includes its braces; that of a `:` body ends with its last statement. */
export interface Block extends Node {
  readonly statements: readonly Statement[];
}

export type Destination = Node &
  (
    | { readonly kind: "consume" }
    | { readonly kind: "var"; readonly name: Name; readonly type?: TypeNode }
    // A place, or a last stage that has no result: the checker tells which.
    | { readonly kind: "expression"; readonly value: Expression }
  );

/** Text that could not be read as a statement or a declaration. Its error has been reported. */
export interface Unreadable extends Invalid {
  /** The names that it seems to declare, so that their uses raise no second error. */
  readonly declares: readonly Name[];
  /** Every word in it. The checker assumes nothing more about variables with these names. */
  readonly mentions: readonly string[];
}

/** A statement's span leaves out its `;` and any white space or comment after it. */
export type Statement =
  | Unreadable
  | (Node &
      (
        | {
            readonly kind: "flow";
            readonly source: Expression;
            readonly selector?: Selector;
            /** In the order in which elements pass them, also in a flow written backwards. */
            readonly stages: Expressions;
            readonly destination: Destination;
            readonly backwards: boolean;
          }
        | {
            readonly kind: "var";
            readonly name: Name;
            readonly type?: TypeNode;
            readonly value?: Expression;
          }
        | { readonly kind: "assign"; readonly target: Expression; readonly value: Expression }
        | { readonly kind: "onlyWhen"; readonly condition: Expression }
        | {
            readonly kind: "if";
            readonly condition: Expression;
            readonly whenTrue: Block;
            /** `else if` is a block that holds one `if`. */
            readonly whenFalse?: Block;
          }
        | {
            readonly kind: "try";
            readonly body: Block;
            readonly reason?: Parameter;
            readonly handler: Block;
          }
        | {
            readonly kind: "for";
            readonly name: Name;
            /** A collection, or with `until` the first number. */
            readonly over: Expression;
            readonly until?: Expression;
            readonly body: Block;
          }
        | { readonly kind: "break" }
        | { readonly kind: "continue" }
        | { readonly kind: "revert"; readonly message?: Expression }
        | { readonly kind: "return"; readonly value?: Expression }
        | { readonly kind: "emit"; readonly event: Name; readonly args: Expressions }
        | { readonly kind: "call"; readonly value: ExpressionOf<"call" | "new" | "yields"> }
        | { readonly kind: "pass" }
        | { readonly kind: "pack" }
        | { readonly kind: "unpack"; readonly field: Name }
      ));

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

// Declarations

interface Declared extends Node {
  readonly name: Name;
  /** The `///` lines above it, without their slashes. */
  readonly doc?: string;
}

/** An `enum` is one too, with its cases for a base. */
export interface TypeDeclaration extends Declared {
  readonly kind: "type";
  readonly parameters: readonly TypeParameter[];
  readonly modifiers: readonly Written<Modifier>[];
  readonly base: TypeNode | EnumCases | TokenBase;
}

/** `erc20 at X` */
export interface TokenBase extends Node {
  readonly kind: "token";
  readonly standard: "erc20" | "erc721";
  readonly address: Expression;
}

export interface EnumCases extends Node {
  readonly kind: "cases";
  readonly cases: readonly Name[];
}

export interface FieldDeclaration extends Declared {
  readonly kind: "field";
  readonly type: TypeNode;
}

export interface ConstantDeclaration extends Declared {
  readonly kind: "constant";
  readonly type: TypeNode;
  readonly value: Expression;
}

export interface EventDeclaration extends Declared {
  readonly kind: "event";
  readonly parameters: readonly Parameter[];
}

/** The name of a constructor is the text `on create`. `on receive` is a transaction of that name. */
export interface RoutineDeclaration extends Declared {
  readonly kind: "routine";
  readonly role: "constructor" | "transaction" | "view" | "transformer";
  readonly isPrivate: boolean;
  /** An invariant is read as a private view that returns `bool`, and that nothing can call. */
  readonly isInvariant?: true;
  readonly mark?: Written<"payable" | "reentrant">;
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly result?: { readonly name?: Name; readonly type: TypeNode };
  /** `:= e` is a block that holds `return e`, with the span of `e`. Absent in an interface. */
  readonly body?: Block;
}

export type Member =
  | TypeDeclaration
  | FieldDeclaration
  | ConstantDeclaration
  | EventDeclaration
  | RoutineDeclaration
  | Unreadable;

export interface ContractDeclaration extends Declared {
  readonly kind: "contract" | "interface";
  readonly members: readonly Member[];
}

/** At the top of a file, a routine is a transformer. */
export type Declaration = ContractDeclaration | TypeDeclaration | RoutineDeclaration | Unreadable;

export interface SourceFile {
  /** The path of each `import`, with the span of its string. */
  readonly imports: readonly Written<string>[];
  readonly declarations: readonly Declaration[];
  readonly script?: Block;
}
