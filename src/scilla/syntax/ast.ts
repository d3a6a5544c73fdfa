import type { Span } from "../../text/span.ts";

interface Located {
  readonly span: Span;
}

/** With its namespace, if it has one: `Utils.andb`. */
export interface Name extends Located {
  readonly text: string;
}

export interface Typed {
  readonly name: Name;
  readonly type: Type;
}

export type AddressKind = "any" | "code" | "library" | "contract";

export type Type = Located &
  (
    | { readonly kind: "named"; readonly name: Name; readonly args: readonly Type[] }
    | { readonly kind: "map"; readonly key: Type; readonly value: Type }
    | { readonly kind: "function"; readonly from: Type; readonly to: Type }
    | { readonly kind: "variable"; readonly name: string }
    | { readonly kind: "forall"; readonly variable: string; readonly body: Type }
    | { readonly kind: "address"; readonly of: AddressKind; readonly fields: readonly Typed[] }
  );

export type Literal = Located &
  (
    | { readonly kind: "number"; readonly type: string; readonly value: bigint }
    | { readonly kind: "string"; readonly value: string }
    | { readonly kind: "bytes"; readonly value: Uint8Array }
    | { readonly kind: "emptyMap"; readonly key: Type; readonly value: Type }
  );

export interface Binding {
  readonly name: Name;
  readonly annotation?: Type;
  readonly value: Expression;
}

export interface Entry {
  readonly label: Name;
  readonly value: Literal | (Located & { readonly kind: "variable"; readonly name: Name });
}

export interface Match<Body> extends Located {
  readonly kind: "match";
  readonly subject: Name;
  readonly arms: readonly { readonly pattern: Pattern; readonly body: Body }[];
}

export interface Message extends Located {
  readonly kind: "message";
  readonly entries: readonly Entry[];
}

/** An application may have no arguments, and is then just a variable. */
export interface Use<Kind> extends Located {
  readonly kind: Kind;
  readonly name: Name;
  readonly types: readonly Type[];
  readonly args: readonly Name[];
}

export type Expression =
  | Literal
  | Message
  | Match<Expression>
  | Use<"application">
  | Use<"instantiation">
  | Use<"construction">
  | Use<"builtin">
  | (Located &
      (
        | { readonly kind: "let"; readonly bindings: readonly Binding[]; readonly body: Expression }
        | { readonly kind: "function"; readonly parameter: Typed; readonly body: Expression }
        | { readonly kind: "typeFunction"; readonly variable: Name; readonly body: Expression }
      ));

export type Pattern = Located &
  (
    | { readonly kind: "wildcard" }
    | { readonly kind: "binder"; readonly name: Name }
    | { readonly kind: "constructor"; readonly name: Name; readonly args: readonly Pattern[] }
  );

/** A field, or a part of one. With `address` it is another contract's. */
export interface Place {
  readonly address?: Name;
  readonly field: Name;
  readonly keys: readonly Name[];
}

export type Query = "BLOCKNUMBER" | "CHAINID" | "TIMESTAMP";

export type Statement =
  | Match<readonly Statement[]>
  | (Located &
      (
        | { readonly kind: "bind"; readonly name: Name; readonly value: Expression }
        | { readonly kind: "load" | "exists"; readonly name: Name; readonly place: Place }
        | { readonly kind: "cast"; readonly name: Name; readonly value: Name; readonly type: Type }
        | {
            readonly kind: "query";
            readonly name: Name;
            readonly query: Query;
            readonly block?: Name;
          }
        | { readonly kind: "store"; readonly place: Place; readonly value: Name }
        | { readonly kind: "delete"; readonly place: Place }
        | { readonly kind: "accept" }
        | { readonly kind: "send" | "event" | "throw" | "return"; readonly value?: Name }
        | { readonly kind: "call"; readonly procedure: Name; readonly args: readonly Name[] }
        | { readonly kind: "iteration"; readonly procedure: Name; readonly list: Name }
      ));

export interface TypeDeclaration {
  readonly name: Name;
  readonly constructors: readonly { readonly name: Name; readonly fields: readonly Type[] }[];
}

export interface Library {
  readonly name: Name;
  readonly entries: readonly (Binding | TypeDeclaration)[];
}

export interface Component {
  readonly kind: "transition" | "procedure";
  readonly name: Name;
  readonly parameters: readonly Typed[];
  readonly result?: Type;
  readonly body: readonly Statement[];
}

export interface Contract {
  readonly name: Name;
  readonly parameters: readonly Typed[];
  readonly constraint?: Expression;
  readonly fields: readonly (Typed & { readonly value: Expression })[];
  readonly components: readonly Component[];
}

export interface Import {
  readonly library: Name;
  readonly namespace?: Name;
}

export interface Module {
  readonly kind: "module";
  readonly version: Name;
  readonly imports: readonly Import[];
  readonly library?: Library;
  readonly contract?: Contract;
}

export type File = Module | Expression;
