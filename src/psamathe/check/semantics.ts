// What an editor may ask the checker. `ide/` imports nothing else of it.

import type { SourceFile } from "../../text/source-file.ts";
import type { SourceLocation } from "../../text/span.ts";
import type { Variable } from "../core/program.ts";
import type { EnumType, Qualified, Quantity, TokenType, Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import type { Local } from "./body/scopes.ts";
import { receiverOf } from "./calls/external.ts";
import { routinesNamed, type Overloads } from "./calls/overloads.ts";
import { observeCheck } from "./check-program.ts";
import type { Checker } from "./checker.ts";
import { Context } from "./context.ts";
import { enumNamed } from "./expressions/enums.ts";
import { dryRunType } from "./expressions/infer.ts";
import type { ParsedFiles } from "./files.ts";
import { refusal } from "./flows/put.ts";
import { constantOf, eventOf, fieldOf } from "./members.ts";
import type { Namespace, TypeLookup } from "./namespace.ts";
import type { Observer } from "./observer.ts";
import { tokenNamed } from "./places/ledger.ts";
import type { Path } from "./places/path.ts";
import { isBuiltinName, placeType } from "./places/place-type.ts";
import { inspect } from "./places/track.ts";
import type { Problem } from "./problems/problem.ts";
import { headOf } from "./signature.ts";
import { AFTER_ERROR } from "./state/holding.ts";
import { checkTypeDeclaration } from "./types/declared-type.ts";
import { bindTypeArguments } from "./types/generics.ts";
import { lookUpType } from "./types/resolve-type.ts";

export { BUILTIN_NAMES } from "./calls/builtins.ts";
export { creationParameters } from "./calls/creation.ts";
export { ENVIRONMENT } from "./expressions/references.ts";
export { importsFirst } from "./files.ts";
export { isPublic, isReceive, routinesIn } from "./namespace.ts";
export { parameterType } from "./types/generics.ts";
export type { Local } from "./body/scopes.ts";
export type { Namespace } from "./namespace.ts";
export type { Declared, Meaning } from "./observer.ts";
export type { Path };

/** Hears of each name and each change while the checker finds them out. */
export type Listener = Observer<Point>;

export interface CheckedText {
  /** With those of the files that it imports. */
  readonly diagnostics: readonly Problem[];
  readonly syntax: Ast.SourceFile;
  readonly semantics: Semantics;
}

export function checkText(
  file: SourceFile,
  others: readonly SourceFile[],
  listener: Listener,
): CheckedText {
  const points = new WeakMap<Context, Point>();
  const pointOf = (cx: Context): Point => {
    const point = points.get(cx) ?? new Point(cx);
    points.set(cx, point);
    return point;
  };
  const { result, checker } = observeCheck(file, others, {
    considers: (name, meaning) => listener.considers?.(name, meaning),
    uses: (name, meaning) => listener.uses?.(name, meaning),
    declares: (name, meaning) => listener.declares?.(name, meaning),
    binds: (cx, name, local) => listener.binds?.(pointOf(cx), name, local),
    reaches: (cx, name, meaning, path) => listener.reaches?.(pointOf(cx), name, meaning, path),
    enters: (cx, span) => listener.enters?.(pointOf(cx), span),
    changes: (cx, path) => listener.changes?.(pointOf(cx), path),
    leaves: (cx, statement) => listener.leaves?.(pointOf(cx), statement),
  });
  const { syntax } = checker.sources.main;
  return { diagnostics: result.diagnostics, syntax, semantics: new Semantics(checker) };
}

/** The declarations of a checked file. */
export class Semantics {
  constructor(private readonly checker: Checker) {}

  get file(): Namespace {
    return this.checker.main;
  }

  /** This file, and those that it imports, itself or through others. */
  get sources(): ParsedFiles {
    return this.checker.sources;
  }

  textOf(span: SourceLocation): string {
    return this.checker.textOf(span);
  }

  field(namespace: Namespace, declaration: Ast.FieldDeclaration): Variable {
    return fieldOf(this.checker, namespace, declaration);
  }

  typeOf(
    namespace: Namespace,
    declaration: Ast.TypeDeclaration | Ast.ConstantDeclaration,
  ): Type | undefined {
    return declaration.kind === "type"
      ? checkTypeDeclaration(this.checker, namespace, declaration)?.type
      : constantOf(this.checker, namespace, declaration, declaration.span).constant.value.type;
  }

  parametersOf(
    namespace: Namespace,
    declaration: Ast.EventDeclaration | Ast.RoutineDeclaration,
  ): readonly Qualified[] {
    return declaration.kind === "event"
      ? eventOf(this.checker, namespace, declaration).parameters
      : headOf(this.checker, namespace, declaration).parameters;
  }

  /** A point in a declaration that is in no body. */
  pointIn(namespace: Namespace, typeParameters: readonly Ast.TypeParameter[]): Point {
    return new Point(
      new Context(this.checker, namespace, "transaction", bindTypeArguments(typeParameters, [])),
    );
  }
}

/** A body that is being checked. Its answers are about the point that the checker has come to. */
export class Point {
  readonly semantics: Semantics;
  readonly namespace: Namespace;

  constructor(private readonly cx: Context) {
    this.semantics = new Semantics(cx.checker);
    this.namespace = cx.namespace;
  }

  /** The outermost first. */
  get locals(): Local[] {
    return this.cx.scopes.locals.map(([, local]) => local);
  }

  get typeParameterNames(): string[] {
    return [...this.cx.typeArguments.keys()];
  }

  /** The checker is only finding out a type, and will come here again. */
  get isDryRun(): boolean {
    return this.cx.reporter.isDryRun;
  }

  /** Asks without reporting or changing anything. */
  dryRun<Answer>(ask: () => Answer): Answer {
    return this.cx.dryRun(ask).result;
  }

  local(name: string): Local | undefined {
    return this.cx.scopes.lookUp(name);
  }

  typeNamed(name: Pick<Ast.NamedType, "owner" | "name">): TypeLookup | undefined {
    return lookUpType(this.cx, name);
  }

  /** The enum that `State` or `C.State` names. */
  enumNamed(node: Ast.Expression): EnumType | undefined {
    return enumNamed(this.cx, node);
  }

  /** The token type that `T` names, in `T[a]` and `T.address`. */
  tokenNamed(node: Ast.Expression): TokenType | undefined {
    return tokenNamed(this.cx, node);
  }

  routinesNamed(callee: Ast.Expression): Overloads | undefined {
    return routinesNamed(this.cx, callee);
  }

  isBuiltinName(node: Ast.Expression, name: string): boolean {
    return isBuiltinName(this.cx, node, name);
  }

  /** Undefined if `node` names no place. */
  placeType(node: Ast.Expression): Type | undefined {
    return placeType(this.cx, node);
  }

  typeOf(node: Ast.Expression): Type {
    return placeType(this.cx, node) ?? dryRunType(this.cx, node, { mode: "keep" });
  }

  /** The contract or interface whose routines `node` offers. */
  receiverOf(node: Ast.Expression): Namespace | undefined {
    return receiverOf(this.cx, node);
  }

  /** Undefined after an error that involved the place. */
  quantityAt(place: Path | Variable): Quantity | undefined {
    const { cx } = this;
    const { quantity, hasError } = !("root" in place)
      ? cx.holdings.get(place)
      : place.steps.length === 0
        ? cx.holdings.get(place.root)
        : this.dryRun(() => inspect(cx, place).holding);
    return hasError ? undefined : quantity;
  }
}

/** Whether a flow can put such an element straight into such a place, quantities aside. */
export function accepts(place: Type, element: Type, span: SourceLocation): boolean {
  return refusal(place, element, AFTER_ERROR, span) !== "type";
}
