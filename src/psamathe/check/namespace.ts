import type { Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import {
  duplicateConstructor,
  duplicateName,
  duplicateReceive,
  duplicateRoutine,
} from "./problems/names.ts";
import type { Problem } from "./problems/problem.ts";
import { builtinType } from "./types/builtin-types.ts";

export type TypeLookup =
  | { readonly type: Type }
  | { readonly declaration: Ast.TypeDeclaration; readonly namespace: Namespace };

/** The declarations of a file, a contract or an interface, by name. */
export class Namespace {
  readonly types = new Map<string, Ast.TypeDeclaration>();
  /** In a file's, with those that it imports. */
  readonly contracts = new Map<string, Namespace>();
  readonly values = new Map<string, Ast.FieldDeclaration | Ast.ConstantDeclaration>();
  readonly events = new Map<string, Ast.EventDeclaration>();
  readonly routines = new Map<string, Ast.RoutineDeclaration[]>();
  readonly invariants = new Map<string, Ast.RoutineDeclaration>();
  onCreate?: Ast.RoutineDeclaration;
  onReceive?: Ast.RoutineDeclaration;
  /** Whether other contracts can read this one while it is calling out. */
  hasReentrantView = false;
  hasTokens = false;
  /** Names from declarations with a syntax error. */
  private readonly unreadable = new Set<string>();
  /** A declaration with a syntax error may have been anything, the constructor included. */
  hasSyntaxError = false;
  /** In a file's: an import has failed, so any name may have been meant to come from there. */
  lacksImport = false;
  private imported: readonly Namespace[] = [];

  constructor(
    members: readonly (Ast.Member | Ast.Declaration)[],
    private readonly report: (diagnostic: Problem) => void,
    readonly contract?: Ast.ContractDeclaration,
    readonly parent?: Namespace,
  ) {
    for (const member of members) this.add(member);
  }

  /** This namespace, then the file's, then those of the files that it imports. */
  get chain(): readonly Namespace[] {
    return [this, ...(this.parent?.chain ?? this.imported)];
  }

  get file(): Namespace {
    return this.parent ?? this;
  }

  /** Without those that are imported. */
  get ownContracts(): Namespace[] {
    return [...this.contracts.values()].filter(({ parent }) => parent === this);
  }

  /** `files` are all that this file imports, itself or through others. */
  bringIn(files: readonly Namespace[]): void {
    this.imported = files.toReversed();
    for (const [name, contract] of files.flatMap(({ contracts }) => [...contracts]))
      if (!this.contracts.has(name)) this.contracts.set(name, contract);
  }

  mayDeclare(name: string): boolean {
    return this.chain.some(({ unreadable, lacksImport }) => lacksImport || unreadable.has(name));
  }

  private add(member: Ast.Member | Ast.Declaration): void {
    switch (member.kind) {
      case "invalid":
        this.hasSyntaxError = true;
        for (const name of member.declares) this.unreadable.add(name.text);
        return;
      case "contract":
      case "interface":
        if (this.isFreeTypeName(member.name)) {
          this.contracts.set(
            member.name.text,
            new Namespace(member.members, this.report, member, this),
          );
        }
        return;
      case "type":
        this.hasTokens ||= member.base.kind === "token";
        if (this.isFreeTypeName(member.name)) this.types.set(member.name.text, member);
        return;
      case "field":
      case "constant":
        return this.addOnce(this.values, member);
      case "event":
        return this.addOnce(this.events, member);
      case "routine":
        return member.isInvariant ? this.addOnce(this.invariants, member) : this.addRoutine(member);
      default:
        return member satisfies never;
    }
  }

  private isFreeTypeName(name: Ast.Name): boolean {
    const first = this.types.get(name.text) ?? this.contracts.get(name.text)?.contract;
    if (!first && !builtinType(name.text)) return true;
    this.report(duplicateName(name, first?.name.span));
    return false;
  }

  private addOnce<Member extends { name: Ast.Name }>(
    table: Map<string, Member>,
    member: Member,
  ): void {
    const first = table.get(member.name.text);
    if (first) this.report(duplicateName(member.name, first.name.span));
    else table.set(member.name.text, member);
  }

  private addRoutine(routine: Ast.RoutineDeclaration): void {
    if (routine.role === "constructor") {
      if (!this.onCreate) this.onCreate = routine;
      else this.report(duplicateConstructor(routine.name, this.onCreate.name.span));
      return;
    }
    if (isReceive(routine)) {
      if (!this.onReceive) this.onReceive = routine;
      else this.report(duplicateReceive(routine.name, this.onReceive.name.span));
      return;
    }
    this.hasReentrantView ||= isReentrant(routine);
    const overloads = this.routines.get(routine.name.text) ?? [];
    const clash = overloads.find(
      (other) =>
        !isPublic(other) ||
        !isPublic(routine) ||
        other.parameters.length === routine.parameters.length,
    );
    if (!clash) this.routines.set(routine.name.text, [...overloads, routine]);
    else this.report(duplicateRoutine(routine.name, clash.name.span));
  }
}

export function isPublic(routine: Ast.RoutineDeclaration): boolean {
  return !routine.isPrivate && routine.role !== "transformer";
}

export function isReceive({ name }: Ast.RoutineDeclaration): boolean {
  return /^on\sreceive$/.test(name.text);
}

export function isReentrant(routine: Ast.RoutineDeclaration): boolean {
  return routine.mark?.value === "reentrant" && routine.role === "view" && isPublic(routine);
}

/** Reports each name that an earlier one repeats, and leaves it out. */
export function withoutRepeats<Item extends { name: Ast.Name }>(
  items: readonly Item[],
  report: (diagnostic: Problem) => void,
): Item[] {
  const seen = new Map<string, Item>();
  for (const item of items) {
    const first = seen.get(item.name.text);
    if (first) report(duplicateName(item.name, first.name.span));
    else seen.set(item.name.text, item);
  }
  return [...seen.values()];
}

/** All that has a body to check. */
export function routinesIn(namespace: Namespace): Ast.RoutineDeclaration[] {
  return [
    ...(namespace.onCreate ? [namespace.onCreate] : []),
    ...(namespace.onReceive ? [namespace.onReceive] : []),
    ...[...namespace.routines.values()].flat(),
    ...namespace.invariants.values(),
  ];
}
